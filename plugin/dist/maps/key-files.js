import { statSync } from "node:fs";
import { join } from "node:path";
import { inScope } from "../common/globs.js";
import { folderOf } from "../common/paths.js";
import { isTest, roleOf } from "../evidence/roles.js";
import { isCode } from "../graph/languages.js";
import { groupModules } from "../graph/modules.js";
import { importersOf } from "../graph/queries.js";
import { compareText } from "../project/text.js";
const HALF_LIFE_COMMITS = 300;
const FOCUSED_FILES = 8;
const CENTRALITY_WEIGHT = 0.4;
const NATURE_BONUS = 0.25;
const WORTH_MAPPING_BYTES = 4e3;
const BARREL_BYTES = 64;
const SHORTLIST = 200;
const MAPPED_ROLES = ["source", "template", "style", "schema", "migration"];
function scoreFiles(files, commits, graph, natures) {
  const churn = /* @__PURE__ */ new Map();
  for (const [age, commit] of commits.filter(({ bot }) => !bot).entries()) {
    const weight = 0.5 ** (age / HALF_LIFE_COMMITS) * Math.min(1, FOCUSED_FILES / commit.files.length);
    for (const { path } of commit.files) churn.set(path, (churn.get(path) ?? 0) + weight);
  }
  const code = files.filter((path) => isCode(path) && MAPPED_ROLES.includes(roleOf(path)) && !graph.skipped.has(path));
  const scaled = (measure) => {
    const values = code.map((path) => Math.sqrt(measure(path)));
    const most = values.reduce((a, b) => Math.max(a, b), 1);
    return values.map((value) => value / most);
  };
  const changed = scaled((path) => churn.get(path) ?? 0);
  const central = scaled((path) => importersOf(graph, path).filter((file) => !isTest(file)).length);
  const scores = new Map(code.map((path, i) => [path, (changed[i] ?? 0) + CENTRALITY_WEIGHT * (central[i] ?? 0)]));
  const busiest = code.filter((path) => churn.has(path)).sort((a, b) => (churn.get(b) ?? 0) - (churn.get(a) ?? 0));
  const hearts = natures.flatMap(({ paths }) => busiest.find(inScope(paths)) ?? []);
  for (const path of new Set(hearts)) scores.set(path, (scores.get(path) ?? 0) + NATURE_BONUS);
  return scores;
}
function rankKeyFiles(root, graph, scores) {
  const ranked = [...scores].sort(([a, first], [b, second]) => second - first || compareText(a, b)).slice(0, SHORTLIST);
  return ranked.map(([path, score]) => ({ path, score, size: statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0 })).filter(({ path, size }) => size > (graph.imports.get(path)?.length ?? 0) * BARREL_BYTES).sort((a, b) => b.score - a.score || b.size - a.size).map(({ path, size }) => ({ path, small: size < WORTH_MAPPING_BYTES })).sort((a, b) => Number(a.small) - Number(b.small));
}
function rankModules(scores) {
  const narrowed = (files) => {
    let folder = folderOf(files[0] ?? "");
    while (folder && !files.every((path) => path.startsWith(`${folder}/`))) folder = folderOf(folder);
    return folder || ".";
  };
  return groupModules([...scores.keys()]).filter(({ files }) => files.length > 1).map(({ files }) => ({ files, weight: files.reduce((sum, path) => sum + (scores.get(path) ?? 0) ** 2, 0) })).sort((a, b) => b.weight - a.weight).map(({ files }) => narrowed(files));
}
export {
  rankKeyFiles,
  rankModules,
  scoreFiles
};
