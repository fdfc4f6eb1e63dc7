import { loadMembership } from "../discovery/load.js";
import { loadGraph } from "../graph/load.js";
import { dependentsOf, testsFor } from "../graph/queries.js";
import { listFiles } from "../project/files.js";
import { compareText } from "../project/text.js";
import { readTaxonomy } from "../taxonomy/store.js";
import { loadCompanions } from "./load.js";
function expand(files, existing, paths) {
  const expanded = paths.flatMap((path) => {
    if (existing.has(path)) return path;
    const inside = path === "." ? files : files.filter((file) => file.startsWith(`${path}/`));
    return inside.length > 0 ? inside : path;
  });
  return [...new Set(expanded)].sort(compareText);
}
async function loadImpactFinder(project) {
  const taxonomy = readTaxonomy(project);
  const [files, graph, predictor, membership] = await Promise.all([
    listFiles(project),
    loadGraph(project),
    loadCompanions(project),
    taxonomy && loadMembership(project, taxonomy.natures)
  ]);
  const existing = new Set(files);
  return (given, limit) => {
    const paths = expand(files, existing, given);
    const dependents = dependentsOf(graph, paths);
    const tests = testsFor(graph, files, paths).filter(({ path }) => existing.has(path));
    return {
      paths,
      absent: paths.filter((path) => !existing.has(path)),
      natures: paths.length > 0 ? membership?.ofPaths(paths).slice(0, limit) ?? [] : [],
      dependents: dependents.slice(0, limit).map((dependent) => ({ ...dependent, reason: `imports ${dependent.via}` })),
      tests: tests.slice(0, limit),
      companions: predictor.companionsOf(paths, limit),
      warnings: predictor.warningsFor(paths).slice(0, limit),
      totals: {
        dependents: dependents.length,
        directDependents: dependents.filter(({ depth }) => depth === 1).length,
        tests: tests.length
      }
    };
  };
}
export {
  loadImpactFinder
};
