import { isBookkeeping } from "../evidence/roles.js";
import { predictCompanions } from "../prediction/companions.js";
import { rounded, sum } from "../prediction/scores.js";
import { gapsIn, scoreGaps, shareOf } from "./scoring.js";
const scoredPaths = (files) => files.map(({ path }) => path).filter((path) => !isBookkeeping(path));
function figure(name, meaning, contest, score) {
  return {
    name,
    meaning,
    product: rounded(score(contest.product)),
    baselines: Object.entries(contest.baselines).map(([name2, method]) => ({ name: name2, value: rounded(score(method)) }))
  };
}
function fileFigures(questions, likelyFiles, baselines) {
  const contest = { product: (request) => scoredPaths(likelyFiles(request)), baselines: baselines.files };
  const found = (rank, depth) => questions.map(({ request, paths }) => {
    const first = rank(request).slice(0, depth);
    return shareOf(paths, (path) => first.includes(path));
  });
  return [
    figure(
      "files hit@5",
      "a changed file is among the first five",
      contest,
      (rank) => shareOf(found(rank, 5), (share) => share > 0)
    ),
    figure(
      "files recall@10",
      "share of the changed files among the first ten",
      contest,
      (rank) => sum(found(rank, 10)) / questions.length
    )
  ];
}
function companionFigures(questions, corpus, baselines) {
  const gaps = questions.flatMap(gapsIn);
  const { companionsOf, warningsFor } = predictCompanions(corpus);
  const answers = new Map(
    [...gaps.map(({ given }) => given), ...questions.map(({ paths }) => paths)].map((given) => [
      given,
      { companions: scoredPaths(companionsOf(given, 6)), warnings: scoredPaths(warningsFor(given)) }
    ])
  );
  const companions = {
    product: (given) => answers.get(given)?.companions ?? [],
    baselines: baselines.companions
  };
  const warnings = { product: (given) => answers.get(given)?.warnings ?? [], baselines: baselines.warnings };
  return [
    figure(
      "companion hit@3",
      "a file left out is among the first three companions",
      companions,
      (rank) => scoreGaps(gaps, (given) => rank(given).slice(0, 3))
    ),
    figure("warning recall", "a file left out is warned about", warnings, (warn) => scoreGaps(gaps, warn)),
    figure(
      "warning false alarms",
      "a complete change draws a warning; lower is better",
      warnings,
      (warn) => shareOf(questions, ({ paths }) => warn(paths).length > 0)
    )
  ];
}
function natureFigures(contest) {
  return [
    figure("natures kappa", "words and files lead to the same nature, beyond chance", contest, ({ kappa }) => kappa),
    figure(
      "natures in top 3",
      "the files’ nature is among the words’ first three",
      contest,
      ({ inTopThree }) => inTopThree
    ),
    figure(
      "natures largest share",
      "share of the changes in one nature; lower is better",
      { ...contest, baselines: {} },
      ({ largestShare }) => largestShare
    )
  ];
}
export {
  companionFigures,
  fileFigures,
  natureFigures
};
