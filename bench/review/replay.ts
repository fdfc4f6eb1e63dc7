import { memoized } from '../../generator/base/common/memo.js';
import type { LoggedCommit } from '../../generator/base/git/log.js';
import { listTree, readTexts, type TreeFile } from '../../generator/base/git/snapshot.js';
import { gitState } from '../../generator/base/git/state.js';
import { openProject } from '../../generator/base/project/root.js';
import { type Commit, loadLog, toCommits } from '../../generator/knowledge/evidence/history.js';
import { isGeneratedPath, roleOf } from '../../generator/knowledge/evidence/roles.js';
import { isRelease } from '../../generator/knowledge/evidence/words.js';
import type { ChangedFile, Tree } from '../../generator/knowledge/omissions/model.js';
import { indexedNames, LARGEST_READ_BYTES, treeWith } from '../../generator/knowledge/omissions/name-index.js';
import { evenSample } from '../../generator/knowledge/prediction/scores.js';

/** A past commit as a change that is yet to be committed. */
export interface Replayed {
  hash: string;
  files: ChangedFile[];
  /** The history before it. */
  commits: Commit[];
  /** The parent's files, with these laid over them. */
  treeWith(files: ChangedFile[]): Tree;
}

const MOST_FILES = 20;
/** Fewer than the product reads, to keep a replay quick. Older commits weigh almost nothing. */
const COMMITS_BEFORE = 2000;

function isOrdinary(logged: LoggedCommit): boolean {
  const [commit] = toCommits([logged]);
  const size = commit?.files.filter(({ path }) => !['translation', 'lockfile'].includes(roleOf(path))).length ?? 0;
  return !commit?.bot && !isRelease(logged.subject) && size > 0 && size <= MOST_FILES;
}

/** An even sample of a clone's commits, read from git's objects. The newest fifth is left out, to be measured on. */
export async function* replay(clone: string, count: number): AsyncGenerator<Replayed> {
  const project = { ...openProject(clone), readOnly: true };
  const state = await gitState(project);
  if (!state.usable || !state.head) throw new Error(`${clone} has no history.`);
  const log = await loadLog(project, state.head);
  const ordinary = log.slice(log.length / 5, log.length / 2).filter(isOrdinary);
  const withFiles = (several: boolean): LoggedCommit[] => ordinary.filter(({ files }) => files.length > 1 === several);
  const texts = new Map<string | undefined, string | undefined>();
  const namesOf = memoized((key) => indexedNames(key.slice(key.indexOf(' ') + 1), texts.get(key.split(' ')[0])));

  async function load(files: TreeFile[]): Promise<void> {
    const unread = new Map(files.filter(({ blob }) => !texts.has(blob)).map(({ path, blob }) => [path, blob]));
    for (const blob of unread.values()) texts.set(blob, undefined);
    const wanted = [...unread].map(([path, blob]) => ({ path, blob }));
    if (wanted.length === 0) return;
    for await (const { path, text } of readTexts(project, wanted, LARGEST_READ_BYTES))
      texts.set(unread.get(path), text);
  }

  for (const commit of [...evenSample(withFiles(true), count), ...evenSample(withFiles(false), count >> 1)]) {
    const [was, is] = await Promise.all([listTree(project, `${commit.hash}^`), listTree(project, commit.hash)]);
    const paths = new Set(commit.files.flatMap(({ path, from }) => (from ? [path, from] : path)));
    await load(was.filter(({ path }) => paths.has(path) || !(isGeneratedPath(path) || roleOf(path) === 'asset')));
    await load(is.filter(({ path }) => paths.has(path)));
    const [before, after] = [was, is].map((tree) => new Map(tree.map(({ path, blob }) => [path, blob])));
    const index = new Map(was.map(({ path, blob }) => [path, namesOf(`${blob} ${path}`)]));
    const read = (path: string): string | undefined => texts.get(before?.get(path));
    yield {
      hash: commit.hash,
      files: [...paths].sort().map((path) => ({
        path,
        status: !before?.has(path) ? 'A' : after?.has(path) ? 'M' : 'D',
        before: read(path),
        after: texts.get(after?.get(path)),
      })),
      commits: toCommits(log.slice(log.indexOf(commit) + 1).slice(0, COMMITS_BEFORE)),
      treeWith: (files) => treeWith(index, read, files),
    };
  }
}
