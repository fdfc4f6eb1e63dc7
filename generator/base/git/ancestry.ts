import type { Project } from '../project/root.js';
import { gitBytes, outputLines } from './run.js';

/** Each commit's parents, newest commit first. The oldest commits' parents may lie outside the map. */
export type Ancestry = Map<string, string[]>;

const SMALLEST_BATCH = 200;

/**
 * Walks back from `revision`, a hash or a range, merges included. Git cannot be asked to count only some commits, so the
 * walk goes in batches: `stillWanted` is called with each commit, and says about how many more are needed.
 */
export async function readAncestry(
  project: Project,
  revision: string,
  firstBatch: number,
  stillWanted: (hash: string, parents: string[]) => number,
): Promise<Ancestry> {
  const [newest = '', excluded] = revision.split('..').reverse();
  const ancestry: Ancestry = new Map();
  const unvisited = new Set([newest]);
  for (let count = firstBatch; unvisited.size > 0; ) {
    const input = [...unvisited, ...(excluded ? [`^${excluded}`] : []), ''].join('\n');
    const args = ['rev-list', '--parents', `--max-count=${count}`, '--stdin'];
    const lines = outputLines(await gitBytes(project, args, { input }));
    let wanted = count;
    for (const line of lines) {
      const [hash = '', ...parents] = line.split(' ');
      if (ancestry.has(hash)) continue;
      ancestry.set(hash, parents);
      unvisited.delete(hash);
      for (const parent of parents) if (!ancestry.has(parent)) unvisited.add(parent);
      wanted = stillWanted(hash, parents);
      if (wanted <= 0) return ancestry;
    }
    if (lines.length < count) break;
    count = Math.max(SMALLEST_BATCH, Math.ceil(wanted));
  }
  return ancestry;
}

/** The newest commits that changed `folder`, with their real parents. A merge counts if it differs from each parent. */
export async function listCommitsTouching(
  project: Project,
  revision: string,
  folder: string,
  limit: number,
): Promise<Ancestry> {
  // With --parents git would print the nearest listed ancestors in place of the real ones.
  const args = ['rev-list', '--format=%H %P', `--max-count=${limit}`, revision, '--', folder];
  const lines = outputLines(await gitBytes(project, args)).filter((line) => !line.startsWith('commit '));
  return new Map(lines.map((line) => line.trim().split(' ')).map(([hash = '', ...parents]) => [hash, parents]));
}

/** The commits that one merge brought in, along their first parents. */
export interface Branch {
  merge: string;
  /** Newest first, with the branch's own merges. */
  commits: string[];
  /** The branch that `merge` is on; absent for the main line. */
  mergedInto?: Branch;
  /** The commit that it started from. Absent when that is older than what was read, or when there is none. */
  base?: string;
  /** It starts with a first commit of its own, as another repository's history does. */
  hasOwnRoot: boolean;
}

/** Every merged branch, each after the branches that it was merged into or started from. */
export function findBranches(ancestry: Ancestry): Branch[] {
  const [head] = ancestry.keys();
  const branches: Branch[] = [];
  const assigned = new Set<string>();
  const pending: { tip?: string; merge?: string; mergedInto?: Branch }[] = [{ tip: head }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const commits: string[] = [];
    let at = next.tip;
    for (; at && ancestry.has(at) && !assigned.has(at); at = ancestry.get(at)?.[0]) {
      commits.push(at);
      assigned.add(at);
    }
    const { merge, mergedInto } = next;
    const base = at && assigned.has(at) ? at : undefined;
    const branch = merge ? { merge, commits, mergedInto, base, hasOwnRoot: !at } : undefined;
    if (branch && commits.length > 0) branches.push(branch);
    // The oldest merge is taken from the stack first, so a commit belongs to the first merge that brought it in.
    for (const hash of commits) {
      for (const tip of ancestry.get(hash)?.slice(1) ?? []) pending.push({ tip, merge: hash, mergedInto: branch });
    }
  }
  return branches;
}

/** The branches that hold one of these commits, themselves or through a branch that was merged into them. */
export function branchesHolding(hashes: Set<string>, branches: Branch[]): Branch[] {
  const holding = new Set<Branch | undefined>();
  for (const branch of branches.toReversed()) {
    if (holding.has(branch) || branch.commits.some((hash) => hashes.has(hash)))
      holding.add(branch).add(branch.mergedInto);
  }
  return branches.filter((branch) => holding.has(branch));
}
