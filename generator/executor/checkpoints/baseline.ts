// A checkpoint holds the files at a step's start. A commit, pull, rebase, merge, switch or sparse checkout since then
// changes files too, and none of that is the step's work. The baseline is the checkpoint with those changes added: how
// the files would be now if the step had edited nothing.
import { uncommittedPaths } from '../../base/git/work-tree.js';
import type { Project } from '../../base/project/root.js';
import { type Checkpoint, positionsIn } from './checkpoint.js';
import { commitsSince, type Versions } from './committed-versions.js';
import { foldersAbove } from './file-names.js';
import {
  type Blob,
  checkedOutBytes,
  committedBlobs,
  EXECUTABLE_MODE,
  flaggedPaths,
  headCommit,
  LINK_MODE,
} from './git-queries.js';
import { applyChange, type Merged } from './merge.js';
import { copyObjectsFromGit, saveObject } from './objects.js';
import { type GitPosition, repositoryAt } from './repositories.js';
import {
  blobIdOf,
  type Change,
  compareTrees,
  type Entry,
  hasContent,
  isFileChange,
  sameEntry,
  type Tree,
} from './tree.js';

export interface Baseline {
  tree: Tree;
  /** The files in which it differs from the checkpoint. */
  fromGit: string[];
  /** Those of them that commits made in this work tree changed, as changes from the checkpoint. They may be the step's. */
  committedHere: Change[];
  /** Those where the step's edits, if there are any, cannot be separated from the commits. They count as unchanged. */
  inseparable: string[];
}

const EXECUTE = 0o111;
const DEFAULT_FILE_MODE = 0o644;
const DEFAULT_FOLDER_MODE = 0o755;

const contentOf = (entry?: Entry): Entry | undefined => (hasContent(entry) ? entry : undefined);

/** Git keeps only whether a file is executable, so the other permissions come from `like`. */
function modeOf(blob: Blob, like?: Entry): number {
  const mode = like?.kind === 'file' ? like.mode : DEFAULT_FILE_MODE;
  if (blob.mode !== EXECUTABLE_MODE) return mode & ~EXECUTE;
  return mode & EXECUTE ? mode : mode | ((mode >> 2) & EXECUTE);
}

/** Takes the path's version at the checkpoint through each committed version. Undefined on a conflict. */
async function replay(
  project: Project,
  prefix: string,
  change: Change,
  { blobs }: Versions,
): Promise<Merged | undefined> {
  const [start, now] = [contentOf(change.before), contentOf(change.after)];
  const versions: (Entry | undefined)[] = [];
  for (const blob of blobs) {
    const bytes =
      blob && (await checkedOutBytes(repositoryAt(project, prefix), change.path.slice(prefix.length), blob));
    if (blob && !bytes) return undefined;
    const like = blob?.mode === LINK_MODE ? ({ kind: 'link', mode: 0 } as const) : undefined;
    versions.push(
      bytes && { ...(like ?? { kind: 'file', mode: modeOf(blob, now ?? start) }), id: saveObject(project, bytes) },
    );
  }
  if (sameEntry(now, versions.at(-1))) return { entry: change.after };
  await copyObjectsFromGit(project, [start], [prefix]);
  // A file that was committed as it lay may have other line ends than a checkout gives it.
  const wasCommitted = start && versions[0] && blobIdOf(start) === blobs[0]?.id;
  let merged: Merged | undefined = { entry: wasCommitted ? versions[0] : start };
  for (let i = 1; merged && i < versions.length; i++) {
    merged = await applyChange(project, merged.entry, versions[i - 1], versions[i]);
  }
  return merged;
}

/** Adds to `baseline` what git did in one repository. `changes` are the differences between the checkpoint and now. */
async function addGitChanges(
  project: Project,
  position: GitPosition,
  changes: Change[],
  baseline: Baseline,
): Promise<void> {
  const { prefix, notCheckedOut = [] } = position;
  const repository = repositoryAt(project, prefix);
  const commits = await commitsSince(repository, position);
  if (!commits && notCheckedOut.length === 0 && changes.every(({ after }) => after)) return;
  const flagged = await flaggedPaths(repository);
  const wasSparse = new Set(notCheckedOut);
  const atHead = await committedBlobs(repository, wasSparse.size > 0 ? await headCommit(repository) : undefined);
  const uncommitted = new Set(commits || wasSparse.size > 0 ? await uncommittedPaths(repository) : []);

  const set = ({ path, before }: Change, entry?: Entry): void => {
    if (sameEntry(before, entry)) return;
    baseline.fromGit.push(path);
    if (entry) baseline.tree.set(path, entry);
    else baseline.tree.delete(path);
  };
  for (const change of changes) {
    const path = change.path.slice(prefix.length);
    if (!change.after && flagged.sparse.has(path)) {
      set(change, undefined);
      continue;
    }
    const checkedOutSince =
      !change.before && atHead.has(path) && [path, ...foldersAbove(path)].some((above) => wasSparse.has(above));
    const versions: Versions | undefined = checkedOutSince
      ? { blobs: [undefined, atHead.get(path)], madeHere: 'none' }
      : commits?.versionsOf(path);
    if (!versions) continue;
    const isAsCommitted = !uncommitted.has(path) && !flagged.unwatched.has(path);
    const merged = isAsCommitted ? { entry: change.after } : await replay(project, prefix, change, versions);
    set(change, merged ? merged.entry : change.after);
    if (merged && sameEntry(merged.entry, change.before)) continue;
    if (versions.madeHere === 'all' || (commits?.wasReset && !isAsCommitted)) baseline.committedHere.push(change);
    else if (!merged || versions.madeHere === 'some') baseline.inseparable.push(change.path);
  }
}

/** Git makes and removes folders along with their files. */
function addGitFolders({ tree, fromGit }: Baseline, now: Tree): void {
  if (fromGit.length === 0) return;
  const holdsFiles = new Set([...tree].flatMap(([path, entry]) => (hasContent(entry) ? foldersAbove(path) : [])));
  for (const folder of new Set(fromGit.flatMap(foldersAbove))) {
    const present = now.get(folder)?.kind === 'folder' ? now.get(folder) : undefined;
    if (!holdsFiles.has(folder)) {
      if (!present && !hasContent(tree.get(folder))) tree.delete(folder);
    } else if (tree.get(folder)?.kind !== 'folder') {
      tree.set(folder, present ?? { kind: 'folder', mode: DEFAULT_FOLDER_MODE, id: '' });
    }
  }
}

export async function baselineOf(project: Project, checkpoint: Checkpoint, now: Tree): Promise<Baseline> {
  const baseline: Baseline = { tree: new Map(checkpoint.entries), fromGit: [], committedHere: [], inseparable: [] };
  let changes = compareTrees(baseline.tree, now).filter(isFileChange);
  // The deepest repository that holds a path is the one that it belongs to.
  for (const position of positionsIn(checkpoint).toSorted((a, b) => b.prefix.length - a.prefix.length)) {
    const inside = changes.filter(({ path }) => path.startsWith(position.prefix));
    changes = changes.filter(({ path }) => !path.startsWith(position.prefix));
    if (inside.length > 0) await addGitChanges(project, position, inside, baseline);
  }
  addGitFolders(baseline, now);
  return baseline;
}
