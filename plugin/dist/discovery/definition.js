import { addToTotal, sumOf } from "../common/collections.js";
import { isHousekeeping } from "../evidence/intent.js";
import { roleOf } from "../evidence/roles.js";
import { isFix } from "../evidence/setbacks.js";
import { requestOf } from "../evidence/words.js";
import { compareText } from "../project/text.js";
import { baseName, ENTRY_POINT, emptyNameTest } from "./names.js";
import { isFiller, keyOf } from "./phrases.js";
import { shareOf, weightByFile } from "./shares.js";
const TIDYING = /^(refactor|perf|simplif|clean|speed|optimi[sz]e)|^优化/i;
const AIMS = [
  ["Fix or extend", isFix],
  ["Tidy, speed up or extend", (subject) => TIDYING.test(subject)]
];
const COMPANIONS = [
  ["test", "tests"],
  ["docs", "docs"],
  ["translation", "translations"],
  ["style", "styles"],
  ["example", "an example"]
];
const USUALLY = 0.5;
const NAMED_PARTS = 3;
const PARTS_SHARE = 0.3;
const QUOTABLE = /^[\p{L}\p{N}][\p{L}\p{N} ,./'-]{9,59}$/u;
const aimOf = (members) => AIMS.find(([, test]) => shareOf(members, ({ commit }) => test(commit.subject)) >= USUALLY)?.[0] ?? "Extend or fix";
function partsOf({ seed, members }, files) {
  if (seed.by === "file") return ` in ${seed.key.split("/").at(-1)}`;
  const isEmpty = emptyNameTest(files);
  const ownNames = new Set(seed.key.split("/").map(keyOf));
  const isTelling = (name) => /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(name) && !isEmpty(name) && !ENTRY_POINT.test(name) && !isFiller(name) && !ownNames.has(keyOf(name));
  const work = [...weightByFile(members)].filter(([path]) => seed.files.has(path));
  const weights = /* @__PURE__ */ new Map();
  for (const [path, weight] of work) {
    const below = seed.by === "folder" ? path.slice(seed.key.length + 1).split("/") : [path];
    const part = below.map(baseName).find(isTelling);
    if (part) addToTotal(weights, part, weight);
  }
  const parts = [...weights].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, NAMED_PARTS);
  const isMuch = sumOf(parts, ([, weight]) => weight) >= PARTS_SHARE * sumOf(work, ([, weight]) => weight);
  return parts.length > 1 && isMuch ? ` (${parts.map(([part]) => part).join(", ")})` : "";
}
function companionsOf(members) {
  const usual = COMPANIONS.filter(
    ([role]) => shareOf(members, ({ files }) => files.some(({ path }) => roleOf(path) === role)) >= USUALLY
  );
  return usual.length > 0 ? `, usually with ${usual.slice(0, 2).map(([, words]) => words).join(" and ")}` : "";
}
function exampleOf(precedents) {
  const requests = precedents.map(({ commit }) => requestOf(commit.subject).replace(/\.$| \(#\d+\)$/, ""));
  const example = requests.find((text) => QUOTABLE.test(text) && !isHousekeeping(text));
  return example ? `, as in "${example}"` : "";
}
export {
  aimOf,
  companionsOf,
  exampleOf,
  partsOf
};
