import { stemmer } from 'stemmer';
import { folderOf, nameOf } from '../../base/common/paths.js';
import { plainWordsOf, stem } from '../evidence/words.js';
import { definitionsIn } from './definitions.js';
import { type Bag, bagOf, termOf } from './term-index.js';

export const FILE_FIELDS = ['name', 'path', 'text', 'symbols'] as const;
export type FileField = (typeof FILE_FIELDS)[number];

export const MESSAGE_FIELDS = ['subject', 'body'] as const;
export type MessageField = (typeof MESSAGE_FIELDS)[number];

/** How much of a file is searched for words. Definitions are read from all of it. */
const TEXT_CHARACTERS = 120_000;
const REMEMBERED_NAMES = 300_000;
const NAME = /[\w\u00c0-\u1fff\u3040-\ud7ff-]{2,200}/g;
const SPACED_SCRIPT = /^[\0-\u0dff]/;

export const wordTerm = (word: string): number => termOf(stem(word));

/** Neighbours written as one word, so that "pager duty", `PagerDuty` and `pagerduty` all meet. */
export const pairsOf = (words: string[]): string[] =>
  words.map((word, i) => (i > 0 && SPACED_SCRIPT.test(word) ? `${words[i - 1]}${word}` : '')).filter(Boolean);

/** Stands for a definition of just this name, in any case and with any separators. */
export const definitionTerm = (name: string): number => termOf(`=${name.replace(/[-_]/g, '').toLowerCase()}`);

const termsByName = new Map<string, number[]>();

function termsOfName(name: string): number[] {
  let terms = termsByName.get(name);
  if (!terms) {
    if (termsByName.size >= REMEMBERED_NAMES) termsByName.clear();
    const words = plainWordsOf(name);
    const compounds = pairsOf(words);
    if (words.length > 2 && SPACED_SCRIPT.test(name)) compounds.push(words.join(''));
    // Compounds seldom recur, so remembering their stems would cost more than it saves.
    terms = words.map(wordTerm).concat(compounds.map((compound) => termOf(stemmer(compound))));
    termsByName.set(name, terms);
  }
  return terms;
}

function termsOf(text: string): number[] {
  const terms: number[] = [];
  for (const name of text.match(NAME) ?? []) for (const term of termsOfName(name)) terms.push(term);
  return terms;
}

const definedTerms = (text: string): number[] =>
  definitionsIn(text).flatMap(({ name }) => [definitionTerm(name), ...termsOfName(name)]);

const NAMELESS = /^(index|mod|__init__|main|page|route|lib)$/;

/** What a file is called by: its name without extensions or the marks of a test, or its folder's for an index. */
export function titleOf(path: string): string {
  const name = nameOf(path).replace(/(?<=.)\..*$/s, '');
  const title = name.replace(/^tests?[-_](?=.)|(?<=.)([-_](tests?|spec)|Tests?|Spec)$/, '');
  return NAMELESS.test(title) ? nameOf(folderOf(path)) || title : title;
}

/** The term under which other files refer to this one. */
export const titleTerm = (path: string): number => wordTerm(plainWordsOf(titleOf(path)).join('') || path);

export function fileBags(path: string, text: string): Record<FileField, Bag> {
  return {
    name: bagOf(termsOf(titleOf(path))),
    path: bagOf(termsOf(path)),
    text: bagOf(termsOf(text.slice(0, TEXT_CHARACTERS))),
    symbols: bagOf(definedTerms(text)),
  };
}

const TRAILER_OR_LINK = /^[\w-]{1,30}-by:.*$|https?:\/\/\S+/gim;

export function messageBags({ subject, body }: Record<MessageField, string>): Record<MessageField, Bag> {
  const words = plainWordsOf(subject);
  return {
    subject: bagOf([...words, ...pairsOf(words)].map(wordTerm)),
    body: bagOf(termsOf(`${subject}\n${body.replace(TRAILER_OR_LINK, ' ')}`)),
  };
}
