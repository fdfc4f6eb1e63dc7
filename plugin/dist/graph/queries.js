import { isTest } from "../evidence/roles.js";
import { compareText } from "../project/text.js";
import { postOrder, reversed } from "./cycles.js";
import { isCode, languageOf } from "./languages.js";
import { addTo, folderOf, nameOf, sharedLength, unique } from "./lookup.js";
import { moduleGraph } from "./modules.js";
const importers = /* @__PURE__ */ new WeakMap();
function importersOf(graph, path) {
  if (!importers.has(graph)) importers.set(graph, reversed(graph.imports));
  return importers.get(graph)?.get(path) ?? [];
}
function dependentsOf(graph, paths, maxDepth = Number.POSITIVE_INFINITY) {
  const seen = new Set(paths);
  const reached = [...seen].map((path) => ({ path, depth: 0, via: path }));
  for (const { path: via, depth } of reached) {
    if (depth >= maxDepth) break;
    for (const path of importersOf(graph, via).filter((importer) => !seen.has(importer))) {
      seen.add(path);
      reached.push({ path, depth: depth + 1, via });
    }
  }
  return reached.filter(({ depth }) => depth > 0).sort((a, b) => a.depth - b.depth || compareText(a.path, b.path));
}
function leavesFirst(graph, paths) {
  const wanted = new Set(paths);
  const importsOf = (path) => graph.imports.get(path) ?? [];
  const order = postOrder(paths, importsOf).filter((path) => wanted.has(path));
  return postOrder(order, (path) => importsOf(path).filter((target) => wanted.has(target)));
}
const TEST_DEPTH = 2;
const TEST_AFFIX = /^test_|[._-](?:tests?|spec)$|(?<=[a-z])(?:Tests?|Spec|IT)$/;
const FOLDER_NAMES = /^(index|mod|main|__init__)$/;
function subjectOf(path) {
  const stem = nameOf(path).replace(/\.\w+$/, "").replace(TEST_AFFIX, "");
  return (FOLDER_NAMES.test(stem) ? nameOf(folderOf(path)) : stem).toLowerCase();
}
const namedTests = /* @__PURE__ */ new WeakMap();
function testsNamedAfter(files, path) {
  if (!namedTests.has(files)) {
    const bySubject = /* @__PURE__ */ new Map();
    for (const file of files) if (isCode(file) && isTest(file)) addTo(bySubject, subjectOf(file), file);
    namedTests.set(files, bySubject);
  }
  const family = (file) => languageOf(file)?.reader ?? languageOf(file)?.name;
  const named = (namedTests.get(files)?.get(subjectOf(path)) ?? []).filter((test) => family(test) === family(path));
  const closeness = (test) => sharedLength(`${folderOf(test)}/`, `${folderOf(path)}/`) + test.split("/").filter((part) => path.includes(`/${part}/`)).length;
  const best = Math.max(...named.map(closeness));
  return named.filter((test) => closeness(test) === best);
}
function testsFor(graph, files, paths) {
  const reasons = /* @__PURE__ */ new Map();
  const add = (test, reason) => {
    if (!reasons.has(test) && isCode(test) && isTest(test) && !/(^|\/)(__init__|conftest)\.py$/.test(test))
      reasons.set(test, reason);
  };
  for (const path of paths) add(path, "is among the files");
  for (const path of unique(paths).filter((one) => !isTest(one))) {
    for (const test of testsNamedAfter(files, path)) add(test, `is named after ${path}`);
  }
  const nearness = ({ path, via }) => sharedLength(folderOf(path), via);
  const dependents = dependentsOf(graph, paths, TEST_DEPTH).sort(
    (a, b) => a.depth - b.depth || nearness(b) - nearness(a)
  );
  for (const { path, depth, via } of dependents)
    add(path, depth === 1 ? `imports ${via}` : `imports ${via}, which depends on the change`);
  return [...reasons].map(([path, reason]) => ({ path, reason }));
}
export {
  dependentsOf,
  importersOf,
  leavesFirst,
  moduleGraph,
  testsFor
};
