import { compareText } from '../../generator/base/common/text.js';
import { gitState } from '../../generator/base/git/state.js';
import { openProject } from '../../generator/base/project/root.js';
import { companionShortlister } from '../../generator/knowledge/prediction/companion-features.js';
import type { SearchableCorpus } from '../../generator/knowledge/prediction/corpus.js';
import { shortlistFiles } from '../../generator/knowledge/prediction/file-features.js';
import { fileSignals } from '../../generator/knowledge/prediction/file-signals.js';
import type { Shortlist } from '../../generator/knowledge/prediction/network.js';
import { parseQuery } from '../../generator/knowledge/prediction/query.js';
import { evenSample } from '../../generator/knowledge/prediction/scores.js';
import { traitsOf } from '../../generator/knowledge/prediction/traits.js';
import { corpusOf, findCut, loadPast, loadQuestions, type Question } from '../../generator/tools/backtest/replay.js';
import { omissionsIn } from '../../generator/tools/backtest/scoring.js';

/** One question with its shortlist. */
export interface Example {
  features: string[];
  /** The features of each shortlisted file, row after row. */
  rows: Float32Array;
  /** For each file, its share of the right answer. What is left of 1 belongs to "none of these". */
  targets: number[];
  weight: number;
}

/** So that no project outweighs the others. */
const QUESTIONS_PER_CLONE = 400;
/** Some questions are asked again with little or no history, as in a young project or one without git. */
const THIN_HISTORIES = [0, 40];
const QUESTIONS_PER_THIN_HISTORY = 30;

function exampleOf(
  corpus: SearchableCorpus,
  { files, features }: Shortlist,
  answer: string[],
  weight: number,
): Example {
  const columns = Object.values(features);
  const rows = new Float32Array(files.length * columns.length);
  for (const [i, file] of files.entries())
    rows.set(
      columns.map((column) => column(file)),
      i * columns.length,
    );
  const targets = files.map((file) => Number(answer.includes(corpus.paths[file] ?? '')) / (answer.length || 1));
  return { features: Object.keys(features), rows, targets, weight };
}

function fileExamples(corpus: SearchableCorpus, questions: Question[]): Example[] {
  const traits = traitsOf(corpus);
  return questions.map(({ request, paths }) => {
    const query = parseQuery(corpus, request);
    return exampleOf(corpus, shortlistFiles(corpus, traits, query, fileSignals(corpus, query)), paths, 1);
  });
}

/** Each change once whole, and once with a file hidden. */
function companionExamples(corpus: SearchableCorpus, questions: Question[]): Example[] {
  const shortlistFor = companionShortlister(corpus);
  const missing = (given: string[], hidden: string[], weight: number): Example =>
    exampleOf(corpus, shortlistFor(given.toSorted(compareText)), hidden, weight);
  return questions.flatMap((question) => [
    missing(question.paths, [], 1),
    ...omissionsIn(question).map(({ given, hidden, weight }) => missing(given, [hidden], weight)),
  ]);
}

export type Ranker = 'file' | 'companion';

/** The questions of `nature backtest` on this clone. */
export async function examplesFrom(clone: string): Promise<Record<Ranker, Example[]>> {
  const project = { ...openProject(clone), readOnly: true };
  const state = await gitState(project);
  if (!state.usable || !state.head) throw new Error(`${clone} has no history.`);
  const cut = await findCut(project, state.head);
  const past = await loadPast(project, cut);
  const questions = await loadQuestions(project, cut, state.head, past.paths);
  const rounds = [
    { corpus: corpusOf(past), asked: evenSample(questions, QUESTIONS_PER_CLONE) },
    ...THIN_HISTORIES.map((length) => ({
      corpus: corpusOf({ ...past, commits: past.commits.slice(0, length) }),
      asked: evenSample(questions, QUESTIONS_PER_THIN_HISTORY),
    })),
  ];
  return {
    file: rounds.flatMap(({ corpus, asked }) => fileExamples(corpus, asked)),
    companion: rounds.flatMap(({ corpus, asked }) => companionExamples(corpus, asked)),
  };
}
