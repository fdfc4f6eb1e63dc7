import { unique } from '../../base/common/collections.js';
import { extensionOf, folderOf, nameOf } from '../../base/common/paths.js';
import { listFiles } from '../../base/git/files.js';
import { gitState } from '../../base/git/state.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import { readSource } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { loadLog } from '../evidence/history.js';
import { sharedLength } from '../graph/lookup.js';
import { filesOfModule, hashOf } from './snapshots.js';

const RECENT_COMMITS = 200;
const MAX_CANDIDATES = 300;
const SIMILAR = 0.6;

/** Files that may have taken a lost one's place. With git: those that it saw renamed, or has not seen yet. */
async function newcomers(project: Project, lost: string): Promise<string[]> {
  const [state, files] = await Promise.all([gitState(project), listFiles(project)]);
  if (!state.usable || !state.head)
    return files.filter((path) => extensionOf(path) === extensionOf(lost) || folderOf(path) === folderOf(lost));
  const { head } = state;
  const log = await once(project, 'recent log', () => loadLog(project, head, RECENT_COMMITS));
  let name = lost;
  for (const { from, path } of log.flatMap((commit) => commit.files).reverse()) if (from === name) name = path;
  const present = new Set(files);
  const fresh = await once(project, 'uncommitted paths', () => uncommittedPaths(project));
  return [name, ...fresh].filter((path) => present.has(path));
}

function similarity(before: string[], after: string[]): number {
  const [a, b] = [new Set(before), new Set(after)];
  return [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size);
}

/** The file that `lost` became: one with its very text, or else one with most of its lines. */
export async function findRenamedFile(
  project: Project,
  lost: string,
  hash: string | undefined,
  snapshot: string | undefined,
): Promise<string | undefined> {
  const namesakes = (await listFiles(project)).filter((path) => nameOf(path) === nameOf(lost));
  const likely = new Set(await newcomers(project, lost));
  const closeness = (path: string): number =>
    sharedLength(path, lost) + Number(nameOf(path) === nameOf(lost)) * lost.length;
  let best = { path: undefined as string | undefined, score: SIMILAR };
  for (const path of unique([...likely, ...namesakes])
    .sort((a, b) => closeness(b) - closeness(a))
    .slice(0, MAX_CANDIDATES)) {
    const { text } = readSource(project.root, path);
    if (!text) continue;
    if (hashOf(text) === hash) return path;
    const score = snapshot && likely.has(path) ? similarity(snapshot.split('\n'), text.split('\n')) : 0;
    if (score > best.score) best = { path, score };
  }
  return best.path;
}

/** The folder that now holds most of the files of the `listing`, under the same names. */
export async function findRenamedFolder(
  project: Project,
  lost: string,
  listing: string | undefined,
): Promise<string | undefined> {
  const names = listing?.split('\n').map((path) => path.slice(lost.length)) ?? [];
  const [files, [first]] = [await listFiles(project), names];
  const folders = first ? files.filter((path) => path.endsWith(first)).map((path) => path.slice(0, -first.length)) : [];
  const matches = folders.slice(0, MAX_CANDIDATES).filter(
    (folder) =>
      similarity(
        names,
        filesOfModule(files, folder).map((path) => path.slice(folder.length)),
      ) > SIMILAR,
  );
  return matches.length === 1 ? matches[0] : undefined;
}
