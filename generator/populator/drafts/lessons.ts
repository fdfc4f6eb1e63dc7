import type { Membership } from '../../knowledge/discovery/model.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import type { Gotcha } from '../../knowledge/evidence/gotchas.js';
import type { Setback } from '../../knowledge/evidence/setbacks.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { gotchasFor } from './relevance.js';

/** What a nature's field guide is made of. */
export interface Lessons {
  gotchas: Gotcha[];
  /** Newest first. */
  reverts: Setback[];
}

/** Only the nature's own commits count, the same ones that its risk and its recipe are told from. */
export function lessonsOf(nature: Nature, membership: Membership, { gotchas, setbacks, files }: Evidence): Lessons {
  const reverted = new Map(
    setbacks.filter(({ kind }) => kind === 'revert').map((revert) => [revert.change.hash, revert]),
  );
  const reverts = membership.membersOf(nature.id).flatMap(({ hash }) => reverted.get(hash) ?? []);
  return { gotchas: gotchasFor(nature, gotchas, files), reverts };
}
