import { addToTotal, unique } from '../../base/common/collections.js';
import { plainWordsOf } from '../evidence/words.js';
import type { Corpus } from './corpus.js';
import { postingsOf } from './term-index.js';
import { wordTerm } from './terms.js';

/** A request of more than one sentence, such as a bug report. Its parts say different things about where to look. */
export interface Report {
  title: string;
  /** All that the writer said, the title included. */
  prose: string;
  /** Code, output and stack traces. */
  pasted: string;
}

export interface WeightedWord {
  word: string;
  term: number;
  /** Higher for a word that is rare in the project, repeated in the report, or in its title. */
  weight: number;
}

const IDENTIFIER = /[A-Za-z_]\w{1,80}/g;
/** Camel case, snake case, a call, a member, or anything in code marks. */
const WRITTEN_AS_CODE = /`[^`\n]{1,200}`|\b\w*(?:[a-z\d][A-Z]|_)\w*|\b\w+(?=\()|\b\w+(?:(?:\.|::|#)[A-Za-z_]\w*)+/g;
const QUOTED = /`([^`\n]{12,300})`|["“]([^"”\n]{12,300})["”]|(?<!\w)'([^'\n]{12,300})'/g;
/** Every example and every test of a project has the same imports. */
const IMPORT = /\b(import|require|include|using)\b \S+\s*($|[,;]|as |from )/;
/** A long paste is read from both ends: the command is at its start, and the cause of the failure at its end. */
const END_CHARACTERS = 3000;
const TITLE_WEIGHT = 3;
const MOST = { words: 50, names: 80, phrases: 150 };
/** A message is matched in short runs of words, since the values that were filled into it are not in the code. */
const PHRASE = { words: 3, characters: 14 };

const endsOf = (text: string): string =>
  text.length > 2 * END_CHARACTERS ? `${text.slice(0, END_CHARACTERS)}\n${text.slice(-END_CHARACTERS)}` : text;

export function weightedWords({ files }: Corpus, { title, prose, pasted }: Report): WeightedWord[] {
  const counts = new Map<number, number>();
  const spellings = new Map<number, string>();
  for (const [text, weight] of [
    [title, TITLE_WEIGHT],
    [endsOf(prose), 1],
    [endsOf(pasted), 0.5],
  ] as const) {
    for (const word of plainWordsOf(text)) {
      addToTotal(counts, wordTerm(word), weight);
      if (!spellings.has(wordTerm(word))) spellings.set(wordTerm(word), word);
    }
  }
  return [...counts]
    .map(([term, count]) => {
      const { documents, rarity } = postingsOf(files.text, term);
      return { term, word: spellings.get(term) ?? '', weight: documents.length > 0 ? rarity * Math.log1p(count) : 0 };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST.words);
}

const identifiersIn = (text: string): string[] => unique(text.match(IDENTIFIER) ?? []);
const codeNamesIn = (text: string): string[] => identifiersIn(text.match(WRITTEN_AS_CODE)?.join(' ') ?? '');

/** The names of code in each part. A plain word counts as one where the report also writes it as code. */
export function namesIn({ title, prose, pasted }: Report): Record<keyof Report, string[]> {
  const code = new Set([...codeNamesIn(`${title}\n${endsOf(prose)}`), ...codeNamesIn(endsOf(pasted))]);
  const isName = (word: string): boolean => code.has(word);
  const capitalised: string[] = title.match(/(?<=\w )[A-Z]\w+/g) ?? [];
  return {
    title: identifiersIn(title).filter((word) => isName(word) || capitalised.includes(word)),
    prose: identifiersIn(endsOf(prose)).filter(isName).slice(0, MOST.names),
    pasted: codeNamesIn(endsOf(pasted)).slice(0, MOST.names),
  };
}

/** Runs of words from what the report quotes or pastes, which may stand letter for letter in the code. */
export function quotedPhrases({ prose, pasted }: Report): string[] {
  const quotes = Array.from(endsOf(prose).matchAll(QUOTED), (match) => match[1] ?? match[2] ?? match[3] ?? '');
  const phrases = [
    ...quotes,
    ...endsOf(pasted)
      .split('\n')
      .filter((line) => !IMPORT.test(line))
      .reverse(),
  ].flatMap((line) =>
    (line.match(/[A-Za-z][a-z']*(?:,? [A-Za-z][a-z']*)+/g) ?? []).flatMap((run) => {
      const words = run.split(' ');
      return words.slice(PHRASE.words - 1).map((_, i) => words.slice(i, i + PHRASE.words).join(' '));
    }),
  );
  return unique(phrases.filter(({ length }) => length >= PHRASE.characters)).slice(0, MOST.phrases);
}
