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

export function lessonsOf(nature: Nature, membership: Membership, { gotchas, setbacks, files }: Evidence): Lessons {
  const members = new Set(membership.membersOf(nature.id).map(({ hash }) => hash));
  const reverts = setbacks.filter(({ kind, change }) => kind === 'revert' && members.has(change.hash));
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
