import { resolveCommits } from '../../base/git/state.js';
import type { Project } from '../../base/project/root.js';
import { type Blob, committedBlobs, headCommit } from './git-queries.js';
import { type GitPosition, movesSince, repositoryAt } from './repositories.js';

/** What the commits since some moment did to one path. */
export interface Versions {
  /** The path in the commit checked out then, in those made here since, and in the one checked out now. */
  blobs: (Blob | undefined)[];
  /** Whether commits made in this work tree, which may hold the step's own edits, made all, some or none of the changes. */
  madeHere: 'all' | 'some' | 'none';
}

export interface CommitsSince {
  /** Undefined for a path that no commit has changed. Paths are relative to the repository's project. */
  versionsOf: (path: string) => Versions | undefined;
  /** A reset moves HEAD with or without the files, and git does not record which. */
  wasReset: boolean;
}

const sameBlob = (a?: Blob, b?: Blob): boolean => a?.id === b?.id && a?.mode === b?.mode;

/** Undefined when the same commit is checked out as at `position`, and none was made in between. */
export async function commitsSince(repository: Project, position: GitPosition): Promise<CommitsSince | undefined> {
  const [head, moves] = [await headCommit(repository), movesSince(repository, position)];
  const commits = moves.filter(({ kind }) => kind === 'commit');
  if (!head || (head === position.head && commits.length === 0)) return undefined;

  const hashes = [position.head, ...commits.flatMap(({ from, to }) => [from, to]), head];
  const known = await resolveCommits(
    repository,
    hashes.filter((hash) => hash !== undefined),
  );
  const trees = new Map<string | undefined, Map<string, Blob>>();
  for (const hash of new Set(hashes)) trees.set(hash, await committedBlobs(repository, hash && known.get(hash)));

  // Without a reflog, any of the commits may have been made here.
  const isUnexplained = moves.at(-1)?.to !== head;
  const versionsOf = (path: string): Versions | undefined => {
    const all = hashes.map((hash) => trees.get(hash)?.get(path));
    const changedAt = all.flatMap((blob, i) => (i > 0 && !sameBlob(all[i - 1], blob) ? [i] : []));
    // In `hashes`, each commit made here stands at an even place, right after the commit that it started from.
    const here = changedAt.filter((i) => i % 2 === 0).length;
    if (here === 0 && sameBlob(all[0], all.at(-1))) return undefined;
    const madeHere = isUnexplained ? 'all' : here === 0 ? 'none' : here === changedAt.length ? 'all' : 'some';
    return { blobs: here === 0 ? [all[0], all.at(-1)] : [0, ...changedAt].map((i) => all[i]), madeHere };
  };
  return { versionsOf, wasReset: moves.some(({ kind }) => kind === 'reset') };
}

/** Tells whether any commit has changed a path, given from the project's root, since the repositories stood there. */
export async function changedByCommitsSince(
  project: Project,
  positions: GitPosition[],
): Promise<(path: string) => boolean> {
  const all = await Promise.all(
    positions.map((position) => commitsSince(repositoryAt(project, position.prefix), position)),
  );
  return (path) =>
    positions.some(({ prefix }, i) => path.startsWith(prefix) && all[i]?.versionsOf(path.slice(prefix.length)));
}
