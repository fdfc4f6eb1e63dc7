import { addToTotal, sumOf } from "../common/collections.js";
import { memoized } from "../common/memo.js";
import { plainness, READABLE_LENGTH } from "./patterns.js";
const WORTHWHILE = 0.08;
const EXACT = 0.1;
const MARGIN = 1.25;
function choose(index, wanted, cost, limit, tolerance) {
  const gains = /* @__PURE__ */ new Map();
  for (const [path, gain] of wanted) for (const pattern of index.patternsOf(path)) addToTotal(gains, pattern, gain);
  const open = new Map(wanted);
  const choice = { globs: [], value: 0 };
  let floor = 0;
  while (choice.globs.length < limit) {
    let best = { pattern: "", value: floor };
    gains.forEach((gain, pattern) => {
      if (gain < best.value || cost(pattern) > gain * tolerance) return;
      const value = (gain - cost(pattern)) * plainness(pattern);
      const isInner = value === best.value && best.pattern !== "" && pattern.length > best.pattern.length;
      if (value > best.value || isInner) best = { pattern, value };
    });
    if (!best.pattern) break;
    floor ||= best.value * WORTHWHILE;
    choice.globs.push(best.pattern);
    choice.value += best.value - floor / 2;
    for (const path of index.filesOf(best.pattern)) {
      const gain = open.get(path);
      if (gain) for (const pattern of index.patternsOf(path)) addToTotal(gains, pattern, -gain);
      open.delete(path);
    }
  }
  return choice;
}
function spelledOut(index, glob) {
  const matched = index.filesOf(glob).map((path) => index.patternsOf(path)[0] ?? path);
  const isShort = matched.length === 1 || matched.join("").length <= READABLE_LENGTH;
  return isShort && !/\/\*\*$|\*\.\w+$/.test(glob) ? matched : [glob];
}
function pickGlobs(index, wanted, costOf, limit) {
  const cost = memoized(
    (pattern) => sumOf(index.filesOf(pattern), (path) => wanted.has(path) ? 0 : costOf(path))
  );
  const [exact, wide] = [choose(index, wanted, cost, limit, EXACT), choose(index, wanted, cost, limit, 1)];
  const { globs } = exact.value > wide.value * MARGIN ? exact : wide;
  return [...new Set(globs.flatMap((glob) => spelledOut(index, glob)))];
}
export {
  pickGlobs
};
