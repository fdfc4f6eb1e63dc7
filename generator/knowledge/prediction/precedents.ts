import type { SearchableCorpus } from './corpus.js';
import { neighboursIn } from './file-signals.js';
import { parseQuery } from './query.js';
import { rounded, sum } from './scores.js';
import { postingsOf } from './term-index.js';

export interface RankedPrecedent {
  hash: string;
  subject: string;
  /** From 0 to 1: how much of the request its message shares. */
  score: number;
}

const LEAST_LIKENESS = 0.15;

/** The past commits whose subjects are most like the request, each subject once. */
export function rankPrecedents(corpus: SearchableCorpus, request: string, limit: number): RankedPrecedent[] {
  const { words, pairs } = parseQuery(corpus, request);
  const { subject: index } = corpus.messages;
  const wholeRequest = sum([...words.keys()].map((term) => postingsOf(index, term).rarity));
  const subjects = new Set<string>();
  return neighboursIn(corpus, index, [...words.keys(), ...pairs])
    .map(({ change: { commit }, similarity }) => ({
      hash: commit.hash,
      subject: commit.subject,
      score: rounded(Math.tanh(similarity / wholeRequest)),
    }))
    .filter(({ subject, score }) => score >= LEAST_LIKENESS && !subjects.has(subject) && subjects.add(subject))
    .slice(0, limit);
}
