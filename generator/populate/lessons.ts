import type { Membership, Setback } from '../discovery/model.js';
import type { Evidence } from '../evidence/collect.js';
import type { Gotcha } from '../evidence/gotchas.js';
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
  const isOfThisNature = (hash: string): boolean => {
    const commit = history.commits.find((known) => known.hash === hash);
    // A revert takes the new files away again, which leaves too little of the commit for it to be a member.
    return (
      !!commit &&
      (membership.ofCommit(commit) ?? membership.nearestTo(commit.files.map(({ path }) => path))) === nature.id
    );
  };
  const reverts = setbacks.filter(({ kind, change }) => kind === 'revert' && isOfThisNature(change.hash));
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
