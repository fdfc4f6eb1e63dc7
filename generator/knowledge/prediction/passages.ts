import { addToTotal, sumOf } from '../../base/common/collections.js';
import { stem } from '../evidence/words.js';
import type { Location } from './basis.js';
import type { Definition } from './definitions.js';
import type { WeightedWord } from './report.js';
import { saturate } from './term-index.js';

/** A file's text, with the definitions that divide it into passages. */
export interface SourceText {
  text: string;
  definitions: Definition[];
}

export interface Passage {
  score: number;
  /** Of the first use of its weightiest word. */
  offset: number;
  /** The words that it has, weightiest first. */
  words: string[];
}

/** A long function, or a file without definitions, is cut into passages of this size. */
const PASSAGE_CHARACTERS = 3000;
/** A word in a function's name counts as this many uses. */
const IN_THE_NAME = 4;

export function locate({ text, definitions }: SourceText, offset: number): Location {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return { line, symbol: definitions.findLast((definition) => definition.offset <= offset)?.name };
}

/** Finds the passage of a text that has most of the words. Words that meet in one function say more than scattered ones. */
export function passageFinder(words: WeightedWord[]): (source: SourceText) => Passage | undefined {
  // A stem may end in an "i" that its word spells with a "y". Words hold only letters and digits, so none needs escaping.
  const startOf = (word: string): string => stem(word).replace(/(?<=...)i$/, '');
  const weights = new Map(words.map(({ word, weight }) => [startOf(word), weight]));
  const starts = [...weights.keys()].sort((a, b) => b.length - a.length);
  const capitalised = starts.map((start) => start.charAt(0).toUpperCase() + start.slice(1));
  const pattern = new RegExp(
    `(?<![a-zA-Z])(?:${[...starts, ...starts.map((start) => start.toUpperCase())].join('|')})|${capitalised.join('|')}`,
    'g',
  );

  return ({ text, definitions }) => {
    let best: Passage | undefined;
    let [next, start, nameEnd, offset, heaviest] = [0, 0, 0, 0, 0];
    const counts = new Map<string, number>();
    const endPassage = (): void => {
      const score = sumOf(counts, ([word, count]) => (weights.get(word) ?? 0) * saturate(count, 1));
      if (score > (best?.score ?? 0))
        best = { score, offset, words: words.map(({ word }) => word).filter((word) => counts.has(startOf(word))) };
      counts.clear();
      heaviest = 0;
    };
    for (const { 0: match, index } of words.length > 0 ? text.matchAll(pattern) : []) {
      const before = next;
      while ((definitions[next]?.offset ?? text.length) <= index) next++;
      if (next > before || index - start > PASSAGE_CHARACTERS) {
        endPassage();
        start = index;
        if (next > before) nameEnd = text.indexOf('\n', definitions[next - 1]?.offset);
      }
      const word = match.toLowerCase();
      // Two or three letters begin too many other words.
      if (word.length < 4 && /[a-z]{2}/.test(text.slice(index + word.length, index + word.length + 2))) continue;
      addToTotal(counts, word, index < nameEnd ? IN_THE_NAME : 1);
      if ((weights.get(word) ?? 0) > heaviest) [heaviest, offset] = [weights.get(word) ?? 0, index];
    }
    endPassage();
    return best;
  };
}
