import { lstatSync } from 'node:fs';
import { unique } from '../../base/common/collections.js';
import { baseOf, inScope, matchesAtAnyDepth } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { isGeneratedPath } from '../../knowledge/evidence/roles.js';
import { foldersAbove, onDisk } from './file-names.js';
import { committedBlobs, flaggedPaths, headCommit, ignoredPaths, SUBMODULE_MODE } from './git-queries.js';
import { hasObject, saveEntry } from './objects.js';
import { type GitPosition, isRepository, nestedRepositoriesOf, positionOf, repositoryAt } from './repositories.js';
import { blobIdOf, type Entry, hasContent, readTree, type Tree } from './tree.js';
import { inodeIdOf, walk } from './walk.js';

const MAX_COPIED_BYTES = 2 * 1024 * 1024 * 1024;
/** The step's own files are copied although git has them, so that they outlive any rewriting of history. */
const SCOPE_FILES_COPIED = 200;

/** The project at one moment. Bytes lie in the object folder, or in git where it holds them exactly. */
export interface Checkpoint {
  head?: string;
  /** Where the project's repository stood, and each nested one that is covered. */
  positions?: GitPosition[];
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
    tree.set(path, saveEntry(project, path, entry));
    return false;
  });
}

const NOTHING: Checkpoint = { entries: [], leftOut: [], watched: [], protectedPaths: [], unsaved: [] };
const SHA256_LENGTH = 64;

/** A checkpoint of version 0.1.0 has only `head`. */
export const positionsIn = ({ positions, head }: Checkpoint): GitPosition[] => positions ?? [{ prefix: '', head }];

/** `tracked` files are covered even when an ignore rule names them. */
async function readProject(
  project: Project,
  checkpoint: Checkpoint,
  tracked: string[] = [],
): Promise<{ tree: Tree; leftOut: string[] }> {
  const ignored = await Promise.all(
    positionsIn(checkpoint).map(async ({ prefix }) =>
      (await ignoredPaths(repositoryAt(project, prefix))).map((path) => prefix + path),
    ),
  );
  const { found, leftOut } = walk(project.root, {
    ignored: new Set(ignored.flat()),
    leftOut: new Map(checkpoint.leftOut),
    known: [...tracked, ...checkpoint.entries.filter(([, entry]) => hasContent(entry)).map(([path]) => path)],
    watched: checkpoint.watched,
    watchesFile: matchesAtAnyDepth(checkpoint.protectedPaths),
  });
  return { tree: readTree(project, found, (await headCommit(project))?.length === SHA256_LENGTH), leftOut };
}

/** The project as it is now, with the same coverage as the checkpoint. Without one, as a checkpoint would see it. */
export async function currentTree(project: Project, checkpoint: Checkpoint = NOTHING): Promise<Tree> {
  return (await readProject(project, checkpoint)).tree;
}

/** Also covers these paths, and the whole of each nested repository that holds one of them. */
async function watching(project: Project, checkpoint: Checkpoint, paths: string[]): Promise<Checkpoint> {
  const known = positionsIn(checkpoint);
  const nested = nestedRepositoriesOf(project, paths).filter(
    (prefix) => !known.some((other) => other.prefix === prefix),
  );
  return {
    ...checkpoint,
    watched: unique([...checkpoint.watched, ...paths, ...nested.map((prefix) => prefix.slice(0, -1))]),
    positions: [...known, ...(await Promise.all(nested.map((prefix) => positionOf(project, prefix))))],
  };
}

/** The topmost paths that a sparse checkout leaves out, relative to the repository. */
async function notCheckedOut(project: Project, prefix: string, tree: Tree): Promise<string[]> {
  const { sparse } = await flaggedPaths(repositoryAt(project, prefix));
  return unique(
    [...sparse].flatMap((path) => [...foldersAbove(path), path].find((above) => !tree.has(prefix + above)) ?? []),
  );
}

export async function takeCheckpoint(project: Project, scope: string[], protectedPaths: string[]): Promise<Checkpoint> {
  const own = await positionOf(project, '');
  // A check may well rebuild ignored build output, so that is not watched even where it is protected.
  const guarded = protectedPaths.map(baseOf).filter((base) => !isGeneratedPath(`${base}/`));
  const start = { ...NOTHING, head: own.head, positions: [own], protectedPaths };
  const coverage = await watching(project, start, [...scope.map(baseOf), ...guarded]);
  const blobs = new Map<string, string>();
  for (const { prefix, head } of positionsIn(coverage)) {
    for (const [path, { mode, id }] of await committedBlobs(repositoryAt(project, prefix), head)) {
      if (mode !== SUBMODULE_MODE) blobs.set(prefix + path, id);
    }
  }
  const { tree, leftOut } = await readProject(project, coverage, [...blobs.keys()]);
  if ([...blobs.keys()].some((path) => !tree.has(path))) {
    for (const position of positionsIn(coverage))
      position.notCheckedOut = await notCheckedOut(project, position.prefix, tree);
  }
  const named = [...tree.keys()].filter(inScope(scope)).slice(0, SCOPE_FILES_COPIED);
  const notInGit = [...tree].filter(([path, entry]) => blobIdOf(entry) !== blobs.get(path)).map(([path]) => path);
  const unsaved = copyFiles(project, tree, unique([...named, ...notInGit]));
  return {
    ...coverage,
    entries: [...tree],
    leftOut: leftOut.map((path) => [path, inodeIdOf(project.root, path)]),
    unsaved,
  };
}

/** Adds, as they are now, the ignored files and nested repositories that a widened scope names. */
export async function widenCheckpoint(project: Project, checkpoint: Checkpoint, scope: string[]): Promise<Checkpoint> {
  const added = scope.map(baseOf).filter((base) => !checkpoint.watched.includes(base));
  if (added.length === 0) return checkpoint;
  const widened = await watching(project, checkpoint, added);
  const [covered, tree] = [await currentTree(project, checkpoint), await currentTree(project, widened)];
  const [leftOut, had] = [new Map(checkpoint.leftOut), new Map(checkpoint.entries)];
  const wasLeftOut = (path: string): boolean => [path, ...foldersAbove(path)].some((above) => leftOut.has(above));
  const taken: Tree = new Map([...tree].filter(([path]) => wasLeftOut(path) && !covered.has(path) && !had.has(path)));
  const unsaved = copyFiles(project, taken, [...taken.keys()]);
  return { ...widened, entries: [...checkpoint.entries, ...taken], unsaved: [...checkpoint.unsaved, ...unsaved] };
}

/** The nested repositories whose files the checkpoint does not hold. */
export const uncoveredRepositories = (project: Project, { leftOut, watched }: Checkpoint): string[] =>
  leftOut.map(([path]) => path).filter((path) => path && !watched.includes(path) && isRepository(project, path));
