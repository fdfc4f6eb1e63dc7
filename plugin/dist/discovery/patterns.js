import { compareText } from "../project/text.js";
import { memoized } from "./memo.js";
import { addTo, sum } from "./shares.js";
const UNSAFE = /[()[\]{}*?!|\\`"\p{Cc}]/u;
const NAME_WORD = /[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])/g;
const WORTHWHILE = 0.08;
const READABLE_LENGTH = 44;
function patternsOf(path) {
  const folders = path.split("/").map((segment) => UNSAFE.test(segment) ? "*" : segment);
  const name = folders.pop() ?? "";
  const here = folders.map((folder) => `${folder}/`).join("");
  const patterns = [`${here}${name}`];
  for (const [depth, folder] of folders.entries()) {
    if (folder !== "*") patterns.push(`${folders.slice(0, depth + 1).join("/")}/**`, `**/${folder}/**`);
  }
  if (name === "*") return patterns;
  patterns.push(`**/${name}`);
  const dot = name.lastIndexOf(".");
  const extension = dot > 0 ? name.slice(dot) : "";
  if (extension) patterns.push(`${here}*${extension}`, `**/*${extension}`);
  for (const depth of extension ? [1, 2] : []) {
    if (folders.length >= depth) patterns.push(`${folders.slice(0, depth).join("/")}/**/*${extension}`);
  }
  const base = name.slice(0, name.length - extension.length);
  for (const { 0: word, index } of base.matchAll(NAME_WORD)) {
    const separator = /[._-]/.test(name[index - 1] ?? "") ? 1 : 0;
    if (index === 0) patterns.push(`${here}${word}*`, `**/${word}*`);
    else if (index + word.length === base.length) patterns.push(`**/*${name.slice(index - separator)}`);
    else patterns.push(`**/*${word}*`);
  }
  return [...new Set(patterns)];
}
const indexPatterns = memoized((files) => {
  const ofPath = new Map(files.map((path) => [path, patternsOf(path)]));
  const filesOf = memoized((_pattern) => []);
  for (const [path, patterns] of ofPath) for (const pattern of patterns) filesOf(pattern).push(path);
  return { patternsOf: (path) => ofPath.get(path) ?? [], filesOf };
}, /* @__PURE__ */ new WeakMap());
function plainness(pattern) {
  if (pattern.startsWith("**/")) return pattern.endsWith("/**") || !pattern.slice(3).includes("*") ? 0.97 : 0.9;
  if (pattern.length > READABLE_LENGTH) return 0.96;
  if (pattern.endsWith("/**")) return 1;
  return pattern.includes("*") ? 0.98 : 0.99;
}
function pickGlobs(index, wanted, costOf, limit) {
  const gains = /* @__PURE__ */ new Map();
  for (const [path, gain] of wanted) for (const pattern of index.patternsOf(path)) addTo(gains, pattern, gain);
  const cost = memoized(
    (pattern) => sum(index.filesOf(pattern), (path) => wanted.has(path) ? 0 : costOf(path))
  );
  const picked = [];
  const covered = /* @__PURE__ */ new Set();
  let floor = 0;
  while (picked.length < limit) {
    let best = { pattern: "", value: floor };
    for (const [pattern, gain] of gains) {
      if (gain < best.value) continue;
      const value = (gain - cost(pattern)) * plainness(pattern);
      if (value > best.value || value === best.value && compareText(pattern, best.pattern) > 0 && best.pattern)
        best = { pattern, value };
    }
    if (!best.pattern) break;
    picked.push(best.pattern);
    floor ||= best.value * WORTHWHILE;
    for (const path of index.filesOf(best.pattern)) {
      const gain = covered.has(path) ? 0 : wanted.get(path);
      covered.add(path);
      if (gain) for (const pattern of index.patternsOf(path)) addTo(gains, pattern, -gain);
    }
  }
  const spelled = (pattern) => {
    const matched = index.filesOf(pattern).map((path) => index.patternsOf(path)[0] ?? path);
    const short = matched.length === 1 || matched.join("").length <= READABLE_LENGTH;
    return short && !/\/\*\*$|\*\.\w+$/.test(pattern) ? matched : [pattern];
  };
  return [...new Set(picked.flatMap(spelled))];
}
export {
  indexPatterns,
  pickGlobs,
  plainness
};
