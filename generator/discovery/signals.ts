import { wordsOf } from '../evidence/words.js';
import { compareText } from '../project/text.js';
import { keyOf, type Phrasebook } from './phrases.js';
import type { Sample } from './shares.js';

interface Usage {
  count: number;
  /** Each week counts once: a word of one week's work is that task's, not the nature's. */
  weeks: Set<number>;
  weight: number;
}

const MOST_SIGNALS = 7;
const LEADING_SUGGESTIONS = 4;
const FEWEST_USES = 3;
const FEWEST_WEEKS = 4;
const WEEK_SECONDS = 7 * 86_400;
/** Beside the nature's commonest word. */
const RARE = 0.05;
const RARE_WORD = 0.2;
/** The share of the subjects with a phrase that must be of the nature. A name is believed sooner than a plain word. */
const PRECISION = { suggested: 0.36, name: 0.5, word: 0.7 };
const NAME_BONUS = 2;
const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}]/u;

function usagesIn(members: Sample[], book: Phrasebook): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const sample of members) {
    const week = Math.floor(sample.commit.time / WEEK_SECONDS);
    for (const key of book.keysOf(sample)) {
      const usage = usages.get(key) ?? { count: 0, weeks: new Set(), weight: 0 };
      usages.set(key, usage);
      usage.count++;
      if (!usage.weeks.has(week)) usage.weight += sample.weight;
      usage.weeks.add(week);
    }
  }
  return usages;
}

/** The project's own words for a nature, best first: those that recur in it and seldom elsewhere. */
function minePhrases(members: Sample[], book: Phrasebook): string[] {
  const usages = usagesIn(members, book);
  const pathWords = new Set(
    [...new Set(members.flatMap(({ files }) => files.map(({ path }) => path)))].flatMap(wordsOf),
  );
  const allWeeks = new Set(members.map(({ commit }) => Math.floor(commit.time / WEEK_SECONDS))).size;
  const commonest = [...usages.values()].reduce((most, { weight }) => Math.max(most, weight), 0);
  return [...usages]
    .filter(
      ([, { count, weeks, weight }]) =>
        count >= FEWEST_USES && weeks.size >= Math.min(FEWEST_WEEKS, allWeeks / 3) && weight >= commonest * RARE,
    )
    .flatMap(([key, { count, weight }]) => {
      const text = book.spellingOf(key) ?? key;
      const isName =
        /\p{Lu}/u.test(text) || NOT_LATIN.test(text) || key.split(' ').every((word) => pathWords.has(word));
      const precision = count / (book.usesOf(key) + 1);
      const value = weight * precision ** 2 * (isName ? NAME_BONUS : 1);
      const telling = isName
        ? precision >= PRECISION.name
        : precision >= PRECISION.word && weight >= commonest * RARE_WORD;
      return telling && !/^\w\w$/.test(text) ? [{ text, value }] : [];
    })
    .sort((a, b) => b.value - a.value || compareText(a.text, b.text))
    .map(({ text }) => text);
}

function overlaps(a: string, b: string): boolean {
  const [one, other] = [` ${keyOf(a)} `, ` ${keyOf(b)} `];
  return one.includes(other) || other.includes(one) || a.toLowerCase() === b.toLowerCase();
}

/**
 * Words that tell this nature from the others: those `suggested` by its name and kind, unless history shows that they
 * mean something else here, and the project's own. None has a key that is `taken`.
 */
export function signalsOf(members: Sample[], book: Phrasebook, suggested: string[], taken: Set<string>): string[] {
  const isMember = new Set(members);
  const plausible = suggested.filter((text) => {
    const uses = book.saying(text);
    const own = uses.filter((sample) => isMember.has(sample)).length;
    // A word of another language is offered only to a project that uses it.
    return uses.length < FEWEST_USES ? !NOT_LATIN.test(text) || own > 0 : own >= uses.length * PRECISION.suggested;
  });
  const ranked = [
    ...plausible.slice(0, LEADING_SUGGESTIONS),
    ...minePhrases(members, book),
    ...plausible.slice(LEADING_SUGGESTIONS),
  ];
  const chosen: string[] = [];
  for (const text of ranked) {
    const isFree = keyOf(text) !== '' && !taken.has(keyOf(text)) && !chosen.some((other) => overlaps(text, other));
    if (isFree && chosen.push(text) === MOST_SIGNALS) break;
  }
  // A nature without a signal could not be asked for by name.
  return chosen.length > 0 ? chosen : suggested.filter((text) => !taken.has(keyOf(text))).slice(0, 1);
}
