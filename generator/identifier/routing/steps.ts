import { addToTotal } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Graph } from '../../knowledge/graph/model.js';
import { leavesFirst } from '../../knowledge/graph/queries.js';
import type { LikelyFile } from '../../knowledge/prediction/files.js';
import { rounded } from '../../knowledge/prediction/scores.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import type { Step } from './model.js';
import { orderNatures } from './order.js';
import type { RequestPart } from './parts.js';
import type { Reading } from './reader.js';
import { expectedFiles, isGuess, isNamed, onlyCandidates, usualCompanions } from './step-files.js';

const GOAL_CHARACTERS = 300;

export interface StepInputs {
  taxonomy: Taxonomy;
  graph: Graph;
  files: string[];
  commits: Commit[];
}

/** The parts of a request in the order of work. `whole` is the reading of all of it; no step gets a `forbidden` file. */
export function stepsOf(
  parts: RequestPart[],
  whole: Reading,
  forbidden: string[],
  { taxonomy, graph, files }: StepInputs,
): Step[] {
  const ids = parts.map(({ nature }) => nature);
  const order = orderNatures(ids, taxonomy);
  return parts
    .toSorted((a, b) => order.indexOf(a.nature) - order.indexOf(b.nature))
    .map(({ nature: id, goal, reading }) => {
      const nature = requireNature(taxonomy, id);
      // "It breaks on my phone" names no place, so the rest of the request must.
      const ranked = reading.files.every(isGuess) ? whole : reading;
      const expected = expectedFiles(ranked, nature);
      // Words may lead to the page while the nature's work lies in its stylesheet.
      const isPlaced =
        ranked.files.some(isNamed) || expected.some(nature.paths.length > 0 ? inScope(nature.paths) : Boolean);
      const own = isPlaced ? [] : onlyCandidates(files, nature).filter((path) => !forbidden.includes(path));
      const paths = [...expected, ...own];
      const { executor, risk } = nature;
      return { nature: id, goal: oneLine(goal, GOAL_CHARACTERS), executor, risk, files: leavesFirst(graph, paths) };
    });
}

/** Adds to each step what usually changes with the likeliest and the named of its files, unless another step has that. */
export function withCompanions(
  steps: Step[],
  likely: LikelyFile[],
  forbidden: string[],
  { graph, files, commits }: StepInputs,
): Step[] {
  const taken = new Set([...forbidden, ...steps.flatMap((step) => step.files)]);
  return steps.map((step) => {
    const own = likely.filter(({ path }) => step.files.includes(path));
    const companions = usualCompanions(own, commits, (path) => !taken.has(path) && files.includes(path));
    return companions.length > 0
      ? { ...step, files: leavesFirst(graph, [...new Set([...step.files, ...companions])]) }
      : step;
  });
}

/** One ranking for a request of several parts, in which each part's best file is near the top. */
export function likelyFilesOf(parts: RequestPart[], whole: Reading): LikelyFile[] {
  if (parts.length < 2) return whole.files;
  const rankings = [...parts.map(({ reading }) => reading.files), whole.files];
  const scores = new Map<string, number>();
  for (const { path, score } of rankings.flat()) addToTotal(scores, path, score / rankings.length);
  const surestFirst = rankings.flat().sort((a, b) => b.score - a.score);
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .flatMap(([path, score]) => {
      const file = surestFirst.find((other) => other.path === path);
      return file ? { ...file, score: rounded(score) } : [];
    });
}
