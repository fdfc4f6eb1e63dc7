import { digest } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { gitState, resolveCommits } from '../../base/git/state.js';
import { cached } from '../../base/project/cache.js';
import { once, type Project } from '../../base/project/root.js';
import { type Commit, loadHistory, messageKey } from '../evidence/history.js';
import type { Nature, Taxonomy } from '../taxonomy/model.js';
import { labelCommits } from './labels.js';
import { learnMembership, membershipFrom } from './membership.js';
import type { Membership } from './model.js';
import { weighCommits } from './weighted-commits.js';

/** A history in three parts. The middle one, the bulk, stays the same for many new commits, so its labels can be cached. */
export interface CutHistory {
  newest: Commit[];
  bulk: Commit[];
  oldest: Commit[];
  /** The project's files without those that the newest commits added. */
  bulkFiles: string[];
  /** A digest of all that decides which commit of the bulk is of which nature. */
  key: string;
}

/** A shorter history is quick to learn afresh. */
const LONG_HISTORY = 600;
const COMMITS_BETWEEN_CUTS = 32;

/** The cuts fall at commits chosen by their hashes, so every clone makes the same ones, with a cache or without. */
export function cutHistory(natures: Nature[], commits: Commit[], files: string[]): CutHistory {
  const isCut = ({ hash }: Commit): boolean => Number.parseInt(hash.slice(-2), 16) % COMMITS_BETWEEN_CUTS === 0;
  const isLong = commits.length >= LONG_HISTORY && commits.some(isCut);
  const [from, to] = isLong ? [commits.findIndex(isCut), commits.findLastIndex(isCut) + 1] : [0, commits.length];
  const [newest, bulk, oldest] = [commits.slice(0, from), commits.slice(from, to), commits.slice(to)];
  const added = new Set(
    newest.flatMap((commit) => commit.files.filter(({ status }) => status === 'A').map(({ path }) => path)),
  );
  const bulkFiles = files.filter((path) => !added.has(path));
  const fields = natures.map(({ name, signals, paths, adds, evidence, recipe }) => [
    name,
    signals,
    paths,
    adds,
    evidence,
    recipe,
  ]);
  return {
    newest,
    bulk,
    oldest,
    bulkFiles,
    key: digest(JSON.stringify([fields, bulk.map(messageKey).join(), bulkFiles])),
  };
}

/** Membership over the history up to `revision`, or else up to the checked-out commit. */
export async function loadMembership(project: Project, natures: Nature[], revision?: string): Promise<Membership> {
  const [{ commits }, files] = await Promise.all([loadHistory(project, revision), listFiles(project)]);
  const { newest, bulk, oldest, bulkFiles, key } = cutHistory(natures, commits, files);
  return once(project, `membership ${revision} ${key}`, async () => {
    const name = revision ? 'membership-as-of' : 'membership';
    const learned = await cached(project, name, key, () => learnMembership(natures, bulk, bulkFiles));
    const ends = labelCommits(natures, learned.claims, weighCommits([...newest, ...oldest], files));
    for (const [hash, nature] of ends) learned.labels.set(hash, nature);
    return membershipFrom(learned, natures, commits, files);
  });
}

/** The history up to the taxonomy's `As of` commit. `revision` is absent where that is the checked-out one, or unknown. */
export async function loadAsOf(
  project: Project,
  { asOf = '', natures }: Taxonomy,
): Promise<{ revision?: string; commits: Commit[]; membership: Membership }> {
  const git = await gitState(project);
  const isHead = !git.usable || git.head?.startsWith(asOf);
  const [revision] = isHead ? [] : (await resolveCommits(project, [asOf])).values();
  const [{ commits }, membership] = await Promise.all([
    loadHistory(project, revision),
    loadMembership(project, natures, revision),
  ]);
  return { revision, commits, membership };
}
