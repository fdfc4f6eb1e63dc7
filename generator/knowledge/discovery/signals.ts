import { addToTotal } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { wordsOf } from '../evidence/words.js';
import { keyOf, type Phrasebook } from './phrases.js';
import type { Group } from './select.js';
import type { Sample } from './shares.js';

interface Usage {
  count: number;
  /** Each week counts once: a word of one week's work is that task's, not the nature's. */
  weeks: Set<number>;
  weight: number;
}

const MOST_SIGNALS = 7;
/** People ask for an integration by its name, and there are many. */
const MOST_EXTENSION_SIGNALS = 12;
const LEADING_SUGGESTIONS = 4;
const FEWEST_USES = 3;
const FEWEST_WEEKS = 4;
const WEEK_SECONDS = 7 * 86_400;
/** Beside the nature's commonest word. */
const RARE = 0.05;
const RARE_WORD = 0.2;
/** The share of the subjects with a phrase that must be of the nature. A name is believed sooner than a plain word. */
const PRECISION = { suggested: 0.25, name: 0.5, word: 0.7 };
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

/** Whether history leaves room for a phrase to mean this group: no other says it more often. */
function isPlausible(phrase: string, group: Group, book: Phrasebook, groupOf: Map<Sample, Group>): boolean {
  const uses = book.saying(phrase);
  const counts = new Map<Group | undefined, number>();
  for (const sample of uses) addToTotal(counts, groupOf.get(sample), 1);
  counts.delete(undefined);
  const own = counts.get(group) ?? 0;
  // A word of another language is offered only to a project that uses it.
  if (uses.length < FEWEST_USES) return !NOT_LATIN.test(phrase) || own > 0;
  return (
    own >= uses.length * PRECISION.suggested && [...counts].every(([other, count]) => other === group || count < own)
  );
}

export interface SignalSources {
  book: Phrasebook;
  groupOf: Map<Sample, Group>;
  /** By the group's name and kind. */
  suggested: string[];
  /** The keys of other natures' signals. */
  taken: Set<string>;
}

/** Words that tell a group from the others: the suggested ones that history allows, and the project's own. */
export function signalsOf(group: Group, { book, groupOf, suggested, taken }: SignalSources): string[] {
  const { seed, members } = group;
  const plausible = suggested.filter((text) => isPlausible(text, group, book, groupOf));
  const limit = seed.extension || seed.additions ? MOST_EXTENSION_SIGNALS : MOST_SIGNALS;
  const ranked = [
    ...plausible.slice(0, LEADING_SUGGESTIONS),
    ...minePhrases(members, book),
    ...plausible.slice(LEADING_SUGGESTIONS),
  ];
  const chosen: string[] = [];
  for (const text of ranked) {
    const isFree = keyOf(text) !== '' && !taken.has(keyOf(text)) && !chosen.some((other) => overlaps(text, other));
    if (isFree && chosen.push(text) === limit) break;
  }
  // A nature without a signal could not be asked for by name.
  return chosen.length > 0 ? chosen : suggested.filter((text) => !taken.has(keyOf(text))).slice(0, 1);
}
