import type { Membership } from '../../knowledge/discovery/model.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import type { Gotcha } from '../../knowledge/evidence/gotchas.js';
import type { HowTo } from '../../knowledge/evidence/how-tos.js';
import { isExplainedRevert, type Setback } from '../../knowledge/evidence/setbacks.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { gotchasFor } from './relevance.js';

/** What a nature's field guide is made of. */
export interface Lessons {
  gotchas: Gotcha[];
  /** Newest first. */
  reverts: Setback[];
}

/** A revert teaches something only where its message says why. What the `howTo` says is read there, in its context. */
export function lessonsOf(nature: Nature, membership: Membership, evidence: Evidence, howTo?: HowTo): Lessons {
  const { gotchas, setbacks, files } = evidence;
  const reverted = new Map(setbacks.filter(isExplainedRevert).map((revert) => [revert.change.hash, revert]));
  const reverts = membership.membersOf(nature.id).flatMap(({ hash }) => reverted.get(hash) ?? []);
  const isInHowTo = ({ path, line }: Gotcha): boolean =>
    path === howTo?.path && line >= howTo.line && line <= howTo.lastLine;
  return {
    gotchas: gotchasFor(
      nature,
      gotchas.filter((gotcha) => !isInHowTo(gotcha)),
      files,
    ),
    reverts,
  };
}
