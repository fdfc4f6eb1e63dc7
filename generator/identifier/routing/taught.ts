import { ROLE_KINDS } from '../../knowledge/discovery/kinds.js';
import { LAYER_OF_TERM } from '../../knowledge/discovery/layers.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { lengthOf, type Signal, termsOf } from './signals.js';
import { TERMS_PER_RULE } from './tree.js';

/**
 * How much a signal says beyond history, from least to most. `weighed`: a drafted word that the classifier already
 * counts. `stock`: a usual word of its kind, which history does not know. `borne out`: a further signal that history
 * agrees with. `latest`: the same, at the end of its list, where people add theirs. `taught`: a person's word.
 */
export type Standing = 'weighed' | 'stock' | 'borne out' | 'latest' | 'taught';

/** History knows a word from this many subjects on, and bears it out when this share of them is of its nature. */
const BORNE_OUT = { uses: 3, share: 1 / 3 };

/** Whether a draft would have had the signal anyway: it is in the nature's name, or among the usual words of its kind. */
function isStock({ text, terms }: Signal, { name, signals }: Nature): boolean {
  const kinds = [...ROLE_KINDS, ...LAYER_OF_TERM.values()].filter((kind) => kind.signals.includes(text));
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
 * Nothing records who wrote a signal, so its standing is told from where it is and what history makes of it. A draft
 * puts its leading signals in the decision tree too, so one that is added later is never merely `weighed`.
 */
export function standingTest(
  { natures, decisionTree }: Taxonomy,
  membership: Membership,
  commits: Commit[],
): (signal: Signal) => Standing {
  const isLeading = ({ nature, text }: Signal): boolean =>
    decisionTree
      .find((rule) => rule.nature === nature)
      ?.terms.slice(0, TERMS_PER_RULE)
      .includes(text) ?? false;
  const judge = (signal: Signal): Standing => {
    const nature = natures.find(({ id }) => id === signal.nature);
    if (signal.ruling || !nature || membership.membersOf(nature.id).length === 0) return 'taught';
    const uses = commitsWith(signal, commits);
    const own = uses.filter((commit) => membership.ofCommit(commit) === nature.id).length;
    const [known, stock] = [uses.length >= BORNE_OUT.uses && own > 0, isStock(signal, nature)];
    if (!known) return stock && (isLeading(signal) || lengthOf(signal) > 1) ? 'stock' : 'taught';
    if (own < BORNE_OUT.share * uses.length && !stock) return 'taught';
    if (isLeading(signal)) return 'weighed';
    return nature.signals.at(-1) === signal.text ? 'latest' : 'borne out';
  };
  const verdicts = new Map<string, Standing>();
  return (signal) => {
    const key = `${signal.nature} ${signal.text}`;
    const standing = verdicts.get(key) ?? judge(signal);
    verdicts.set(key, standing);
    return standing;
  };
}
