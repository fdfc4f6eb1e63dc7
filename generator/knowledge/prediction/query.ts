import { addToTotal } from '../../base/common/collections.js';
import { plainWordsOf } from '../evidence/words.js';
import type { SearchableCorpus } from './corpus.js';
import { findMentions, type Mention } from './mentions.js';
import { postingsOf, type TermIndex } from './term-index.js';
import { definitionTerm, pairsOf, wordTerm } from './terms.js';

/** A request, ready to be searched for. */
export interface Query {
  /** Each term with a word that it came from. */
  words: Map<number, string>;
  /** Neighbouring words, joined. */
  pairs: number[];
  /** Names written as code, such as `parse_log`, by the term of their definition. */
  symbols: Map<number, string>;
  mentions: Map<number, Mention>;
  /** In lower case, without separators. */
  letters: string;
}

/** The ranker learned from commit subjects, so a long request is cut down to its most distinctive words. */
const MOST_WORDS = 24;
/** Of a very long one, only so many from each end are weighed: the cause of a failure is often its last line. */
const WORDS_WEIGHED = 200;
/** People say what they want first, and paste the details after. */
const OPENING_WORDS = 12;
const MOST_SYMBOLS = 24;
const IDENTIFIER = /[`"']?\b[A-Za-z_]\w{2,80}[`"'(]?/g;
const LOOKS_LIKE_CODE = /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|\w_\w|^[`"'].*[`"']$|\($/;

function distinctiveWords(corpus: SearchableCorpus, words: string[]): Set<string> {
  const counts = new Map<string, number>();
  for (const word of words) addToTotal(counts, word, 1);
  if (counts.size <= MOST_WORDS) return new Set(counts.keys());
  const ends = [...counts].filter((_, order) => order < WORDS_WEIGHED || order >= counts.size - WORDS_WEIGHED);
  const weighed = ends.map(([word, count], order) => {
    const found = [corpus.files.text, corpus.files.path, corpus.messages.subject]
      .map((index) => postingsOf(index, wordTerm(word)))
      .find(({ documents }) => documents.length > 0);
    return { word, weight: (found?.rarity ?? 0) * (1 + Math.log(count)) * (order < OPENING_WORDS ? 3 : 1) };
  });
  weighed.sort((a, b) => b.weight - a.weight);
  return new Set(weighed.slice(0, MOST_WORDS).map(({ word }) => word));
}

function symbolsIn(request: string): Map<number, string> {
  const names = (request.match(IDENTIFIER) ?? [])
    .filter((name) => LOOKS_LIKE_CODE.test(name))
    .map((name) => name.replace(/\W/g, ''));
  return new Map([...new Set(names)].slice(0, MOST_SYMBOLS).map((name) => [definitionTerm(name), name]));
}

export function parseQuery(corpus: SearchableCorpus, request: string): Query {
  const all = plainWordsOf(request);
  const distinctive = distinctiveWords(corpus, all);
  const kept = all.filter((word) => distinctive.has(word));
  return {
    words: new Map(kept.map((word) => [wordTerm(word), word])),
    pairs: [...new Set(pairsOf(kept))].slice(0, MOST_WORDS).map(wordTerm),
    symbols: symbolsIn(request),
    mentions: findMentions(corpus, request),
    letters: [...distinctive].join(''),
  };
}

/** How much a word belongs to the project, from 0 to 1. Its commits and paths say most, and a few comments least. */
export function familiarityOf({ files, messages }: SearchableCorpus, word: string): number {
  const uses = (index: TermIndex): number => postingsOf(index, wordTerm(word)).documents.length;
  const asSubject = uses(messages.subject) + uses(files.path);
  if (asSubject > 1) return 1;
  if (asSubject + uses(files.symbols) > 0) return 0.7;
  return Math.min(0.5, (uses(files.text) + uses(messages.body)) / 6);
}
