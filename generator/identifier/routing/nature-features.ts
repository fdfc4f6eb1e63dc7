import { sumOf } from '../../base/common/collections.js';
import { phraseKey } from '../../knowledge/discovery/labels.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import { isTelling } from '../../knowledge/discovery/phrases.js';
import { plainWordsOf, stem, wordsOf } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { addRows, type HistoryWeights, rowOf } from './history-weights.js';

export interface ScoredFile {
  path: string;
  /** The chance that the request changes it. */
  score: number;
}

/** The inputs of the classifier for one nature. All but `signal` and `described` are logarithms. */
export interface NatureFeatures {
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

export interface NatureEvidence {
  features: NatureFeatures;
  /** The strongest of each sort, for the explanation. */
  signal?: string;
  word?: { text: string; share: number; lift: number };
  file?: { path: string; weight: number };
}

/** A word or file with few commits is pulled towards the usual shares, as if it had this many more commits of average kind. */
const WORD_SMOOTHING = 2;
const FILE_SMOOTHING = 0.5;
/** The chance that the change lies in none of the likely files. */
const ELSEWHERE = 0.02;
/** A word is cited as a reason only when its commits weigh at least this much. */
const CITABLE_USES = 1;

const total = (row: number[]): number => sumOf(row, (weight) => weight);

export function natureFeatureReader(
  natures: Nature[],
  membership: Membership,
  history: HistoryWeights[],
): (request: string, likelyFiles: ScoredFile[]) => NatureEvidence[] {
  const width = natures.length;
  const work = addRows(history.map((part) => part.work));
  const [byWord, byFile] = [history.map(({ words }) => words), history.map(({ files }) => files)];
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
      const features = {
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
      return { features, signal, word, file };
    });
  };
}
