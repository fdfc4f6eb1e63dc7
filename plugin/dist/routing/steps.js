import { leavesFirst } from "../graph/queries.js";
import { oneLine } from "../project/text.js";
import { requireNature } from "../taxonomy/store.js";
import { orderNatures } from "./order.js";
import { expectedFiles, isGuess, onlyCandidates } from "./reach.js";
const GOAL_CHARACTERS = 300;
function stepsOf(parts, whole, barred, { taxonomy, graph, files }) {
  const ids = parts.map(({ nature }) => nature);
  const order = orderNatures(ids, taxonomy);
  return parts.toSorted((a, b) => order.indexOf(a.nature) - order.indexOf(b.nature)).map(({ nature: id, goal, reading }) => {
    const nature = requireNature(taxonomy, id);
    const expected = expectedFiles(reading.files.every(isGuess) ? whole.files : reading.files, nature);
    const paths = expected.length > 0 ? expected : onlyCandidates(files, nature).filter((path) => !barred.includes(path));
    const { executor, risk } = nature;
    return { nature: id, goal: oneLine(goal, GOAL_CHARACTERS), executor, risk, files: leavesFirst(graph, paths) };
  });
}
export {
  stepsOf
};
