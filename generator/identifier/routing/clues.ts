import { sumOf } from '../../base/common/collections.js';
import { phraseKey } from '../../knowledge/discovery/labels.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import { isTelling } from '../../knowledge/discovery/phrases.js';
import { plainWordsOf, stem, wordsOf } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { addRows, rowOf, type Tallies } from './tallies.js';

export interface LikelyFile {
  path: string;
  /** The chance that the request changes it. */
  score: number;
}

/** What speaks for one nature. All but `signal` and `described` are logarithms. */
export interface Clues {
  /** Its share of past work. */
  usual: number;
  /** How much likelier the request's words make it. */
  words: number;
  /** Its share in the past of the likely files. */
  files: number;
  /** 1 when the request holds one of its signals. */
  signal: number;
  /** How many of the request's words its name and definition have, each split among the natures that have it. */
  described: number;
}

export interface Findings {
  clues: Clues;
  /** The strongest of each sort, for the explanation. */
  signal?: string;
  word?: { text: string; share: number; lift: number };
  file?: { path: string; weight: number };
}

/** How many past commits the usual shares count for, beside those that hold a word or changed a file. */
const WORD_SMOOTHING = 2;
const FILE_SMOOTHING = 0.5;
/** The chance that the change lies in none of the likely files. */
const ELSEWHERE = 0.02;
/** A share of less recent work than this is no reason to give. */
const CITABLE_USES = 1;

const total = (row: number[]): number => sumOf(row, (weight) => weight);

export function clueReader(
  natures: Nature[],
  membership: Membership,
  tallies: Tallies[],
): (request: string, likelyFiles: LikelyFile[]) => Findings[] {
  const width = natures.length;
  const work = addRows(tallies.map((part) => part.work));
  const [byWord, byFile] = [tallies.map(({ words }) => words), tallies.map(({ files }) => files)];
  const usual = work.map((weight) => (weight + 1) / (total(work) + width));
  const descriptions = natures.map(({ name, definition }) => new Set(wordsOf(`${name} ${definition}`)));
  const signals = natures.map((nature) =>
    nature.signals.map((text) => ({ text, key: phraseKey(text) })).filter(({ key }) => key.trim()),
  );

  const sharesOfFile = (path: string): number[] => {
    const matches = membership.ofPaths([path]);
    const all = sumOf(matches, ({ confidence }) => confidence) || 1;
    const past = rowOf(byFile, path, width);
    return natures.map(({ id }, i) => {
      const claimed = (matches.find((match) => match.id === id)?.confidence ?? 0) / all;
      return ((past[i] ?? 0) + FILE_SMOOTHING * claimed) / (total(past) + FILE_SMOOTHING);
    });
  };

  return (request, likelyFiles) => {
    const typed = new Map(plainWordsOf(request).map((text) => [stem(text), text]));
    const known = [...typed].flatMap(([word, text]) => {
      const row = rowOf(byWord, word, width);
      return row.length > 0 ? [{ text, row, uses: total(row) }] : [];
    });
    const citable = new Set(
      known.filter(({ text, uses }) => uses >= CITABLE_USES && isTelling(text)).map(({ text }) => text),
    );
    const files = likelyFiles.map(({ path, score }) => ({ path, score, shares: sharesOfFile(path) }));
    const chances = Math.max(
      1,
      sumOf(files, ({ score }) => score),
    );
    const phrases = phraseKey(request);

    return natures.map((_, i) => {
      const prior = usual[i] ?? 1;
      const words = known.map(({ text, row, uses }) => {
        const lift = Math.log(((row[i] ?? 0) + WORD_SMOOTHING * prior) / (uses + WORD_SMOOTHING) / prior);
        return { text, share: (row[i] ?? 0) / uses, lift };
      });
      const votes = files.map(({ path, score, shares }) => ({ path, weight: (score / chances) * (shares[i] ?? 0) }));
      const signal = signals[i]?.find(({ key }) => phrases.includes(key))?.text;
      const described = [...(descriptions[i] ?? [])].filter((word) => typed.has(word));
      const clues = {
        usual: Math.log(prior),
        // Words that come together repeat each other, so a long request is not that much surer than a short one.
        words: sumOf(words, ({ lift }) => lift) / Math.sqrt(Math.max(1, words.length)),
        files: Math.log(ELSEWHERE + sumOf(votes, ({ weight }) => weight)),
        signal: Number(signal !== undefined),
        described: Math.sqrt(
          sumOf(described, (word) => 1 / descriptions.filter((other) => other.has(word)).length ** 2),
        ),
      };
      const [word] = words.filter(({ text }) => citable.has(text)).sort((a, b) => b.lift - a.lift);
      const [file] = votes.sort((a, b) => b.weight - a.weight);
      return { clues, signal, word, file };
    });
  };
}
