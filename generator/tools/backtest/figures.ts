import { isBookkeeping } from '../../knowledge/evidence/roles.js';
import { predictCompanions } from '../../knowledge/prediction/companions.js';
import type { Corpus } from '../../knowledge/prediction/corpus.js';
import type { RankedFile } from '../../knowledge/prediction/files.js';
import { rounded, sum } from '../../knowledge/prediction/scores.js';
import type { Baselines } from './baselines.js';
import type { Question } from './replay.js';
import { type Agreement, omissionsIn, scoreOmissions, shareOf } from './scoring.js';

export interface Figure {
  name: string;
  /** What is measured, in a few words. */
  meaning: string;
  product: number;
  baselines: { name: string; value: number }[];
}

/** The product and its baselines, each by name. */
export interface Methods<Method> {
  product: Method;
  baselines: Record<string, Method>;
}

/** Changelogs and lockfiles are too easy to guess, so they count neither for nor against. */
const scoredPaths = (files: RankedFile[]): string[] =>
  files.map(({ path }) => path).filter((path) => !isBookkeeping(path));

function figure<Method>(
  name: string,
  meaning: string,
  methods: Methods<Method>,
  score: (method: Method) => number,
): Figure {
  return {
    name,
    meaning,
    product: rounded(score(methods.product)),
    baselines: Object.entries(methods.baselines).map(([name, method]) => ({ name, value: rounded(score(method)) })),
  };
}

export function fileFigures(
  questions: Question[],
  likelyFiles: (request: string) => RankedFile[],
  baselines: Baselines,
): Figure[] {
  const methods = { product: (request: string) => scoredPaths(likelyFiles(request)), baselines: baselines.files };
  const found = (rank: (request: string) => string[], depth: number): number[] =>
    questions.map(({ request, paths }) => {
      const first = rank(request).slice(0, depth);
      return shareOf(paths, (path) => first.includes(path));
    });
  return [
    figure('files hit@5', 'a changed file is among the first five', methods, (rank) =>
      shareOf(found(rank, 5), (share) => share > 0),
    ),
    figure(
      'files recall@10',
      'share of the changed files among the first ten',
      methods,
      (rank) => sum(found(rank, 10)) / questions.length,
    ),
  ];
}

export function companionFigures(questions: Question[], corpus: Corpus, baselines: Baselines): Figure[] {
  const omissions = questions.flatMap(omissionsIn);
  const { companionsOf, warningsFor } = predictCompanions(corpus);
  const answers = new Map(
    [...omissions.map(({ given }) => given), ...questions.map(({ paths }) => paths)].map((given) => [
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
      scoreOmissions(omissions, (given) => rank(given).slice(0, 3)),
    ),
    figure('warning recall', 'a file left out is warned about', warnings, (warn) => scoreOmissions(omissions, warn)),
    figure('warning false alarms', 'a complete change draws a warning; lower is better', warnings, (warn) =>
      shareOf(questions, ({ paths }) => warn(paths).length > 0),
    ),
  ];
}

export function natureFigures(methods: Methods<Agreement>): Figure[] {
  return [
    figure('natures kappa', 'words and files lead to the same nature, beyond chance', methods, ({ kappa }) => kappa),
    figure(
      'natures in top 3',
      'the files’ nature is among the words’ first three',
      methods,
      ({ inTopThree }) => inTopThree,
    ),
    figure(
      'natures largest share',
      'share of the changes in one nature; lower is better',
      { ...methods, baselines: {} },
      ({ largestShare }) => largestShare,
    ),
  ];
}
