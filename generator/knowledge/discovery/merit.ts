import { addToTotal, sumOf } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { isAddition, subjectWords } from '../evidence/intent.js';
import { SCHEMA } from './kinds.js';
import { nameWordsOf, type Seed } from './seeds.js';
import { type Sample, shareOf, weightOf } from './shares.js';

/** How readily a maintainer would call such a group a kind of change, beside a plain folder's 1. */
const RECOGNITION = {
  schema: 6,
  registry: 5,
  extension: 3,
  staple: 2.8,
  supporting: 1.7,
  layer: 1.5,
  /** A factor, for a name that the commits' own subjects use. */
  spoken: 1.3,
  /** A factor, so that the folder wins where a word of paths picks the same files. */
  term: 0.95,
};
/** One file to which people keep adding entries, in nearly the same words. */
const REGISTRY = { commits: 8, share: 0.005, additions: 0.5, distinctness: 0.35 };
/** With neither a known kind nor words of its own, a group needs this many commits to be more than chance. */
const UNEXPLAINED = { commits: 12, distinctness: 0.15 };
/** A word of paths that subjects mostly use for other work is the project's name or the like. */
const MISLEADING = { uses: 10, precision: 0.3 };
/** A kind has died out unless a few of the newest commits are of it. */
const FRESH = { commits: 150, share: 0.25, members: 4, least: 0.2 };
/** The share of all work that makes a nature of a mere file or two, and of one among many siblings. */
const LEAST_SHARE = { fewFiles: 0.03, sibling: 0.1, siblingRegistry: 0.02 };
const FEW_FILES = 2;
const SPOKEN_SHARE = 0.2;
/** What a group is worth whose subjects do not stand out at all. */
const LEAST_DISTINCTNESS = 0.15;

const isSupporting = ({ kind }: Seed): boolean => kind?.roles?.includes('template') === false;

function recognitionOf(seed: Seed, distinctness: number, historyLength: number, share: number): number {
  const { by, kind, extension, members } = seed;
  if (kind === SCHEMA) return RECOGNITION.schema;
  if (kind?.staple) return RECOGNITION.staple;
  if (isSupporting(seed)) return RECOGNITION.supporting;
  // An extension point is spread over several folders, so here the word wins.
  if (extension || seed.additions) return RECOGNITION.extension * (by === 'term' ? 1 : RECOGNITION.term ** 2);
  const isRegistry =
    by === 'file' &&
    members.length >= Math.max(REGISTRY.commits, historyLength * REGISTRY.share) &&
    distinctness >= REGISTRY.distinctness &&
    shareOf(members, ({ commit }) => isAddition(commit.subject)) >= REGISTRY.additions;
  if (isRegistry && !(seed.sibling && share < LEAST_SHARE.siblingRegistry)) return RECOGNITION.registry;
  if (seed.sibling && share < LEAST_SHARE.sibling) return 0;
  if (!kind && seed.files.size <= FEW_FILES && share < LEAST_SHARE.fewFiles) return 0;
  if (!kind && members.length < UNEXPLAINED.commits && distinctness < UNEXPLAINED.distinctness) return 0;
  return (kind ? RECOGNITION.layer : 1) * (by === 'term' ? RECOGNITION.term : 1);
}

/** Judges a seed as a nature, whatever its size: recognisable, told by its words, self-contained and still going on. */
export function meritTest(samples: Sample[]): (seed: Seed) => number {
  const wordsIn = memoizedBy(({ commit }: Sample) => [...new Set(subjectWords(commit))]);
  const countIn = (group: Sample[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const sample of group) for (const word of wordsIn(sample)) addToTotal(counts, word, 1);
    return counts;
  };
  const [everywhere, total] = [countIn(samples), weightOf(samples)];
  const newest = new Set(samples.slice(0, Math.max(FRESH.commits, samples.length * FRESH.share)));

  /** How well the members' subjects tell them from the rest: each by its best word, without counting itself. */
  const distinctnessOf = (members: Sample[], inside: Map<string, number>): number => {
    const precision = (word: string): number => ((inside.get(word) ?? 0) - 1) / ((everywhere.get(word) ?? 0) + 1);
    const told = sumOf(
      members,
      (sample) => sample.weight * wordsIn(sample).reduce((best, word) => Math.max(best, precision(word)), 0),
    );
    const chance = members.length / (samples.length + 1);
    // Where one group is most of a history, its words cannot beat chance, and sharing them is all that it can show.
    const baseline = Math.min(chance, 0.5);
    return Math.max(0, (told / weightOf(members) - baseline) / (1 - baseline));
  };

  return (seed) => {
    const { members, by, key, kind, extension } = seed;
    const inside = countIn(members);
    const uses = everywhere.get(key) ?? 0;
    const misleads = uses >= MISLEADING.uses && (inside.get(key) ?? 0) < uses * MISLEADING.precision;
    if (by === 'term' && !kind && !extension && misleads) return 0;

    const distinctness = distinctnessOf(members, inside);
    const cohesion = isSupporting(seed) ? 1 : Math.sqrt(weightOf(members) / seed.touching);
    const freshness = Math.min(1, FRESH.least + members.filter((sample) => newest.has(sample)).length / FRESH.members);
    const isSpoken =
      !kind && nameWordsOf(seed).some((word) => (inside.get(word) ?? 0) >= members.length * SPOKEN_SHARE);
    const recognition =
      recognitionOf(seed, distinctness, samples.length, weightOf(members) / total) *
      (isSpoken ? RECOGNITION.spoken : 1);
    return recognition * (LEAST_DISTINCTNESS + distinctness) * cohesion * freshness;
  };
}
