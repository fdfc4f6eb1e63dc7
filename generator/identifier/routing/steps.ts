import { inScope } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import { coChangesOf, goesTogether } from '../../knowledge/evidence/co-change.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Graph } from '../../knowledge/graph/model.js';
import { leavesFirst } from '../../knowledge/graph/queries.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { isNamed } from './hints.js';
import type { Step } from './model.js';
import { orderNatures } from './order.js';
import type { Reading, RequestPart } from './parts.js';
import { expectedFiles, isGuess, onlyCandidates } from './scope-and-risk.js';

const GOAL_CHARACTERS = 300;
const MOST_ANCHORS = 3;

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
      const ranked = reading.files.every(isGuess) ? whole.files : reading.files;
      const expected = expectedFiles(ranked, nature);
      // Words may lead to the page while the nature's work lies in its stylesheet.
      const isPlaced = ranked.some(isNamed) || expected.some(nature.paths.length > 0 ? inScope(nature.paths) : Boolean);
      const own = isPlaced ? [] : onlyCandidates(files, nature).filter((path) => !forbidden.includes(path));
      const paths = [...expected, ...own];
      const { executor, risk } = nature;
      return { nature: id, goal: oneLine(goal, GOAL_CHARACTERS), executor, risk, files: leavesFirst(graph, paths) };
    });
}

/** Adds to each step what usually changes with the likeliest and the named of its files, unless another step has that. */
export function withCompanions(
  steps: Step[],
  whole: Reading,
  forbidden: string[],
  { graph, files, commits }: StepInputs,
): Step[] {
  const taken = new Set([...forbidden, ...steps.flatMap((step) => step.files)]);
  return steps.map((step) => {
    const companions = whole.files
      .filter((file) => step.files.includes(file.path) && !isGuess(file))
      .filter((file, place) => place === 0 || isNamed(file))
      .slice(0, MOST_ANCHORS)
      .flatMap(({ path }) => coChangesOf(commits, path).filter(goesTogether).slice(0, 4))
      .map(({ path }) => path)
      .filter((path) => !taken.has(path) && files.includes(path));
    return companions.length > 0
      ? { ...step, files: leavesFirst(graph, [...new Set([...step.files, ...companions])]) }
      : step;
  });
}
