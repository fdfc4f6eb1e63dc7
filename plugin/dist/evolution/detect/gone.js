import { inScope } from "../../common/globs.js";
import { globsOf } from "../model.js";
import { remove, update } from "../operations.js";
import { followMoves } from "./moves.js";
function deadGlobs(nature, files, departures) {
  const empty = globsOf(nature).filter((glob) => !files.some(inScope([glob])));
  return empty.flatMap((glob) => {
    if (!departures) return nature.paths.includes(glob) ? [{ glob, commits: [] }] : [];
    const matches = inScope([glob]);
    const left = departures.filter(({ path }) => matches(path));
    const commits = [...new Set(left.flatMap(({ commit }) => commit ?? []))];
    return left.length > 0 ? [{ glob, to: followMoves(glob, departures, files), commits }] : [];
  });
}
function mended(nature, dead) {
  const follow = (globs) => [
    ...new Set(globs.flatMap((old) => (dead.find(({ glob }) => glob === old) ?? { to: old }).to ?? []))
  ];
  return { ...nature, paths: follow(nature.paths), adds: follow(nature.adds) };
}
function findMoves({ id }, dead) {
  return dead.map(({ glob, to, commits }) => ({
    key: `gone ${glob}`,
    label: to ? `${glob} → ${to}` : `drop ${glob}`,
    reason: to ? `What was in ${glob} has moved to ${to}.` : `Nothing is left in ${glob}.`,
    commits,
    apply: (revision) => update(revision, mended(revision.nature(id), [{ glob, to, commits }]))
  }));
}
function findRetirement(nature, dead, files) {
  const { id, name } = nature;
  if (dead.length === 0 || dead.some(({ to }) => to) || files.some(inScope(globsOf(nature)))) return void 0;
  const globs = dead.map(({ glob }) => glob).join(", ");
  const finding = {
    key: `retire ${globs}`,
    label: "its paths are gone",
    reason: `Nothing is left in ${globs}.`,
    commits: [...new Set(dead.flatMap(({ commits }) => commits))],
    apply: (revision) => remove(revision, id)
  };
  return { id: `retire-${id}`, kind: "retire", nature: id, lead: `Retire ${name}`, findings: [finding] };
}
export {
  deadGlobs,
  findMoves,
  findRetirement,
  mended
};
