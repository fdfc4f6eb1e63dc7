import { basename } from "node:path";
import { runBacktest } from "../backtest/run.js";
import { discoverNatures } from "../discovery/discover.js";
import { loadMembership } from "../discovery/load.js";
import { recipeOf } from "../discovery/recipe.js";
import { loadHistory } from "../evidence/history.js";
import { findSetbacks } from "../evidence/setbacks.js";
import { loadGraph } from "../graph/load.js";
import { moduleGraph } from "../graph/modules.js";
import { listFiles } from "../project/files.js";
import { redactSecrets } from "../project/secrets.js";
import { recipeFacts } from "../render/recipe-facts.js";
import { readTaxonomy } from "../taxonomy/store.js";
import { hiddenCoupling } from "./coupling.js";
import { findingsOf, healthOf } from "./findings.js";
import { hotspotsOf } from "./hotspots.js";
import { dependencyMatrix } from "./matrix.js";
import { timelineOf } from "./timeline.js";
const RECENT_COMMITS = 1e3;
const HOTSPOTS_SHOWN = 12;
const REPLAYED = 200;
function periodOf(commits) {
  const times = commits.map(({ time }) => time);
  return [Math.min(...times), Math.max(...times)].map((time) => new Date(time * 1e3).toISOString().slice(0, 10)).join(" to ");
}
async function collectReport(project, onProgress) {
  const taxonomy = readTaxonomy(project);
  const [{ commits, absence }, files, graph] = await Promise.all([
    loadHistory(project),
    listFiles(project),
    loadGraph(project)
  ]);
  const known = taxonomy?.natures ?? discoverNatures({ commits, files }).map(({ nature }) => nature);
  const membership = await loadMembership(project, known);
  const [recent, setbacks, present] = [commits.slice(0, RECENT_COMMITS), findSetbacks(commits), new Set(files)];
  const reverted = new Set(setbacks.filter(({ kind }) => kind === "revert").map(({ change }) => change.hash));
  const natures = known.map(({ id, name, category, definition, risk, riskReason }) => {
    const [members, recipe] = [membership.membersOf(id), recipeOf(id, membership, commits, files)];
    return {
      ...{ id, name, category, risk, definition: redactSecrets(definition), riskReason: redactSecrets(riskReason) },
      commits: members.length,
      reverts: members.filter(({ hash }) => reverted.has(hash)).length,
      files: recipe.ingredients.map(({ path }) => path).filter((path) => present.has(path)),
      share: Math.round(
        100 * recent.filter((commit) => membership.ofCommit(commit) === id).length / (recent.length || 1)
      ),
      recipe: recipeFacts(recipe)
    };
  }).sort((a, b) => b.share - a.share);
  const modules = moduleGraph(graph);
  const observations = {
    recent: recent.length,
    natures,
    hotspots: hotspotsOf(recent, setbacks, files, graph),
    coupling: hiddenCoupling(recent, files, graph),
    fileCycles: modules.fileCycles,
    importing: modules.modules.flatMap((module) => module.files).filter((path) => graph.imports.get(path)?.length).length
  };
  return {
    project: taxonomy?.project ?? basename(project.root),
    files: files.length,
    commits: commits.length,
    recent: recent.length,
    period: commits.length > 0 ? periodOf(commits) : absence ?? "nothing has changed since the first commit",
    drafts: !taxonomy,
    natures,
    timeline: timelineOf(commits, natures, membership.ofCommit),
    hotspots: observations.hotspots.slice(0, HOTSPOTS_SHOWN),
    modules: dependencyMatrix(modules),
    coupling: observations.coupling,
    backtest: await runBacktest(project, { limit: REPLAYED, onProgress }),
    findings: findingsOf(observations),
    healthy: healthOf(observations)
  };
}
export {
  collectReport
};
