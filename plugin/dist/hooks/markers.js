import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { relative } from "node:path";
import { isGlob } from "../common/globs.js";
import { readPlanIfSound } from "../plan/store.js";
import { STATE_DIR } from "../project/layout.js";
import { resolveInside, toPosix } from "../project/paths.js";
import { ensureStateDir, writeInside } from "../project/write.js";
import { boundsOf } from "../steps/bounds.js";
import { labelOf } from "../steps/current.js";
import { isOpen, listRuns } from "../steps/records.js";
const GUARD_DIR = `${STATE_DIR}/guard`;
function guardOf(project, run, base) {
  const { id, verified } = run.record;
  const named = run.task.files.filter((entry) => !isGlob(entry));
  return {
    root: toPosix(relative(base, project.root)),
    top: toPosix(relative(base, project.gitTop ?? project.root)),
    step: id,
    label: labelOf(run),
    files: run.task.files,
    verified: verified && { at: verified.at, files: [.../* @__PURE__ */ new Set([...verified.files, ...named])] },
    ...boundsOf(project, run)
  };
}
function belongsTo(root, marker) {
  try {
    return JSON.parse(readFileSync(marker, "utf8")).root === root;
  } catch {
    return true;
  }
}
function syncFolder(project, base, guarded) {
  const folder = resolveInside(base, GUARD_DIR);
  const wanted = new Set(
    [...guarded].flatMap(([session, { record }]) => [`${session}.json`, `${session}.json.${record.id}`])
  );
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const marker = `${folder}/${name.replace(/\.json\..*/, ".json")}`;
    if (!wanted.has(name) && belongsTo(toPosix(relative(base, project.root)), marker)) {
      rmSync(`${folder}/${name}`, { force: true });
    }
  }
  for (const [session, run] of guarded) {
    ensureStateDir(base);
    writeInside(base, `${GUARD_DIR}/${session}.json`, JSON.stringify(guardOf(project, run, base)), { fsync: false });
  }
}
function syncMarkers(project) {
  const guarded = /* @__PURE__ */ new Map();
  for (const run of listRuns(project, readPlanIfSound(project)).filter(isOpen).toReversed()) {
    if (run.record.session) guarded.set(run.record.session, run);
  }
  for (const base of /* @__PURE__ */ new Set([project.root, project.gitTop ?? project.root])) syncFolder(project, base, guarded);
}
export {
  syncMarkers
};
