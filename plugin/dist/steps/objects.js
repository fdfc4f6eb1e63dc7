import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { STATE_DIR } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { once } from "../project/root.js";
import { readBlobs } from "./git-view.js";
import { contentId, hasContent } from "./tree.js";
const BLOBS_AT_ONCE = 500;
function folderOf(project) {
  return once(project, "objects", () => {
    const folder = resolveInside(project.root, `${STATE_DIR}/objects`);
    mkdirSync(folder, { recursive: true, mode: 448 });
    return folder;
  });
}
function scratchPath(project) {
  const path = join(folderOf(project), `${process.pid}.part`);
  rmSync(path, { force: true });
  return path;
}
const hasObject = (project, id) => existsSync(join(folderOf(project), id));
function saveObject(project, bytes, { flush = false } = {}) {
  const id = contentId(bytes);
  const target = join(folderOf(project), id);
  if (statSync(target, { throwIfNoEntry: false })?.size === bytes.length) return id;
  const scratch = scratchPath(project);
  writeFileSync(scratch, bytes, { mode: 384, flush });
  renameSync(scratch, target);
  return id;
}
function readObject(project, id) {
  if (!hasObject(project, id)) return void 0;
  const bytes = readFileSync(join(folderOf(project), id));
  return contentId(bytes) === id ? bytes : void 0;
}
async function secureObjects(project, entries) {
  const ids = entries.filter(hasContent).flatMap(({ id, unread }) => unread || hasObject(project, id) ? [] : [id]);
  for (let at = 0; at < ids.length; at += BLOBS_AT_ONCE) {
    for (const bytes of await readBlobs(project, ids.slice(at, at + BLOBS_AT_ONCE))) saveObject(project, bytes);
  }
}
function removeObjectsBut(project, kept) {
  const folder = folderOf(project);
  for (const name of readdirSync(folder)) if (!kept.has(name)) rmSync(join(folder, name), { force: true });
}
export {
  hasObject,
  readObject,
  removeObjectsBut,
  saveObject,
  scratchPath,
  secureObjects
};
