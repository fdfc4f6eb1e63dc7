import { sumOf } from '../../base/common/collections.js';
import { isUnspaced, tokensOf } from '../../knowledge/evidence/words.js';
import { formOf, isOrderVerb, withoutLeadIn } from './grammar.js';
import { reportsFault, specificWords } from './vocabulary.js';

export interface ProjectWords {
  /** From 0 for a word that the project never uses, to 1 for one that its commits or paths use. */
  familiarity: (word: string) => number;
  fileCount: number;
}

const WORDS_WEIGHED = 50;
const SENTENCES_WEIGHED = 50;
/** A request is off topic when its words are no more familiar than this, on average. It depends on how it is put. */
const LEAST_FAMILIARITY = { change: 0.2, neutral: 0.45, errand: 0.7 };
/** A smaller project lacks many everyday words, so their absence says less. */
const FILES_FOR_A_VOCABULARY = 100;
/** A capitalised word that the project lacks may be the very thing to add, as in "add Zulip". */
const NEW_NAME = 0.5;

const CODE = /`|\w[_(]\w|\w\(\)|[a-z][A-Z]|\w\.[a-z]{1,4}\b|\s--?[a-z]|\d\.\d/;
/** A question of fact, or something to be done for the writer in person. */
const ERRAND = /^(what|who|where|when|which|how|is|are|will)\b.*\?$|^(?!let )\w+ me\b/i;

function mannerOf(text: string): keyof typeof LEAST_FAMILIARITY {
  if (CODE.test(text) || reportsFault(text.replace(/\b(should i|i need)\b/i, '')) || tokensOf(text).some(isUnspaced))
    return 'change';
  const rest = withoutLeadIn(text);
  if (ERRAND.test(rest)) return 'errand';
  if (/\b(my|i)\b/i.test(rest)) return formOf(text) === 'order' ? 'neutral' : 'errand';
  return isOrderVerb(rest) ? 'change' : 'neutral';
}

function isForeign(text: string, { familiarity, fileCount }: ProjectWords, manner = mannerOf(text)): boolean {
  const all = specificWords(text).slice(0, WORDS_WEIGHED);
  // Any project knows the verb of "write a poem about autumn".
  const verb = formOf(text) === 'order' && all.length > 2 ? withoutLeadIn(text).toLowerCase().split(' ')[0] : undefined;
  const words = all.filter((word) => word !== verb);
  const names = manner === 'change' ? specificWords(text.match(/(?<=\w )\p{Lu}\w+/gu)?.join(' ') ?? '') : [];
  const total = sumOf(words, (word) => familiarity(word) || (names.includes(word) ? NEW_NAME : 0));
  const least = LEAST_FAMILIARITY[manner] * Math.min(1, fileCount / FILES_FOR_A_VOCABULARY);
  return total <= least * words.length;
}

/** Whether a request has nothing to do with the project. One sentence that has is enough, since people add their reasons. */
export function isOffTopic(request: string, project: ProjectWords): boolean {
  const sentences = request.split(/\n|(?<=[.!?]) /, SENTENCES_WEIGHED).filter((text) => specificWords(text).length > 0);
  return sentences.length > 0 && sentences.every((text) => isForeign(text, project));
}

/** A clause beside others that concern the project gets the benefit of the doubt. */
export const isOffTopicClause = (text: string, project: ProjectWords): boolean => isForeign(text, project, 'change');
