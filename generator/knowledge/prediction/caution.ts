import { buildCorpus, type Corpus, pathAt } from './corpus.js';

/** Over many projects, fewer than one complete commit in twenty reaches this strength. */
const USUAL_THRESHOLD = 0.31;
/** No project's own threshold is lower. */
export const LOWEST_THRESHOLD = USUAL_THRESHOLD / 2;

/** A little over the aim of 0.05, which the pull towards the usual threshold makes up for. */
const FALSE_ALARMS = 0.055;
const REPLAYED = { most: 200, fewest: 40, share: 1 / 4 };

/** For a corpus, how strongly each companion of a change would be warned about. */
export type Strengths = (corpus: Corpus) => (paths: string[]) => number[];

/**
 * Projects differ widely in how often a complete change looks incomplete. This replays the newest commits against the
 * earlier ones, finds the strength that about one in twenty reached, and goes halfway there: so few are a noisy guide.
 */
export function warningThreshold(corpus: Corpus, strengthsIn: Strengths): number {
  const { changes } = corpus;
  const count = Math.min(REPLAYED.most, Math.floor(changes.length * REPLAYED.share));
  if (count < REPLAYED.fewest) return USUAL_THRESHOLD;
  const earlier = changes.slice(count).map(({ commit }) => commit);
  const strengthsFor = strengthsIn(buildCorpus(corpus.paths, corpus.files, earlier));
  const strongest = changes
    .slice(0, count)
    .filter(({ commit }) => !commit.bot)
    .map(({ files }) => Math.max(0, ...strengthsFor(files.map((file) => pathAt(corpus, file)))))
    .sort((a, b) => b - a);
  const reached = strongest[Math.floor(strongest.length * FALSE_ALARMS)] ?? USUAL_THRESHOLD;
  return (reached + USUAL_THRESHOLD) / 2;
}
