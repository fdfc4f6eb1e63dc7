import { addToGroup } from "../common/collections.js";
import { isTest } from "../evidence/roles.js";
import { compareText } from "../project/text.js";
import { findCycles, reversed } from "./cycles.js";
import { isCode } from "./languages.js";
const LARGEST_SHARE = 1 / 3;
const HUBS = 10;
function groupModules(files) {
  function split(folder, members) {
    const [below, own] = [/* @__PURE__ */ new Map(), []];
    for (const file of members) {
      const slash = file.indexOf("/", folder.length + 1);
      if (slash < 0) own.push(file);
      else addToGroup(below, file.slice(0, slash), file);
    }
    const deeper = [...below].flatMap(
      ([path, held]) => held.length > files.length * LARGEST_SHARE ? split(path, held) : [{ path, files: held }]
    );
    return own.length > 0 ? [{ path: folder || ".", files: own }, ...deeper] : deeper;
  }
  return split("", files).sort((a, b) => b.files.length - a.files.length || compareText(a.path, b.path));
}
function moduleGraph(graph) {
  const files = [...graph.imports.keys()].filter((path) => isCode(path) && !isTest(path));
  const modules = groupModules(files);
  const moduleOf = new Map(modules.flatMap(({ path, files: held }) => held.map((file) => [file, path])));
  const imports = new Map(
    files.map((path) => [path, (graph.imports.get(path) ?? []).filter((to) => moduleOf.has(to))])
  );
  const edges = /* @__PURE__ */ new Map();
  const between = /* @__PURE__ */ new Map();
  for (const [file, targets] of imports) {
    const from = moduleOf.get(file) ?? "";
    for (const to of targets.map((target) => moduleOf.get(target) ?? "").filter((module) => module !== from)) {
      const edge = edges.get(`${from}\0${to}`) ?? { from, to, count: 0 };
      if (edge.count++ === 0) addToGroup(between, from, to);
      edges.set(`${from}\0${to}`, edge);
    }
  }
  return {
    modules,
    edges: [...edges.values()].sort(
      (a, b) => b.count - a.count || compareText(a.from, b.from) || compareText(a.to, b.to)
    ),
    hubs: [...reversed(imports)].map(([path, importers]) => ({ path, dependents: importers.length })).filter(({ dependents }) => dependents > 1).sort((a, b) => b.dependents - a.dependents || compareText(a.path, b.path)).slice(0, HUBS),
    cycles: findCycles(between),
    fileCycles: findCycles(imports)
  };
}
export {
  groupModules,
  moduleGraph
};
