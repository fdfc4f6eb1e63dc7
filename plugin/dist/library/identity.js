import { git } from "../git/run.js";
import { gitState } from "../git/state.js";
import { toPosix } from "../project/paths.js";
import { digest } from "../project/text.js";
const PRINT_LENGTH = 16;
const HASH_PREFIX = 7;
const placeOf = (address) => address.trim().replace(/^\w+:\/\//, "").replace(/^[^/@]*@/, "").replace(":", "/").replace(/\/?(\.git)?\/?$/, "");
async function identityOf(project, { asOf, natures }) {
  const state = await gitState(project);
  const print = (text) => digest(`${text} ${state.usable ? state.prefix : ""}`).slice(0, PRINT_LENGTH);
  const cited = [asOf, natures.flatMap(({ evidence }) => evidence)[0], state.usable && state.head];
  const commits = cited.flatMap((hash) => hash ? [hash.slice(0, HASH_PREFIX)] : []);
  if (!state.usable || !state.head) return { marks: [placeOf(toPosix(project.root)), ...commits].map(print) };
  const remote = await git(project, ["config", "--get", "remote.origin.url"]);
  const places = [toPosix(project.gitTop ?? project.root), remote].map(placeOf).filter(Boolean);
  const first = state.shallow ? "" : await git(project, ["rev-list", "--first-parent", "--max-parents=0", state.head]);
  return { root: first ? print(first.trim()) : void 0, marks: [...places, ...commits].map(print) };
}
const sameProject = (a, b) => a.root && b.root ? a.root === b.root : a.marks.some((mark) => b.marks.includes(mark));
export {
  identityOf,
  sameProject
};
