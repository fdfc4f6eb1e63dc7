import { posix } from "node:path";
import { tally } from "../../common/collections.js";
import { inScope } from "../../common/globs.js";
const MOST_FILES = 0.8;
const MOST_HOPS = 5;
function movedGlob(glob, from, to) {
  if (glob === from) return to;
  const [before, after] = [from.split("/"), to.split("/")];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const carried = glob.replace(before.join("/"), () => after.join("/"));
  const retyped = glob.replace(/\.\w+$/, () => posix.extname(to));
  const beside = to.includes("/") ? `${posix.dirname(to)}/*${posix.extname(to)}` : to;
  return [carried, retyped].find((candidate) => inScope([candidate])(to)) ?? beside;
}
function generalised(globs) {
  const [first = [], ...others] = globs.map((glob) => glob.split("/"));
  const segments = first.map((segment, i) => others.every((other) => other[i] === segment) ? segment : "*");
  const common = segments.slice(0, segments.includes("*") ? segments.indexOf("*") : -1);
  const merged = others.every(({ length }) => length === first.length) ? segments : [...common, "**"];
  return merged.filter((segment) => !segment.includes("*")).length > 1 ? merged.join("/") : void 0;
}
function nextPlace(glob, departures) {
  const matches = inScope([glob]);
  const left = departures.filter(({ path, to }) => matches(path) && !(to && matches(to)));
  const moves = left.flatMap(({ path, to, commit }) => to ? [{ glob: movedGlob(glob, path, to), commit }] : []);
  const mainMove = tally(moves.map(({ commit }) => commit?.hash ?? ""))[0]?.name;
  const since = left.slice(0, left.findLastIndex(({ commit }) => commit?.hash === mainMove) + 1);
  const ranked = tally(moves.map((move) => move.glob));
  const [top] = ranked;
  if (!top || since.filter(({ to }) => !to).length > moves.length) return void 0;
  return top.count >= moves.length * MOST_FILES ? top.name : generalised(ranked.map(({ name }) => name)) ?? top.name;
}
function followMoves(glob, departures, files) {
  let place = glob;
  for (let hop = 0; place && hop < MOST_HOPS; hop++) {
    place = nextPlace(place, departures);
    if (place && files.some(inScope([place]))) return place;
  }
  return void 0;
}
export {
  followMoves
};
