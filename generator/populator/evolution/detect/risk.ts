import { shortHash } from '../../../base/common/text.js';
import { riskOf } from '../../../knowledge/discovery/risk.js';
import { weighCommits } from '../../../knowledge/discovery/weighted-commits.js';
import { findSetbacks, isFix } from '../../../knowledge/evidence/setbacks.js';
import { highestRisk, type Nature } from '../../../knowledge/taxonomy/model.js';
import { uncountedReasons } from '../fields.js';
import { byAge, type ProjectState, type ProposedEdit } from '../model.js';
import { update } from '../operations.js';

const FEWEST_SETBACKS = 2;
const SMALLEST_SHARE = 0.05;

/** A higher risk, where new changes were reverted or soon fixed. Never a lower one: a quiet spell proves no safety. */
export function findRisk(state: ProjectState, nature: Nature): ProposedEdit[] {
  const members = state.membership.membersOf(nature.id);
  const { fresh } = byAge(state, members);
  const own = new Map(members.map((commit) => [commit.hash, commit]));
  const recent = new Map(state.fresh.map((commit) => [commit.hash, commit]));
  // One fix after another is mostly the same repair made in several places.
  const setbacks = findSetbacks(state.commits)
    .filter(({ change, remedy }) => own.has(change.hash) && recent.has(remedy.hash))
    .filter(({ kind, change }) => kind === 'revert' || !isFix(change.subject));
  if (nature.risk === 'HIGH' || setbacks.length < FEWEST_SETBACKS) return [];
  const changes = new Set([...fresh, ...setbacks.flatMap(({ change }) => own.get(change.hash) ?? [])]);
  if (setbacks.length < changes.size * SMALLEST_SHARE) return [];
  const { risk, riskReason } = riskOf(
    weighCommits(state.commits, state.files).filter(({ commit }) => changes.has(commit)),
    state.commits,
  );
  if (highestRisk([risk, nature.risk]) === nature.risk) return [];
  const told = setbacks.map(
    ({ kind, change, remedy }) =>
      `${shortHash(change.hash)} was ${kind === 'revert' ? 'reverted' : 'fixed'} by ${shortHash(remedy.hash)}`,
  );
  return [
    {
      key: `risk ${risk} ${nature.definition}`,
      label: `${nature.risk} → ${risk}`,
      reason: `Lately, ${riskReason}: ${told.slice(0, FEWEST_SETBACKS + 1).join(', ')}.`,
      commits: setbacks.flatMap(({ remedy }) => recent.get(remedy.hash) ?? []),
      apply(revision) {
        const now = revision.nature(nature.id);
        // A reason that the user wrote still holds; only the old count is replaced.
        const reasons = new Set([...uncountedReasons(now), ...riskReason.split('; ')]);
        update(revision, { ...now, risk, riskReason: [...reasons].join('; ') });
      },
    },
  ];
}
