import { compareText } from '../project/text.js';
import { keyOf, type Phrasebook } from './phrases.js';
import { addTo, type Sample } from './shares.js';

const MOST_SIGNALS = 6;
const MOST_SUGGESTED = 3;
/** Of the subjects that hold a signal, at least this share is of its nature. */
const PRECISION = 0.6;
const SUGGESTED_PRECISION = 0.4;
const FEWEST_USES = 3;
/** Beside the nature's commonest word. */
const RARE = 0.08;
const WEEK_SECONDS = 7 * 86_400;

const contains = (phrase: string, part: string): boolean => ` ${phrase} `.includes(` ${part} `);

/**
 * Words that tell this nature from the others: those `suggested` by its name and kind, unless history shows that they
 * mean something else here, then the project's own. None is in `taken`, a set of keys.
 */
export function signalsOf(members: Sample[], book: Phrasebook, suggested: string[], taken: Set<string>): string[] {
  const counts = new Map<string, number>();
  const weights = new Map<string, number>();
  const occasions = new Map<string, Set<number>>();
  for (const sample of members) {
    for (const key of book.keysOf(sample)) {
      addTo(counts, key, 1);
      // A word of one week's work is that task's, not the nature's.
      const weeks = occasions.get(key) ?? new Set();
      const week = Math.floor(sample.commit.time / WEEK_SECONDS);
      if (!weeks.has(week)) addTo(weights, key, sample.weight);
      occasions.set(key, weeks.add(week));
    }
  }
  const fewestWeeks = Math.min(
    FEWEST_USES + 1,
    new Set([...occasions.values()].flatMap((weeks) => [...weeks])).size / 3,
  );
  const rare = Math.max(0, ...weights.values()) * RARE;
  const recurs = (key: string): boolean =>
    (occasions.get(key)?.size ?? 0) >= fewestWeeks && (weights.get(key) ?? 0) >= rare;
  const precisionOf = (key: string): number => (counts.get(key) ?? 0) / book.usesOf(key);
  const plausible = suggested
    .map((text) => ({ text, key: keyOf(text) }))
    .filter(
      ({ key }) =>
        key && !taken.has(key) && (book.usesOf(key) <= FEWEST_USES || precisionOf(key) >= SUGGESTED_PRECISION),
    );
  const mined = [...counts]
    .filter(([key, count]) => count >= FEWEST_USES && recurs(key) && count / (book.usesOf(key) + 1) >= PRECISION)
    .map(([key]) => ({
      key,
      text: book.spellingOf(key) ?? key,
      value: (weights.get(key) ?? 0) * precisionOf(key) ** 2 * (key.includes(' ') ? 1.3 : 1),
    }))
    .sort((a, b) => b.value - a.value || compareText(a.key, b.key));

  const chosen = new Map<string, string>();
  const [first, rest] = [plausible.slice(0, MOST_SUGGESTED), plausible.slice(MOST_SUGGESTED)];
  for (const { key, text } of [...first, ...mined, ...rest]) {
    if (chosen.size === MOST_SIGNALS) break;
    if (!taken.has(key) && ![...chosen.keys()].some((other) => contains(key, other) || contains(other, key)))
      chosen.set(key, text);
  }
  return [...chosen.values()];
}
