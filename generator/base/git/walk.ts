// Finds the commits of a project and reads them. Paths are relative to the top of the repository until the last step.

import type { Project } from '../project/root.js';
import { type Ancestry, branchesHolding, findBranches, listCommitsTouching, readAncestry } from './ancestry.js';
import { asImported, findImports, folderOfImport } from './imported.js';
import { type LoggedCommit, readCommits, readMergedFiles } from './log.js';
import { readMergeTitles, titledMerges } from './merge-titles.js';
import { movesInto, narrowTo } from './package-log.js';
import { markReusedNames } from './reused-names.js';
import { gitBytes, outputLines } from './run.js';

/** What was read before. It is filled as a walk goes, so that a new commit costs only itself. */
export interface KnownCommits {
  commits: Map<string, LoggedCommit>;
  /** By the merge's hash; empty for a merge without a title. */
  titles: Map<string, string>;
  reusedNames: Map<string, boolean>;
}

interface LogWalk {
  /** The project at the top of the repository. */
  top: Project;
  known: KnownCommits;
}

async function readListedCommits(walk: LogWalk, hashes: string[], ancestry: Ancestry): Promise<LoggedCommit[]> {
  const { top, known } = walk;
  const relevant = branchesHolding(new Set(hashes), findBranches(ancestry));
  const merges = relevant.map(({ merge }) => merge);
  const unread = hashes.filter((hash) => !known.commits.has(hash));
  const [read] = await Promise.all([readCommits(top, unread), readMergeTitles(top, merges, known.titles)]);
  for (const commit of read) known.commits.set(commit.hash, commit);
  const imports = await findImports(top, relevant, known.commits);
  // A title such as "Bring in the shop" says nothing about the commits of the repository that was brought in.
  const ordinary = relevant.filter(({ merge, commits: [tip = ''] }) => imports.get(tip)?.merge !== merge);
  const titled = titledMerges(ordinary, known.titles);
  return hashes.flatMap((hash) => {
    const [stored, merge, imported] = [known.commits.get(hash), titled.get(hash), imports.get(hash)];
    if (!stored) return [];
    const commit = merge ? { ...stored, merge } : stored;
    return imported ? asImported(commit, imported) : commit;
  });
}

async function walkRepository(walk: LogWalk, revision: string, limit: number): Promise<LoggedCommit[]> {
  const hashes: string[] = [];
  let seen = 0;
  const ancestry = await readAncestry(walk.top, revision, limit, (hash, parents) => {
    seen++;
    if (parents.length < 2) hashes.push(hash);
    // Merges do not count towards the limit, and will probably be as frequent as they have been.
    return ((limit - hashes.length) * seen) / Math.max(1, hashes.length);
  });
  return readListedCommits(walk, hashes, ancestry);
}

/** The history that `merge` brought into `folder` from another repository, if it did. */
async function walkImport(walk: LogWalk, merge: string, limit: number): Promise<LoggedCommit[]> {
  const commits = await walkRepository(walk, `${merge}^2`, limit);
  const folder = folderOfImport((await readMergedFiles(walk.top, [merge])).get(merge) ?? [], commits);
  return folder ? commits.map((commit) => asImported(commit, { merge, folder })) : [];
}

/** The merges whose second parent has no `folder`, though they changed it. */
async function mergesFromOutside(top: Project, merges: string[], folder: string): Promise<string[]> {
  if (merges.length === 0) return [];
  const input = merges.map((merge) => `${merge}^2:${folder}\n`).join('');
  const answers = outputLines(await gitBytes(top, ['cat-file', '--batch-check'], { input }));
  return merges.filter((_, i) => answers[i]?.endsWith(' missing'));
}

/** A package's commits may be spread over a huge history. Merge titles are looked for only this far back. */
const MOST_ANCESTORS_OF_A_FOLDER = 10_000;

async function walkFolder(walk: LogWalk, revision: string, folder: string, limit: number): Promise<LoggedCommit[]> {
  if (!folder) return walkRepository(walk, revision, limit);
  const listed = await listCommitsTouching(walk.top, revision, folder, limit);
  if (listed.size === 0) return [];
  const unseen = new Set(listed.keys());
  let seen = 0;
  const ancestry = await readAncestry(walk.top, revision, limit, (hash) => {
    unseen.delete(hash);
    seen++;
    return unseen.size > 0 ? Math.min(seen, MOST_ANCESTORS_OF_A_FOLDER - seen) : 0;
  });
  const isMerge = (hash: string): boolean => (listed.get(hash)?.length ?? 0) > 1;
  const [merges, hashes] = [[...listed.keys()].filter(isMerge), [...listed.keys()].filter((hash) => !isMerge(hash))];
  const own = await readListedCommits(walk, hashes, ancestry);
  if (revision.includes('..')) return own;

  const log = new Map(own.map((commit) => [commit.hash, commit]));
  const addEarlier = async (read: (room: number) => Promise<LoggedCommit[]>): Promise<void> => {
    for (const commit of log.size < limit ? await read(limit - log.size) : []) log.set(commit.hash, commit);
  };
  for (const merge of await mergesFromOutside(walk.top, merges, folder)) {
    if (!log.has(listed.get(merge)?.[1] ?? '')) await addEarlier((room) => walkImport(walk, merge, room));
  }
  for (const { hash, origin } of movesInto(folder, own)) {
    // What came before a move is part of the same history as the move.
    const importedBy = log.get(hash)?.importedBy;
    await addEarlier(async (room) => {
      const before = await walkFolder(walk, `${hash}^`, origin, room);
      return importedBy ? before.map((commit) => ({ ...commit, importedBy })) : before;
    });
  }
  return [...log.values()];
}

/**
 * The newest commits of `revision`, a hash or a range of two: newest first, without merges, and with paths relative to the
 * project's root. `prefix` is that root's path in the repository.
 */
export async function walkLog(
  project: Project,
  { revision, prefix, limit }: { revision: string; prefix: string; limit: number },
  known: KnownCommits,
): Promise<LoggedCommit[]> {
  const walk: LogWalk = { top: { ...project, root: project.gitTop ?? project.root }, known };
  const found = await walkFolder(walk, revision, prefix, limit);
  return markReusedNames(project, prefix ? narrowTo(prefix, found) : found, known.reusedNames);
}
