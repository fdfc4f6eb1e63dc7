import { addToTotal, sumOf } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { isTooLarge } from '../evidence/co-change.js';
import type { Commit, FileChange } from '../evidence/history.js';
import { type FileRole, isCode, roleOf } from '../evidence/roles.js';
import { isRevert } from '../evidence/setbacks.js';
import type { Membership } from './model.js';

/** How much of a change one file is. The shares of a change add up to 1. */
export interface FileShare extends FileChange {
  share: number;
}

/** A commit as evidence of a kind of change, with only those of its files that still exist. */
export interface WeightedCommit {
  commit: Commit;
  /** From 0 to 1: recent work by people counts most. */
  weight: number;
  files: FileShare[];
}

/** What each role says about a change, beside a source file's 1. Tests and docs follow code, not the other way. */
const ROLE_WEIGHT: Record<FileRole, number> = {
  source: 1,
  template: 0.8,
  migration: 1,
  schema: 1,
  style: 0.5,
  packaging: 0.5,
  build: 0.4,
  ci: 0.4,
  manifest: 0.35,
  translation: 0.3,
  config: 0.2,
  example: 0.2,
  docs: 0.16,
  test: 0.15,
  asset: 0.12,
  generated: 0.1,
  lockfile: 0.1,
  changelog: 0.01,
};

/** However much code goes with it, a change to the database is at least this much about the database. */
const SCHEMA_SHARE = 0.42;
/** A commit is left out when less than this share of it is in files that still exist. */
const LEAST_LEFT = 1 / 3;
const BOT_WEIGHT = 0.15;
const SHORTEST_HALF_LIFE = 150;
const HALF_LIVES_IN_HISTORY = 4;

export const isSchema = (path: string): boolean => roleOf(path) === 'migration' || roleOf(path) === 'schema';

export const isModel = (path: string): boolean =>
  isCode(path) && /(^|\/)(models?|entity|entities|domain)(\.\w+|\/[^/]+)$/i.test(path);

/** Fewer commits than this may be chance. */
export const FEWEST_COMMITS = 3;
const WEEK_SECONDS = 7 * 86_400;
const FEWEST_WEEKS = 4;

const weeksOf = memoizedBy(
  (commits: Commit[]): number => new Set(commits.map(({ time }) => Math.floor(time / WEEK_SECONDS))).size,
);

/** Whether `some` of the commits are spread over several weeks. Those of one week are one task, which may never come again. */
export const recursAmong = (some: Commit[], all: Commit[], weeks: number = FEWEST_WEEKS): boolean =>
  weeksOf(some) >= Math.min(weeks, weeksOf(all) / 3);

export const isMostlyCode = ({ files }: WeightedCommit): boolean =>
  sumOf(files, ({ path, share }) => (isCode(path) ? share : 0)) >= 0.5;

/** The role of the files that these commits are about. Any that mostly touch the schema are about that. */
export const mainRoleOf = memoizedBy((commits: WeightedCommit[]): FileRole | undefined => {
  if (shareOf(commits, ({ files }) => files.some(({ path }) => isSchema(path))) > 0.8) return 'migration';
  const weights = new Map<FileRole, number>();
  for (const [path, weight] of weightByFile(commits)) addToTotal(weights, roleOf(path), weight);
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
});

export function weightByFile(commits: WeightedCommit[]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { files, weight } of commits)
    for (const { path, share } of files) addToTotal(weights, path, weight * share);
  return weights;
}

export const weightOf = (commits: WeightedCommit[]): number => sumOf(commits, ({ weight }) => weight);

export const shareOf = (commits: WeightedCommit[], test: (commit: WeightedCommit) => boolean): number =>
  weightOf(commits.filter(test)) / weightOf(commits);

/** Files of one supporting role count as one, so twenty translations do not outweigh the code that needed them. */
export function sharesOf(files: FileChange[]): FileShare[] {
  const ofRole = new Map<FileRole, number>();
  for (const { path } of files) addToTotal(ofRole, roleOf(path), 1);
  const shares = files.map(({ path, status }) => {
    const role = roleOf(path);
    return { path, status, share: ROLE_WEIGHT[role] / (isCode(path) ? 1 : (ofRole.get(role) ?? 1)) };
  });
  const schema = shares.filter(({ path }) => isSchema(path));
  const own = sumOf(schema, ({ share }) => share);
  const rest = sumOf(shares, ({ share }) => share) - own;
  const boost = Math.max(1, (rest * SCHEMA_SHARE) / (1 - SCHEMA_SHARE) / (own || 1));
  for (const file of schema) file.share *= boost;
  for (const file of shares) file.share /= rest + own * boost;
  return shares;
}

/** The weight of the commit that is `age` commits from the newest. */
export const recencyOf = ({ bot }: Commit, age: number, historyLength: number): number =>
  0.5 ** (age / Math.max(SHORTEST_HALF_LIFE, historyLength / HALF_LIVES_IN_HISTORY)) * (bot ? BOT_WEIGHT : 1);

function weigh(commits: Commit[], files: string[]): WeightedCommit[] {
  const live = new Set(files);
  // A revert takes a commit's new files away again, and that commit is still evidence against its kind.
  const takenBack = new Set(
    commits.flatMap(({ subject, files: own }) => (isRevert(subject) ? own : []).map(({ path }) => path)),
  );
  return commits.flatMap((commit, age) => {
    if (isTooLarge(commit)) return [];
    const remaining = sharesOf(commit.files).filter(
      ({ path, status }) => live.has(path) || (status === 'A' && takenBack.has(path)),
    );
    // What is left of a commit whose main files are gone would pass for another kind.
    const left = sumOf(remaining, ({ share }) => share);
    if (left < LEAST_LEFT) return [];
    for (const file of remaining) file.share /= left;
    return [{ commit, weight: recencyOf(commit, age, commits.length), files: remaining }];
  });
}

const weigher = memoizedBy((commits: Commit[]) => memoizedBy((files: string[]) => weigh(commits, files)));

/** The commits that say something of today's project, newest first, each with the files that still exist. */
export const weighCommits = (commits: Commit[], files: string[]): WeightedCommit[] => weigher(commits)(files);

/** The commits that a nature's counts, risk and precedents are all told from. Newest first. */
export const weightedMembers = (
  id: string,
  membership: Membership,
  commits: Commit[],
  files: string[],
): WeightedCommit[] => weighCommits(commits, files).filter(({ commit }) => membership.ofCommit(commit) === id);
