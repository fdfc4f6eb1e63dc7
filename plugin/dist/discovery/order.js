import { SCHEMA } from "./kinds.js";
import { shareOf } from "./shares.js";
const TIED = 0.35;
const MOST_PREDECESSORS = 2;
function stageOf({ seed: { kind } }) {
  if (kind === SCHEMA) return 0;
  if (!kind?.roles || kind.roles.includes("template")) return 1;
  return kind.roles.includes("translation") || kind.roles.includes("docs") ? 2 : void 0;
}
const reach = (from, to) => shareOf(from.members, ({ files }) => files.some(({ path }) => to.seed.files.has(path)));
function predecessorsOf(group, groups) {
  const stage = stageOf(group) ?? 0;
  return groups.filter((other) => stageOf(other) === stage - 1).map((other) => ({ other, tie: reach(other, group) })).filter(({ tie }) => tie >= TIED).sort((a, b) => b.tie - a.tie).slice(0, MOST_PREDECESSORS).map(({ other }) => other);
}
export {
  predecessorsOf
};
