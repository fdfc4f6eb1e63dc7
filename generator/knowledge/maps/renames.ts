import { unique } from '../../base/common/collections.js';
import { extensionOf, folderOf, nameOf } from '../../base/common/paths.js';
import { listFiles } from '../../base/git/files.js';
import { gitState } from '../../base/git/state.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import { readSource } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { loadLog } from '../evidence/history.js';
import { sharedLength } from '../graph/lookup.js';
import { blobIdOf, filesOfModule } from './snapshots.js';

const RECENT_COMMITS = 200;
const MAX_CANDIDATES = 300;
const SIMILAR = 0.6;

/** Files that a missing one may have been renamed to. With git, those are its logged renames and the uncommitted files. */
async function renameCandidates(project: Project, oldPath: string): Promise<string[]> {
  const [state, files] = await Promise.all([gitState(project), listFiles(project)]);
  if (!state.usable || !state.head)
    return files.filter((path) => extensionOf(path) === extensionOf(oldPath) || folderOf(path) === folderOf(oldPath));
  const { head } = state;
  const log = await once(project, 'recent log', () => loadLog(project, head, RECENT_COMMITS));
  let name = oldPath;
  for (const { from, path } of log.flatMap((commit) => commit.files).reverse()) if (from === name) name = path;
  const present = new Set(files);
  const fresh = await once(project, 'uncommitted paths', () => uncommittedPaths(project));
  return [name, ...fresh].filter((path) => present.has(path));
}

function sharedLineShare(before: string[], after: string[]): number {
  const [a, b] = [new Set(before), new Set(after)];
  return [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size);
}

/** The file that `oldPath` became: one with its very text, or else one with most of its lines. */
export async function findRenamedFile(
  project: Project,
  oldPath: string,
  hash: string | undefined,
  snapshot: string | undefined,
): Promise<string | undefined> {
  const sameName = (await listFiles(project)).filter((path) => nameOf(path) === nameOf(oldPath));
  const likely = new Set(await renameCandidates(project, oldPath));
  const closeness = (path: string): number =>
    sharedLength(path, oldPath) + Number(nameOf(path) === nameOf(oldPath)) * oldPath.length;
  let best = { path: undefined as string | undefined, score: SIMILAR };
  for (const path of unique([...likely, ...sameName])
    .sort((a, b) => closeness(b) - closeness(a))
    .slice(0, MAX_CANDIDATES)) {
    const { text } = readSource(project.root, path);
    if (!text) continue;
    if (blobIdOf(text) === hash) return path;
    const score = snapshot && likely.has(path) ? sharedLineShare(snapshot.split('\n'), text.split('\n')) : 0;
    if (score > best.score) best = { path, score };
  }
  return best.path;
}

/** The folder that now holds most of the files of the `listing`, under the same names. */
export async function findRenamedFolder(
  project: Project,
  oldPath: string,
  listing: string | undefined,
): Promise<string | undefined> {
  const names = listing?.split('\n').map((path) => path.slice(oldPath.length)) ?? [];
  const [files, [first]] = [await listFiles(project), names];
  const folders = first ? files.filter((path) => path.endsWith(first)).map((path) => path.slice(0, -first.length)) : [];
  const matches = folders.slice(0, MAX_CANDIDATES).filter(
    (folder) =>
      sharedLineShare(
        names,
        filesOfModule(files, folder).map((path) => path.slice(folder.length)),
      ) > SIMILAR,
  );
  return matches.length === 1 ? matches[0] : undefined;
}
