import { buildCorpus, type Corpus, pathAt } from './corpus.js';

/** Over many projects, fewer than one complete commit in twenty reaches this strength. */
const USUAL_THRESHOLD = 0.31;
/** No project's own threshold is lower. */
export const LOWEST_THRESHOLD = USUAL_THRESHOLD / 2;

/** The aim is 0.05. This is a little more, because averaging with the usual threshold then lowers the rate. */
const FALSE_ALARMS = 0.055;
const REPLAYED = { most: 200, fewest: 40, share: 1 / 4 };

/** For a corpus, how strongly each companion of a change would be warned about. */
export type Strengths = (corpus: Corpus) => (paths: string[]) => number[];

/**
 * Projects differ widely in how often a complete change looks incomplete. This replays the newest commits against the
 * earlier ones, and finds the strength that about one in twenty of them reached. So few commits give a noisy figure, so
 * the threshold is the average of that strength and the usual one.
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
