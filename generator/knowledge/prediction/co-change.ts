import { addToTotal } from '../../base/common/collections.js';
import { extensionOf, folderOf } from '../../base/common/paths.js';
import { type Change, type Corpus, changesAt } from './corpus.js';
import { add, at, raise, type Scores, sum, zeroScores } from './scores.js';

const PAIR_SIGNALS = [
  'together',
  'confidence',
  'lateConfidence',
  'odds',
  'lateOdds',
  'support',
  'reverse',
  'streak',
] as const;
type PairSignal = (typeof PAIR_SIGNALS)[number];
type SetSignal = 'similarSets' | 'nearestSets' | 'completes';

export interface CoChange {
  scores: Record<PairSignal | SetSignal, Scores>;
  /** How many of the given files each past change held. */
  overlaps: Map<Change, number>;
}

/** Weighs a file's last few changes most, so that a new pairing shows long before it would in the whole history. */
const STREAK_DECAY = 0.75;

/** How often each file changed with each single one of the given files, measured in several ways. */
function pairSignals(corpus: Corpus, given: number[]): Record<PairSignal, Scores> {
  const scores = zeroScores(PAIR_SIGNALS, corpus.paths.length);
  for (const source of given) {
    const changes = changesAt(corpus, source);
    const activity = at(corpus.activity, source);
    const partners = new Map<number, { count: number; weight: number; streak: number }>();
    changes.forEach(({ files, weight }, order) => {
      for (const file of files) {
        if (file === source) continue;
        const pair = partners.get(file) ?? { count: 0, weight: 0, streak: 0 };
        partners.set(file, pair);
        pair.count++;
        pair.weight += weight;
        pair.streak += (1 - STREAK_DECAY) * STREAK_DECAY ** order;
        add(scores.together, file, weight / Math.sqrt(files.length - 1) / (activity + 1));
      }
    });
    for (const [file, pair] of partners) {
      raise(scores.confidence, file, pair.count / (changes.length + 1));
      raise(scores.lateConfidence, file, pair.weight / (activity + 0.5));
      raise(scores.odds, file, pair.count / (changes.length - pair.count + 0.7));
      raise(scores.lateOdds, file, pair.weight / (activity - pair.weight + 0.3));
      raise(scores.support, file, pair.count);
      raise(scores.reverse, file, pair.weight / (at(corpus.activity, file) + 0.5));
      raise(scores.streak, file, pair.streak);
    }
  }
  return scores;
}

const kindOf = (path: string): string => `${folderOf(path)}/*.${extensionOf(path)}`;

/**
 * A new file has no past, but the others of its type in its folder have: a migration goes with the model. Gives how
 * often each file changed along with the kinds of some paths.
 */
export function kindConfidenceIn(corpus: Corpus): (paths: string[]) => Scores {
  const kinds = corpus.paths.map(kindOf);
  const known = new Map<string, Map<number, number>>();

  function partnersOf(kind: string): Map<number, number> {
    const changes = new Set(corpus.changesOf.filter((_, file) => kinds[file] === kind).flat());
    const total = 1 + sum([...changes].map(({ weight }) => weight));
    const shares = new Map<number, number>();
    for (const { files, weight } of changes) {
      if (files.length > 1) for (const file of files) addToTotal(shares, file, weight / total);
    }
    known.set(kind, shares);
    return shares;
  }

  return (paths) => {
    const confidence = new Float64Array(corpus.paths.length);
    for (const kind of new Set(paths.map(kindOf))) {
      for (const [file, share] of known.get(kind) ?? partnersOf(kind)) raise(confidence, file, share);
    }
    return confidence;
  };
}

/** What history says of the files that go with the given ones. */
export function coChange(corpus: Corpus, given: number[]): CoChange {
  const overlaps = new Map<Change, number>();
  for (const change of given.flatMap((file) => changesAt(corpus, file))) {
    addToTotal(overlaps, change, 1);
  }
  const votes = (vote: (overlap: number, size: number) => number, doubt: number): Scores => {
    const scores = new Float64Array(corpus.paths.length);
    let total = doubt;
    for (const [{ files, weight }, overlap] of overlaps) {
      const amount = (0.05 + weight) * vote(overlap, files.length);
      total += amount;
      if (amount > 0) for (const file of files) add(scores, file, amount);
    }
    return scores.map((score) => score / total);
  };
  const jaccard = (overlap: number, size: number): number => overlap / (given.length + size - overlap);
  const scores = {
    ...pairSignals(corpus, given),
    similarSets: votes((overlap, size) => jaccard(overlap, size) ** 2, 0.1),
    nearestSets: votes((overlap, size) => (size > overlap ? jaccard(overlap, size - 1) ** 4 : 0), 0.1),
    completes: votes((overlap) => Number(overlap === given.length), 0.5),
  };
  return { scores, overlaps };
}
