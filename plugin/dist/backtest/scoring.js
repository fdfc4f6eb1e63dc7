import { evenSample, sum } from "../prediction/scores.js";
const MOST_HIDDEN = 5;
function gapsIn({ paths }) {
  if (paths.length < 2) return [];
  const sample = evenSample(paths, MOST_HIDDEN);
  return sample.map((hidden) => ({
    hidden,
    given: paths.filter((path) => path !== hidden),
    weight: 1 / sample.length
  }));
}
const shareOf = (items, holds) => items.filter(holds).length / items.length;
function scoreGaps(gaps, answer) {
  const filled = gaps.filter(({ given, hidden }) => answer(given).includes(hidden));
  return sum(filled.map(({ weight }) => weight)) / sum(gaps.map(({ weight }) => weight));
}
function scoreNatures(verdicts) {
  const ids = [...new Set(verdicts.map(({ truth }) => truth))];
  const shareOfTruth = (id) => shareOf(verdicts, ({ truth }) => truth === id);
  const shareOfGuess = (id) => id ? shareOf(verdicts, ({ guesses }) => guesses[0] === id) : 0;
  const within = (depth) => shareOf(verdicts, ({ truth, guesses }) => truth !== void 0 && guesses.slice(0, depth).includes(truth));
  const chance = sum(ids.map((id) => shareOfTruth(id) * shareOfGuess(id)));
  return {
    kappa: chance < 1 ? (within(1) - chance) / (1 - chance) : 0,
    inTopThree: within(3),
    largestShare: Math.max(...ids.map(shareOfTruth))
  };
}
export {
  gapsIn,
  scoreGaps,
  scoreNatures,
  shareOf
};
