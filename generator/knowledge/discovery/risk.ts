import { counted } from '../../base/common/text.js';
import type { Commit } from '../evidence/history.js';
import { isCode } from '../evidence/roles.js';
import { findSetbacks } from '../evidence/setbacks.js';
import type { Nature } from '../taxonomy/model.js';
import { type Kind, SCHEMA } from './kinds.js';
import type { Sample } from './shares.js';

/** A revert is the stronger evidence that a change went wrong. */
const REVERT_WEIGHT = 2;
/** Commits at the project's own rate that are added to each nature's, so that one fix in three is not alarming. */
const PRIOR_COMMITS = 10;
const LEVELS = {
  HIGH: { trouble: 0.08, timesUsual: 1.5, setbacks: 3, spread: 8 },
  MEDIUM: { trouble: 0.025, timesUsual: 0.8, setbacks: 2, spread: 4 },
};

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

function recordOf(reverts: number, fixes: number, commits: number): string {
  const all = counted(commits, 'commit');
  if (reverts === 0)
    return fixes > 0 ? `${fixes} of ${all} needed a follow-up fix` : `none of ${all} was reverted or soon fixed`;
  const reverted = `${reverts} of ${all} ${reverts === 1 ? 'was' : 'were'} reverted`;
  return fixes > 0 ? `${reverted} and ${fixes} needed a follow-up fix` : reverted;
}

/** A level from how often such changes were reverted or soon fixed, beside the project's others, and how far they spread. */
export function riskOf(
  kind: Kind | undefined,
  members: Sample[],
  commits: Commit[],
): Pick<Nature, 'risk' | 'riskReason'> {
  const setbacks = findSetbacks(commits);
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
    kind === SCHEMA && 'a migration is hard to undo',
  ];
  const riskReason = reasons.filter(Boolean).join('; ');
  if (kind === SCHEMA) return { risk: reaches(LEVELS.MEDIUM) ? 'HIGH' : 'MEDIUM', riskReason };
  if (kind?.harmless) return { risk: reaches(LEVELS.HIGH) ? 'MEDIUM' : 'LOW', riskReason };
  return { risk: reaches(LEVELS.HIGH) ? 'HIGH' : reaches(LEVELS.MEDIUM) ? 'MEDIUM' : 'LOW', riskReason };
}
