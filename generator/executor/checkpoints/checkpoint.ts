import { lstatSync } from 'node:fs';
import { baseOf, inScope, matchesAtAnyDepth } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { isGeneratedPath } from '../../knowledge/evidence/roles.js';
import { foldersAbove, onDisk } from './file-names.js';
import { committedBlobs, headCommit, ignoredPaths } from './git-queries.js';
import { hasObject, saveObject } from './objects.js';
import { type Entry, hasContent, readContent, readTree, type Tree } from './tree.js';
import { inodeIdOf, type Walk, walk } from './walk.js';

const MAX_COPIED_BYTES = 2 * 1024 * 1024 * 1024;
/** The step's own files are copied although git has them, so that they outlive any rewriting of history. */
const SCOPE_FILES_COPIED = 200;

/** The project at one moment. Bytes lie in the object folder, or in git where it holds them exactly. */
export interface Checkpoint {
  head?: string;
  entries: [string, Entry][];
  /** What is not covered, such as ignored files, each with its `inodeIdOf`. */
  leftOut: [string, string][];
  /** Paths that are covered even when ignored, because the step names them. */
  watched: string[];
  protectedPaths: string[];
  /** Covered files whose bytes could not be kept: too large, or unreadable. */
  unsaved: string[];
}

/** Copies the bytes of these paths, as far as the budget goes, and returns those that it did not. */
function copyFiles(project: Project, tree: Tree, paths: string[]): string[] {
  let budget = MAX_COPIED_BYTES;
  return paths.filter((path) => {
    const entry = tree.get(path);
    if (!hasContent(entry) || (!entry.unread && hasObject(project, entry.id))) return false;
    const size = lstatSync(onDisk(project.root, path), { throwIfNoEntry: false })?.size;
    if (entry.unread || size === undefined || size > budget) return true;
    budget -= size;
    // The file may have changed since it was hashed; the copy is the truth.
    tree.set(path, { ...entry, id: saveObject(project, readContent(project.root, path, entry.kind)) });
    return false;
  });
}

function walkAs(project: Project, checkpoint: Checkpoint, ignored: Set<string>, tracked: string[] = []): Walk {
  return walk(project.root, {
    ignored,
    leftOut: new Map(checkpoint.leftOut),
    known: [...tracked, ...checkpoint.entries.filter(([, entry]) => hasContent(entry)).map(([path]) => path)],
    watched: checkpoint.watched,
    watchesFile: matchesAtAnyDepth(checkpoint.protectedPaths),
  });
}

const NOTHING: Checkpoint = { entries: [], leftOut: [], watched: [], protectedPaths: [], unsaved: [] };

/** The project as it is now, with the same coverage as the checkpoint. Without one, as a checkpoint would see it. */
export async function currentTree(project: Project, checkpoint: Checkpoint = NOTHING): Promise<Tree> {
  return readTree(project, walkAs(project, checkpoint, await ignoredPaths(project)).found);
}

export async function takeCheckpoint(project: Project, scope: string[], protectedPaths: string[]): Promise<Checkpoint> {
  const [ignored, blobs, head] = await Promise.all([
    ignoredPaths(project),
    committedBlobs(project),
    headCommit(project),
  ]);
  // Ignored build output is protected from edits by hand, not from the build that a check runs.
  const guarded = protectedPaths.map(baseOf).filter((base) => !isGeneratedPath(`${base}/`));
  const watched = [...scope.map(baseOf), ...guarded];
  const { found, leftOut } = walkAs(project, { ...NOTHING, watched, protectedPaths }, ignored, [...blobs.keys()]);
  const tree = readTree(project, found);
  const paths = [...tree.keys()];
  const own = paths.filter(inScope(scope)).slice(0, SCOPE_FILES_COPIED);
  const notInGit = paths.filter((path) => tree.get(path)?.id !== blobs.get(path));
  const unsaved = copyFiles(project, tree, [...new Set([...own, ...notInGit])]);
  return {
    head,
    entries: [...tree],
    leftOut: leftOut.map((path) => [path, inodeIdOf(project.root, path)]),
    watched,
    protectedPaths,
    unsaved,
  };
}

/** Takes in, as they are now, the ignored files that a widened scope names. */
export async function widenCheckpoint(project: Project, checkpoint: Checkpoint, scope: string[]): Promise<Checkpoint> {
  const added = scope.map(baseOf).filter((base) => !checkpoint.watched.includes(base));
  if (added.length === 0) return checkpoint;
  const widened = { ...checkpoint, watched: [...checkpoint.watched, ...added] };
  const [covered, tree] = [await currentTree(project, checkpoint), await currentTree(project, widened)];
  const [leftOut, had] = [new Map(checkpoint.leftOut), new Map(checkpoint.entries)];
  const wasLeftOut = (path: string): boolean => [path, ...foldersAbove(path)].some((above) => leftOut.has(above));
  const taken: Tree = new Map([...tree].filter(([path]) => wasLeftOut(path) && !covered.has(path) && !had.has(path)));
  const unsaved = copyFiles(project, taken, [...taken.keys()]);
  return { ...widened, entries: [...checkpoint.entries, ...taken], unsaved: [...checkpoint.unsaved, ...unsaved] };
}
