import { existsSync } from "node:fs";
import { join } from "node:path";
import { withLock } from "../project/lock.js";
import { loadContext } from "./content/context.js";
import { rankKeyFiles, rankModules, scoreFiles } from "./key-files.js";
import { GRAPH_MAP, targetOf } from "./model.js";
import { filesOfModule } from "./snapshots.js";
import { readMaps } from "./store.js";
import { updateMap } from "./update.js";
const FILES = { least: 5, most: 20, bytes: 3e3 };
const MODULES = { least: 2, most: 5, bytes: 2e3 };
const MODULE_SHARE = 0.25;
const pathsWritten = (updates) => updates.filter(({ action }) => action === "written").map(({ map }) => map);
function updateMaps(project, targets, edit) {
  return withLock(project, async () => {
    let all = readMaps(project);
    const updates = [];
    for (const target of targets ?? [...all]) {
      const update = await updateMap(project, target, all, edit);
      updates.push(update);
      if (all.some(({ map }) => !existsSync(join(project.root, map)))) all = readMaps(project);
    }
    return updates;
  });
}
function updateKeyMaps(project, { natures, budgetBytes }) {
  return withLock(project, async () => {
    const { files, graph, commits } = await loadContext(project);
    const scores = scoreFiles(files, commits, graph, natures);
    if (scores.size === 0) return [];
    const all = readMaps(project);
    const moduleCount = Math.min(
      MODULES.most,
      Math.max(MODULES.least, Math.floor(budgetBytes * MODULE_SHARE / MODULES.bytes))
    );
    const modules = rankModules(scores).slice(0, moduleCount).map((folder) => targetOf("module", folder));
    const updates = [];
    for (const target of [...modules, GRAPH_MAP]) updates.push(await updateMap(project, target, all));
    let [mapped, spent] = [0, updates.reduce((sum, { bytes }) => sum + bytes, 0)];
    for (const { path, small } of rankKeyFiles(project.root, graph, scores)) {
      if (mapped >= FILES.most || mapped >= FILES.least && (small || spent + FILES.bytes > budgetBytes)) break;
      const update = await updateMap(project, targetOf("file", path), all);
      updates.splice(mapped, 0, update);
      if (update.action !== "skipped") mapped++;
      spent += update.bytes;
    }
    return updates;
  });
}
const writeKeyMaps = async (project, options) => pathsWritten(await updateKeyMaps(project, options));
async function refreshMaps(project, changedPaths) {
  const touched = readMaps(project).filter(
    ({ kind, source }) => kind === "file" ? changedPaths.includes(source) : (kind === "graph" ? changedPaths : filesOfModule(changedPaths, source)).length > 0
  );
  return touched.length > 0 ? pathsWritten(await updateMaps({ ...project }, touched)) : [];
}
export {
  refreshMaps,
  updateKeyMaps,
  updateMaps,
  writeKeyMaps
};
