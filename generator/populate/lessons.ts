import type { Membership, Setback } from '../discovery/model.js';
import type { Evidence } from '../evidence/collect.js';
import type { Gotcha } from '../evidence/gotchas.js';
import type { Commit } from '../evidence/history.js';
import type { Nature } from '../taxonomy/model.js';
import { gotchasFor } from './relevance.js';

/** What a nature's field guide is made of. */
export interface Lessons {
  gotchas: Gotcha[];
  /** Newest first. */
  reverts: Setback[];
}

const MAX_REVERTS = 4;

export function lessonsOf(
  nature: Nature,
  membership: Membership,
  { gotchas, setbacks, files, history }: Evidence,
): Lessons {
  const reverted = new Map(
    setbacks.filter(({ kind }) => kind === 'revert').map((revert) => [revert.change.hash, revert]),
  );
  // A revert takes the new files away again, which can leave too little of the commit for it to be a member.
  const natureOf = (commit: Commit): string | undefined =>
    membership.ofCommit(commit) ?? membership.nearestTo(commit.files.map(({ path }) => path));
  const reverts = history.commits
    .filter((commit) => reverted.has(commit.hash) && natureOf(commit) === nature.id)
    .flatMap(({ hash }) => reverted.get(hash) ?? []);
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
