import { sumOf } from '../../base/common/collections.js';
import { isUnspaced } from '../../knowledge/evidence/words.js';
import { isOrderVerb, withoutLeadIn } from './grammar.js';
import { reportsFault, specificWords } from './vocabulary.js';

export interface ProjectWords {
  /** From 0 for a word that the project never uses, to 1 for one that its commits or paths use. */
  familiarity: (word: string) => number;
  fileCount: number;
}

const WORDS_WEIGHED = 50;
/** A request is off topic when its words are no more familiar than this, on average. It depends on how it is put. */
const LEAST_FAMILIARITY = { change: 0.2, neutral: 0.45, errand: 0.7 };
/** A smaller project lacks many everyday words, so their absence says less. */
const FILES_FOR_A_VOCABULARY = 100;
/** A capitalised word that the project lacks may be the very thing to add, as in "add Zulip". */
const NEW_NAME = 0.5;

const CODE = /`|\w[_(]\w|\w\(\)|[a-z][A-Z]|\w\.[a-z]{1,4}\b|\s--?[a-z]|\d\.\d/;
/** A question of fact, or something to be done for the writer in person. */
const ERRAND = /^(what|who|where|when|which|how|is|are|will)\b.*\?$|^(?!let )\w+ me\b|\b(my|i)\b/i;

function mannerOf(text: string): keyof typeof LEAST_FAMILIARITY {
  if (CODE.test(text) || reportsFault(text) || [...text].some(isUnspaced)) return 'change';
  const isOrder = isOrderVerb(withoutLeadIn(text));
  if (ERRAND.test(withoutLeadIn(text))) return isOrder && !/^\w+ me\b/.test(text) ? 'neutral' : 'errand';
  return isOrder ? 'change' : 'neutral';
}

/** Whether a request has nothing to do with the project. */
export function isOffTopic(text: string, { familiarity, fileCount }: ProjectWords): boolean {
  const manner = mannerOf(text);
  const words = specificWords(text).slice(0, WORDS_WEIGHED);
  const names = manner === 'change' ? specificWords(text.match(/(?<=\w )\p{Lu}\w+/gu)?.join(' ') ?? '') : [];
  const total = sumOf(words, (word) => familiarity(word) || (names.includes(word) ? NEW_NAME : 0));
  const least = LEAST_FAMILIARITY[manner] * Math.min(1, fileCount / FILES_FOR_A_VOCABULARY);
  return words.length > 0 && total <= least * words.length;
}
