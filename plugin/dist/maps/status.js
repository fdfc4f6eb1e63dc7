import { existsSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "./inspect.js";
import { filesOfModule } from "./snapshots.js";
import { describes, readMaps, targetFor } from "./store.js";
async function locate(project, target, all) {
  const own = all.find((stored) => describes(stored, target));
  if (own) return { stored: own, ...await inspect(project, own, all) };
  for (const stored of all.filter(
    ({ kind, source }) => kind === target.kind && !existsSync(join(project.root, source))
  )) {
    const inspection = await inspect(project, stored, all);
    if (inspection.status.source === target.source) return { stored, ...inspection };
  }
  return { status: { ...target, state: "missing", sections: [], flaggedNotes: [] } };
}
async function statusOf(project, targets, all) {
  const statuses = [];
  for (const target of targets) statuses.push((await locate(project, target, all)).status);
  return statuses;
}
function mapStatus(project, paths) {
  const all = readMaps(project);
  return statusOf(project, paths?.map((path) => targetFor(project.root, path)) ?? all, all);
}
function mapsToRead(project, paths, scope) {
  const all = readMaps(project);
  const files = paths.flatMap((path) => all.filter(({ kind, source }) => kind === "file" && source === path));
  const modules = all.filter(
    ({ kind, source }) => kind === "module" && scope !== "file" && (paths.includes(source) || filesOfModule(paths, source).length > 0)
  ).sort((a, b) => b.source.length - a.source.length);
  const graph = all.filter(({ kind }) => kind === "graph" && scope === "project");
  return statusOf(project, [.../* @__PURE__ */ new Set([...files, ...modules, ...graph])], all);
}
export {
  locate,
  mapStatus,
  mapsToRead
};
