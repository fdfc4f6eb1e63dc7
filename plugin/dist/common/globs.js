import picomatch from "picomatch";
const GLOB_CHARACTERS = 1e3;
const WILDCARDS = 8;
const PATH_CHARACTERS = 4096;
const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
function patternsOf(entry) {
  const bare = entry.replace(/^\.?\/|\/$/g, "");
  if (bare === "." || bare === "") return ["^"];
  if (bare.length > PATH_CHARACTERS) return [];
  const literal = `^${escaped(bare)}(?:/|$)`;
  if (!isGlob(bare)) return [literal];
  const glob = bare.replace(/(?<!\\)[()]/g, "[$&]");
  return [literal, ...[glob, `${glob}/**`].map((form) => picomatch.makeRe(form, { dot: true, nonegate: true }).source)];
}
const isGlob = (entry) => entry.length <= GLOB_CHARACTERS && /[*?]|\{[^{}]*,/.test(entry) && entry.split(/\*+/).length <= WILDCARDS + 1;
const scopePatterns = (entries) => entries.flatMap(patternsOf);
const anyDepthPatterns = (entries) => scopePatterns(entries.flatMap((entry) => /\/./.test(entry) ? [entry] : [entry, `**/${entry}`]));
function matcherOf(patterns) {
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  return (path) => expressions.some((expression) => expression.test(path));
}
const inScope = (entries) => matcherOf(scopePatterns(entries));
const matchesAtAnyDepth = (entries) => matcherOf(anyDepthPatterns(entries));
function baseOf(entry) {
  const parts = entry.split("/").filter((part) => part !== "" && part !== ".");
  const firstGlob = parts.findIndex(isGlob);
  return (firstGlob < 0 ? parts : parts.slice(0, firstGlob)).join("/");
}
export {
  anyDepthPatterns,
  baseOf,
  inScope,
  isGlob,
  matcherOf,
  matchesAtAnyDepth,
  scopePatterns
};
