import { addToTotal } from '../../base/common/collections.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import { type Corpus, changesAt, pathAt } from '../../knowledge/prediction/corpus.js';
import { add, at, best, blend, raise, type Scores } from '../../knowledge/prediction/scores.js';
import { bagOf, joinBags, search, type TermIndex, termOf } from '../../knowledge/prediction/term-index.js';

/** What plain methods make of the same past, each under its name. Answers are paths, best first. */
export interface Baselines {
  files: Record<string, (request: string) => string[]>;
  companions: Record<string, (given: string[]) => string[]>;
  warnings: Record<string, (given: string[]) => string[]>;
}

const ANSWERS = 10;
const COMMITS_CONSULTED = 20;
const RULE = { leastCount: 3, leastConfidence: 0.9 };

const termsOf = (text: string): number[] => wordsOf(text).map(termOf);
const indexOf = (texts: string[]): TermIndex => joinBags(texts.map((text) => bagOf(termsOf(text))));
const lookUp = (index: TermIndex, request: string): Scores => search(index, [...new Set(termsOf(request))]);

export function fitBaselines(corpus: Corpus): Baselines {
  const { paths, changes, activity } = corpus;
  const byPath = indexOf(paths);
  const bySubject = indexOf(changes.map(({ commit }) => commit.subject));
  const mostChanged = best(
    Float64Array.from(corpus.changesOf, ({ length }) => length),
    10 * ANSWERS,
  );

  const ranked = (files: number[], given: string[] = []): string[] =>
    [...new Set([...files, ...mostChanged])]
      .map((file) => pathAt(corpus, file))
      .filter((path) => !given.includes(path));

  function commitSearch(request: string): Scores {
    const likeness = lookUp(bySubject, request).map((score, age) => score * (1 + (changes[age]?.weight ?? 0)));
    const votes = new Float64Array(paths.length);
    for (const age of best(likeness, COMMITS_CONSULTED)) {
      const files = changes[age]?.files ?? [];
      for (const file of files) add(votes, file, at(likeness, age) / Math.sqrt(files.length));
    }
    return votes;
  }

  function fusion(request: string): Scores {
    const signals = [lookUp(byPath, request), commitSearch(request), activity.map(Math.sqrt)];
    return blend(
      paths.length,
      signals.map((signal) => [signal, 1]),
    );
  }

  function coChanged(given: string[]): { decayedSum: Scores; confidence: Scores } {
    const [decayedSum, confidence] = [new Float64Array(paths.length), new Float64Array(paths.length)];
    const sources = given.flatMap((path) => corpus.positions.get(path) ?? []);
    for (const source of sources) {
      const counts = new Map<number, number>();
      for (const { files, weight } of changesAt(corpus, source)) {
        for (const file of files.filter((other) => !sources.includes(other))) {
          addToTotal(counts, file, 1);
          add(decayedSum, file, weight / Math.sqrt(files.length - 1) / (at(activity, source) + 1));
        }
      }
      for (const [file, count] of counts) {
        if (count >= RULE.leastCount) raise(confidence, file, count / changesAt(corpus, source).length);
      }
    }
    return { decayedSum, confidence };
  }

  return {
    files: {
      'most changed': () => ranked([]),
      'commit search': (request) => ranked(best(commitSearch(request), ANSWERS)),
      fusion: (request) => ranked(best(fusion(request), ANSWERS)),
    },
    companions: {
      'most changed': (given) => ranked([], given),
      'decayed sum': (given) => ranked(best(coChanged(given).decayedSum, ANSWERS), given),
    },
    warnings: {
      'confidence 0.9': (given) => {
        const { confidence } = coChanged(given);
        return paths.filter((_, file) => at(confidence, file) >= RULE.leastConfidence);
      },
    },
  };
}
