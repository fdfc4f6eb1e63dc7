import { counted } from '../../base/common/text.js';
import type { Commit } from '../evidence/history.js';
import { type FileRole, isCode } from '../evidence/roles.js';
import { findSetbacks } from '../evidence/setbacks.js';
import type { Nature } from '../taxonomy/model.js';
import { mainRoleOf, type WeightedCommit } from './weighted-commits.js';

/** A revert is the stronger evidence that a change went wrong. */
const REVERT_WEIGHT = 2;
/** Commits at the project's own rate that are added to each nature's, so that one fix in three is not alarming. */
const PRIOR_COMMITS = 10;
const LEVELS = {
  HIGH: { trouble: 0.08, timesUsual: 1.5, setbacks: 3, spread: 8 },
  MEDIUM: { trouble: 0.025, timesUsual: 0.8, setbacks: 2, spread: 4 },
};

/** A change to these cannot break the product's behaviour. */
const HARMLESS: FileRole[] = ['translation', 'docs', 'test', 'ci', 'example', 'style'];

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

function recordOf(reverts: number, fixes: number, commits: number): string {
  if (commits === 0) return 'no history shows how such changes went';
  const all = counted(commits, 'commit');
  if (reverts === 0)
    return fixes > 0 ? `${fixes} of ${all} needed a follow-up fix` : `none of ${all} was reverted or soon fixed`;
  const reverted = `${reverts} of ${all} ${reverts === 1 ? 'was' : 'were'} reverted`;
  return fixes > 0 ? `${reverted} and ${fixes} needed a follow-up fix` : reverted;
}

/** A level from how often such changes were reverted or soon fixed, beside the project's others, and how far they spread. */
export function riskOf(members: WeightedCommit[], commits: Commit[]): Pick<Nature, 'risk' | 'riskReason'> {
  const [setbacks, role] = [findSetbacks(commits), mainRoleOf(members)];
  const isSchema = role === 'migration' || role === 'schema';
  const reverted = new Set(setbacks.filter((setback) => setback.kind === 'revert').map(({ change }) => change.hash));
  const troubled = new Set(setbacks.map(({ change }) => change.hash));
  const reverts = members.filter(({ commit }) => reverted.has(commit.hash)).length;
  const fixes = members.filter(({ commit }) => troubled.has(commit.hash)).length - reverts;
  const usual = (troubled.size + (REVERT_WEIGHT - 1) * reverted.size) / Math.max(1, commits.length);
  const trouble = (REVERT_WEIGHT * reverts + fixes + PRIOR_COMMITS * usual) / (members.length + PRIOR_COMMITS);
  const spread = median(members.map(({ files }) => files.filter(({ path }) => isCode(path)).length));

  const reaches = (level: typeof LEVELS.HIGH): boolean =>
    spread >= level.spread ||
    (reverts + fixes >= level.setbacks && trouble >= Math.max(level.trouble, usual * level.timesUsual));
  const isUnusual = reverts + fixes >= LEVELS.MEDIUM.setbacks && trouble >= usual * LEVELS.HIGH.timesUsual;
  const comparison = isUnusual ? `, ${(trouble / usual).toFixed(1)} times the project's rate` : '';
  const reasons = [
    recordOf(reverts, fixes, members.length) + comparison,
    spread >= LEVELS.MEDIUM.spread && `usually spans ${spread} source files`,
    isSchema && 'a migration is hard to undo',
  ];
  const riskReason = reasons.filter(Boolean).join('; ');
  if (isSchema) return { risk: reaches(LEVELS.MEDIUM) ? 'HIGH' : 'MEDIUM', riskReason };
  if (role && HARMLESS.includes(role)) return { risk: reaches(LEVELS.HIGH) ? 'MEDIUM' : 'LOW', riskReason };
  return { risk: reaches(LEVELS.HIGH) ? 'HIGH' : reaches(LEVELS.MEDIUM) ? 'MEDIUM' : 'LOW', riskReason };
}

// The engine's own wordings, each as a whole: a reason that only begins like one is the user's.
const COMMIT_COUNT =
  /^((\d+|none) of \d+ commits? (needed a follow-up fix|(was|were) reverted( or soon fixed| and \d+ needed a follow-up fix)?)(, [\d.]+ times the project's rate)?|usually spans \d+ source files)$/;
/** Deleting a file takes a few commits out of the evidence, which is no reason to rewrite a count. */
const TOLERANCE = { share: 0.1, commits: 2 };

export const reasonsOf = ({ riskReason }: Nature): string[] => riskReason.split('; ').filter(Boolean);
export const isCommitCount = (reason: string): boolean => COMMIT_COUNT.test(reason);

/** The nature's reason with its counts brought up to date. What the user wrote in it stays. */
export function recountedReason(
  nature: Nature,
  members: WeightedCommit[],
  commits: Commit[],
  exactly: boolean = false,
): string {
  const reasons = reasonsOf(nature);
  const written = Number(/ of (\d+) commit/.exec(reasons.filter(isCommitCount).join())?.[1]);
  const allowed = exactly ? -1 : Math.max(TOLERANCE.commits, written * TOLERANCE.share);
  if (!(Math.abs(written - members.length) > allowed)) return nature.riskReason;
  const counts = members.length > 0 ? riskOf(members, commits).riskReason.split('; ').filter(isCommitCount) : [];
  return [...counts, ...reasons.filter((reason) => !isCommitCount(reason))].join('; ');
}
