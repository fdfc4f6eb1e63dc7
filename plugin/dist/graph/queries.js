import { addToGroup } from "../common/collections.js";
import { memoizedBy } from "../common/memo.js";
import { folderOf, nameOf } from "../common/paths.js";
import { isTest } from "../evidence/roles.js";
import { compareText } from "../project/text.js";
import { postOrder, reversed } from "./cycles.js";
import { isCode, languageOf } from "./languages.js";
import { sharedLength } from "./lookup.js";
import { moduleGraph } from "./modules.js";
const importersIn = memoizedBy((graph) => reversed(graph.imports));
const importersOf = (graph, path) => importersIn(graph).get(path) ?? [];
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
const TEST_FOLDER = /^((?:[^/]+\/)*?)(?:tests?|spec|__tests__)\//;
const FOLDER_NAMES = /^(index|mod|main|__init__)$/;
const isRunnableTest = (path) => isCode(path) && isTest(path) && !/(^|\/)(__init__|conftest)\.py$|(^|\/)(fixtures|testdata)\//.test(path);
function subjectOf(path) {
  const stem = nameOf(path).replace(/\.\w+$/, "").replace(TEST_AFFIX, "");
  return (FOLDER_NAMES.test(stem) ? nameOf(folderOf(path)) : stem).toLowerCase();
}
const testsBySubject = memoizedBy((files) => {
  const bySubject = /* @__PURE__ */ new Map();
  for (const file of files) if (isRunnableTest(file)) addToGroup(bySubject, subjectOf(file), file);
  return bySubject;
});
function testsNamedAfter(files, path) {
  const family = (file) => languageOf(file)?.reader ?? languageOf(file)?.name;
  const isAbove = (test) => path.startsWith(TEST_FOLDER.exec(test)?.[1] ?? `${folderOf(test)}/`.replace(/^\/$/, ""));
  const shared = (test) => folderOf(test).split("/").filter((part) => `/${path}`.includes(`/${part}/`)).length;
  const mirrors = (test) => nameOf(test) !== nameOf(path) || shared(test) >= test.split("/").length - 2;
  const named = (testsBySubject(files).get(subjectOf(path)) ?? []).filter(
    (test) => family(test) === family(path) && isAbove(test) && mirrors(test)
  );
  const closeness = (test) => shared(test) - test.split("/").length / 100;
  const best = named.reduce((most, test) => Math.max(most, closeness(test)), Number.NEGATIVE_INFINITY);
  return named.filter((test) => closeness(test) === best);
}
function testsFor(graph, files, paths) {
  const nearness = ({ path, via }) => sharedLength(folderOf(path), via);
  const candidates = [
    ...paths.map((path) => ({ path, reason: "is among the files", depth: 0 })),
    ...paths.filter((path) => !isTest(path)).flatMap(
      (path) => testsNamedAfter(files, path).map((test) => ({ path: test, reason: `is named after ${path}`, depth: 0 }))
    ),
    ...dependentsOf(graph, paths, TEST_DEPTH).sort((a, b) => a.depth - b.depth || nearness(b) - nearness(a)).map(({ path, depth, via }) => ({
      path,
      depth,
      reason: `imports ${via}${depth > 1 ? ", which depends on the change" : ""}`
    }))
  ];
  const tests = /* @__PURE__ */ new Map();
  for (const test of candidates) if (!tests.has(test.path) && isRunnableTest(test.path)) tests.set(test.path, test);
  return [...tests.values()];
}
export {
  dependentsOf,
  importersOf,
  isRunnableTest,
  leavesFirst,
  moduleGraph,
  testsFor
};
