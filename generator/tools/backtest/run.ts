import { counted } from '../../base/common/text.js';
import { GitFailure } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import type { Project } from '../../base/project/root.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { predictFiles, type RankedFile } from '../../knowledge/prediction/files.js';
import { evenSample } from '../../knowledge/prediction/scores.js';
import { fitBaselines } from './baselines.js';
import { companionFigures, type Figure, fileFigures, natureFigures } from './figures.js';
import { natureAgreement } from './natures.js';
import { corpusOf, findCut, loadPast, loadQuestions, type Past, type Question } from './replay.js';

export interface Measured {
  status: 'measured';
  /** The last commit that the model knew. */
  cut: string;
  learnedFrom: number;
  replayed: number;
  figures: Figure[];
  /** How far the figures can be trusted, and why some are left out. */
  notes: string[];
}

export type Backtest = Measured | { status: 'thin'; reason: string; figures: [] };

export interface BacktestOptions {
  /** At most this many changes are replayed, spread evenly over the newest fifth. */
  limit?: number;
  onProgress?: (message: string) => void;
}

export const DEFAULT_REPLAYED = 400;
const FEWEST_REPLAYED = 20;
const FEWEST_WITH_COMPANIONS = 10;
const FILES_RANKED = 20;

const thin = (reason: string): Backtest => ({ status: 'thin', reason, figures: [] });

function measure(
  past: Past,
  questions: Question[],
  onProgress: (message: string) => void,
): Pick<Measured, 'figures' | 'notes'> {
  const corpus = corpusOf(past);
  const baselines = fitBaselines(corpus);
  onProgress('Replaying requests');
  const { filesFor } = predictFiles(corpus);
  const ranked = new Map(questions.map(({ request }) => [request, filesFor(request, FILES_RANKED)]));
  const likelyFiles = (request: string): RankedFile[] => ranked.get(request) ?? [];
  const figures = fileFigures(questions, likelyFiles, baselines);
  // Two standard errors of a share near one half.
  const margin = (1 / Math.sqrt(questions.length)).toFixed(2);
  const notes = [
    `With ${counted(questions.length, 'change')}, a share may be off by about ${margin}.`,
    'The requests are commit subjects, written after the change, so real requests will probably score lower.',
  ];
  onProgress('Replaying changes with a file left out');
  const several = questions.filter(({ paths }) => paths.length > 1).length;
  if (several >= FEWEST_WITH_COMPANIONS) figures.push(...companionFigures(questions, corpus, baselines));
  else notes.push(`Companions and warnings are not measured: only ${several} of the changes had several files.`);
  onProgress('Discovering the natures of the past');
  const agreement = natureAgreement(past, questions, likelyFiles);
  if (agreement) figures.push(...natureFigures(agreement));
  notes.push(
    agreement
      ? 'The natures are drafts discovered from the earlier commits alone, not those of the taxonomy.'
      : 'Natures are not measured: the earlier commits show fewer than two.',
  );
  return { figures, notes };
}

/** Replays the newest fifth of the history against a model of the rest. It writes nothing, not even cache. */
export async function runBacktest(opened: Project, options: BacktestOptions = {}): Promise<Backtest> {
  const { limit = DEFAULT_REPLAYED, onProgress = () => {} } = options;
  const project = { ...opened, readOnly: true };
  onProgress('Reading the history');
  const [state, { absence, shallow }] = await Promise.all([gitState(project), loadHistory(project)]);
  if (absence || !state.usable || !state.head) return thin(absence ?? 'there is no history');
  try {
    const cut = await findCut(project, state.head);
    const past = await loadPast(project, cut);
    const all = await loadQuestions(project, cut, state.head, past.paths);
    if (all.length < FEWEST_REPLAYED) {
      const remedy = shallow ? '; this clone is shallow, and `git fetch --unshallow` brings the rest' : '';
      return thin(
        `its newest fifth has ${counted(all.length, 'change')} to replay, and ${FEWEST_REPLAYED} are needed${remedy}`,
      );
    }
    const questions = evenSample(all, limit);
    const counts = { learnedFrom: past.commits.length, replayed: questions.length };
    return { status: 'measured', cut, ...counts, ...measure(past, questions, onProgress) };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    return thin(`this clone lacks the files as they were earlier; use a full clone (${error.message})`);
  }
}
