import { isBookkeeping } from '../../knowledge/evidence/roles.js';
import { predictCompanions } from '../../knowledge/prediction/companions.js';
import type { Corpus } from '../../knowledge/prediction/corpus.js';
import type { RankedFile } from '../../knowledge/prediction/files.js';
import { rounded, sum } from '../../knowledge/prediction/scores.js';
import type { Baselines } from './baselines.js';
import type { Question } from './replay.js';
import { type Agreement, gapsIn, scoreGaps, shareOf } from './scoring.js';

export interface Figure {
  name: string;
  /** What is measured, in a few words. */
  meaning: string;
  product: number;
  baselines: { name: string; value: number }[];
}

/** The product and its baselines, each by name. */
export interface Contest<Method> {
  product: Method;
  baselines: Record<string, Method>;
}

/** Changelogs and lockfiles are too easy to guess, so they count neither for nor against. */
const scoredPaths = (files: RankedFile[]): string[] =>
  files.map(({ path }) => path).filter((path) => !isBookkeeping(path));

function figure<Method>(
  name: string,
  meaning: string,
  contest: Contest<Method>,
  score: (method: Method) => number,
): Figure {
  return {
    name,
    meaning,
    product: rounded(score(contest.product)),
    baselines: Object.entries(contest.baselines).map(([name, method]) => ({ name, value: rounded(score(method)) })),
  };
}

export function fileFigures(
  questions: Question[],
  likelyFiles: (request: string) => RankedFile[],
  baselines: Baselines,
): Figure[] {
  const contest = { product: (request: string) => scoredPaths(likelyFiles(request)), baselines: baselines.files };
  const found = (rank: (request: string) => string[], depth: number): number[] =>
    questions.map(({ request, paths }) => {
      const first = rank(request).slice(0, depth);
      return shareOf(paths, (path) => first.includes(path));
    });
  return [
    figure('files hit@5', 'a changed file is among the first five', contest, (rank) =>
      shareOf(found(rank, 5), (share) => share > 0),
    ),
    figure(
      'files recall@10',
      'share of the changed files among the first ten',
      contest,
      (rank) => sum(found(rank, 10)) / questions.length,
    ),
  ];
}

export function companionFigures(questions: Question[], corpus: Corpus, baselines: Baselines): Figure[] {
  const gaps = questions.flatMap(gapsIn);
  const { companionsOf, warningsFor } = predictCompanions(corpus);
  const answers = new Map(
    [...gaps.map(({ given }) => given), ...questions.map(({ paths }) => paths)].map((given) => [
      given,
      { companions: scoredPaths(companionsOf(given, 6)), warnings: scoredPaths(warningsFor(given)) },
    ]),
  );
  const companions = {
    product: (given: string[]) => answers.get(given)?.companions ?? [],
    baselines: baselines.companions,
  };
  const warnings = { product: (given: string[]) => answers.get(given)?.warnings ?? [], baselines: baselines.warnings };
  return [
    figure('companion hit@3', 'a file left out is among the first three companions', companions, (rank) =>
      scoreGaps(gaps, (given) => rank(given).slice(0, 3)),
    ),
    figure('warning recall', 'a file left out is warned about', warnings, (warn) => scoreGaps(gaps, warn)),
    figure('warning false alarms', 'a complete change draws a warning; lower is better', warnings, (warn) =>
      shareOf(questions, ({ paths }) => warn(paths).length > 0),
    ),
  ];
}

export function natureFigures(contest: Contest<Agreement>): Figure[] {
  return [
    figure('natures kappa', 'words and files lead to the same nature, beyond chance', contest, ({ kappa }) => kappa),
    figure(
      'natures in top 3',
      'the files’ nature is among the words’ first three',
      contest,
      ({ inTopThree }) => inTopThree,
    ),
    figure(
      'natures largest share',
      'share of the changes in one nature; lower is better',
      { ...contest, baselines: {} },
      ({ largestShare }) => largestShare,
    ),
  ];
}
