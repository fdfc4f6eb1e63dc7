import { ROLE_KINDS, WORDED_KINDS } from '../../knowledge/discovery/kinds.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { TERMS_PER_RULE } from './decision-tree.js';
import { lengthOf, type Signal, termsOf } from './signals.js';

/**
 * Where a signal probably came from, which decides how much it counts beside history. From least to most:
 * - `drafted`: `populate` took it from commit subjects, so the classifier counts it already.
 * - `standard`: `populate` gives it to every nature of this kind, and history does not use it.
 * - `confirmed`: it is not among its nature's first signals, and history agrees with it.
 * - `confirmed last`: the same, but at the end of the list, where people add their own.
 * - `user`: history cannot explain it, so a person wrote it.
 */
export type SignalOrigin = 'drafted' | 'standard' | 'confirmed' | 'confirmed last' | 'user';

/** History knows a word from this many subjects on, and confirms it when this share of them is of its nature. */
const CONFIRMED = { uses: 3, share: 1 / 3 };

/** Whether a draft would have had the signal anyway: it is in the nature's name, or among the usual words of its kind. */
function isStandardWord({ text, terms }: Signal, { name, signals }: Nature): boolean {
  const kinds = [...ROLE_KINDS, ...WORDED_KINDS].filter((kind) => kind.signals.includes(text));
  return (
    terms.every((term) => termsOf(name).includes(term)) ||
    kinds.some((kind) => kind.signals.some((other) => other !== text && signals.includes(other)))
  );
}

function commitsWith({ terms }: Signal, commits: Commit[]): Commit[] {
  // A stem may end in an "i" that its word spells with a "y".
  const start = (terms[0] ?? '').replace(/(?<=.)i$/, '');
  return commits.filter(
    ({ subject }) =>
      subject.toLowerCase().includes(start) && ` ${termsOf(subject).join(' ')} `.includes(` ${terms.join(' ')} `),
  );
}

/**
 * Nothing records who wrote a signal, so its origin is inferred from its position and from history. A draft
 * puts its leading signals in the decision tree too, so one that is added later is never merely `drafted`.
 */
export function originFinder(
  { natures, decisionTree }: Taxonomy,
  membership: Membership,
  commits: Commit[],
): (signal: Signal) => SignalOrigin {
  const isLeading = ({ nature, text }: Signal): boolean =>
    decisionTree
      .find((rule) => rule.nature === nature)
      ?.terms.slice(0, TERMS_PER_RULE)
      .includes(text) ?? false;
  const judge = (signal: Signal): SignalOrigin => {
    const nature = natures.find(({ id }) => id === signal.nature);
    if (signal.overrides || !nature || membership.membersOf(nature.id).length === 0) return 'user';
    const uses = commitsWith(signal, commits);
    const own = uses.filter((commit) => membership.ofCommit(commit) === nature.id).length;
    const [known, standard] = [uses.length >= CONFIRMED.uses && own > 0, isStandardWord(signal, nature)];
    if (!known) return standard && (isLeading(signal) || lengthOf(signal) > 1) ? 'standard' : 'user';
    if (own < CONFIRMED.share * uses.length && !standard) return 'user';
    if (isLeading(signal)) return 'drafted';
    return nature.signals.at(-1) === signal.text ? 'confirmed last' : 'confirmed';
  };
  const verdicts = new Map<string, SignalOrigin>();
  return (signal) => {
    const key = `${signal.nature} ${signal.text}`;
    const standing = verdicts.get(key) ?? judge(signal);
    verdicts.set(key, standing);
    return standing;
  };
}
