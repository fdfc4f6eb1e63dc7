import { ROLE_KINDS } from '../discovery/kinds.js';
import { LAYER_OF_TERM } from '../discovery/layers.js';
import type { Membership } from '../discovery/model.js';
import type { Commit } from '../evidence/history.js';
import type { Nature } from '../taxonomy/model.js';
import { type Signal, termsOf } from './signals.js';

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
 * Tells whether a signal says something that history does not. Nothing records who wrote a signal. But one that past
 * subjects bear out, or that any draft would have, is already weighed by the classifier; any other is a person's word.
 */
export function taughtTest(natures: Nature[], membership: Membership, commits: Commit[]): (signal: Signal) => boolean {
  const verdicts = new Map<string, boolean>();
  const judge = (signal: Signal): boolean => {
    const uses = commitsWith(signal, commits);
    const own = uses.filter((commit) => membership.ofCommit(commit) === signal.nature);
    if (uses.length < BORNE_OUT.uses || own.length === 0) return true;
    const nature = natures.find(({ id }) => id === signal.nature);
    return own.length < BORNE_OUT.share * uses.length && !(nature && isStock(signal, nature));
  };
  return (signal) => {
    const key = `${signal.nature} ${signal.text}`;
    if (!verdicts.has(key)) verdicts.set(key, signal.ruling || judge(signal));
    return verdicts.get(key) === true;
  };
}
