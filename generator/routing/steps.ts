import type { Graph } from '../graph/model.js';
import { leavesFirst } from '../graph/queries.js';
import { oneLine } from '../project/text.js';
import type { Taxonomy } from '../taxonomy/model.js';
import { requireNature } from '../taxonomy/store.js';
import type { Step } from './model.js';
import { orderNatures } from './order.js';
import type { Part, Reading } from './parts.js';
import { expectedFiles, isGuess, onlyCandidates } from './reach.js';

const GOAL_CHARACTERS = 300;

export interface StepInputs {
  taxonomy: Taxonomy;
  graph: Graph;
  files: string[];
}

/** The parts of a request in the order of work. `whole` is the reading of all of it; `barred` are forbidden files. */
export function stepsOf(
  parts: Part[],
  whole: Reading,
  barred: string[],
  { taxonomy, graph, files }: StepInputs,
): Step[] {
  const ids = parts.map(({ nature }) => nature);
  const order = orderNatures(ids, taxonomy);
  return parts
    .toSorted((a, b) => order.indexOf(a.nature) - order.indexOf(b.nature))
    .map(({ nature: id, goal, reading }) => {
      const nature = requireNature(taxonomy, id);
      // "It breaks on my phone" names no place, so the rest of the request must.
      const expected = expectedFiles(reading.files.every(isGuess) ? whole.files : reading.files, nature);
      const paths =
        expected.length > 0 ? expected : onlyCandidates(files, nature).filter((path) => !barred.includes(path));
      const { executor, risk } = nature;
      return { nature: id, goal: oneLine(goal, GOAL_CHARACTERS), executor, risk, files: leavesFirst(graph, paths) };
    });
}
