import type { Membership } from '../../knowledge/discovery/model.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import type { Gotcha } from '../../knowledge/evidence/gotchas.js';
import { addedThing, type HowTo } from '../../knowledge/evidence/how-tos.js';
import { isExplainedRevert, type Setback } from '../../knowledge/evidence/setbacks.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { gotchasFor } from './relevance.js';

/** What a nature's field guide is made of. */
export interface Lessons {
  gotchas: Gotcha[];
  /** Newest first. */
  reverts: Setback[];
}

/** The code that an older revert was about has mostly changed since. */
const RECENT_MEMBERS = 150;

/** A revert teaches something only where its message says why. What the `howTo` says is read there, in its context. */
export function lessonsOf(nature: Nature, membership: Membership, evidence: Evidence, howTo?: HowTo): Lessons {
  const { gotchas, setbacks, files } = evidence;
  const reverted = new Map(setbacks.filter(isExplainedRevert).map((revert) => [revert.change.hash, revert]));
  const reverts = membership
    .membersOf(nature.id)
    .slice(0, RECENT_MEMBERS)
    .flatMap(({ hash }) => reverted.get(hash) ?? [])
    .filter(({ why }, i, all) => all.findIndex((other) => other.why === why) === i);
  const name = wordsOf(nature.name);
  const holds = (section: HowTo | undefined, { path, line }: Gotcha): boolean =>
    path === section?.path && line >= section.line && line <= section.lastLine;
  // The instructions for adding a rule may warn of something in all rules, but their steps are only for a new one.
  const isStepOf = (section: HowTo, gotcha: Gotcha): boolean => {
    const thing = holds(section, gotcha) && addedThing(section);
    return Boolean(
      thing && (/\b(add|new)\b/i.test(gotcha.text) || wordsOf(thing).some((word) => !name.includes(word))),
    );
  };
  const isInHowTo = (gotcha: Gotcha): boolean =>
    holds(howTo, gotcha) || evidence.howTos.some((section) => isStepOf(section, gotcha));
  return {
    gotchas: gotchasFor(
      nature,
      gotchas.filter((gotcha) => !isInHowTo(gotcha)),
      files,
    ),
    reverts,
  };
}
