import { existsSync, lstatSync, readdirSync } from "node:fs";
import { PLAN_FILE, STATE_DIR } from "../project/layout.js";
import { decodePath, foldersAbove, onDisk } from "./names.js";
const NEVER = /* @__PURE__ */ new Set([".git", ".hg", ".svn", STATE_DIR]);
const INSTALLED = /* @__PURE__ */ new Set(["node_modules", "__pycache__", ".terraform", ".gradle"]);
const FOREIGN_MARKS = [".git", "CACHEDIR.TAG", "pyvenv.cfg"];
const isPlan = (path) => path.replace(/\.\d+$/, "") === PLAN_FILE;
function identityOf(root, path) {
  try {
    const { ino, birthtimeMs } = lstatSync(onDisk(root, path));
    return `${ino} ${birthtimeMs}`;
  } catch {
    return path;
  }
}
function kindOf(entry) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "link" : void 0;
}
function listFolder(root, folder) {
  try {
    return readdirSync(onDisk(root, folder), { withFileTypes: true, encoding: "buffer" });
  } catch {
    return void 0;
  }
}
function withFolders(paths) {
  const all = new Set(paths);
  const parents = new Set(paths.map((path) => path.slice(0, path.lastIndexOf("/") + 1)));
  for (const parent of parents) for (const folder of foldersAbove(parent)) all.add(folder);
  return all;
}
function walk(root, coverage) {
  const result = { found: /* @__PURE__ */ new Map(), leftOut: [] };
  const known = withFolders(coverage.known);
  const watched = new Set(coverage.watched);
  const leadsToWatched = withFolders(coverage.watched);
  const leftIdentities = new Set(coverage.leftOut.values());
  const isOut = (path, name, kind) => {
    if (coverage.leftOut.has(path)) return true;
    if (known.has(path)) return false;
    if (kind !== "folder" && coverage.watchesFile(path)) return false;
    if (coverage.ignored.has(path)) return true;
    if (leftIdentities.size > 0 && leftIdentities.has(identityOf(root, path))) return true;
    if (kind !== "folder") return false;
    return INSTALLED.has(name) || FOREIGN_MARKS.some((mark) => existsSync(onDisk(root, `${path}/${mark}`)));
  };
  const visit = (folder, insideLeftOut) => {
    const entries = listFolder(root, folder);
    if (!entries) result.leftOut.push(folder);
    for (const entry of entries ?? []) {
      const name = decodePath(entry.name.toString("latin1"));
      const path = folder ? `${folder}/${name}` : name;
      const kind = kindOf(entry);
      if (!kind || NEVER.has(name) || isPlan(path)) continue;
      const out = !watched.has(path) && (insideLeftOut || isOut(path, name, kind));
      if (!out) result.found.set(path, kind);
      else if (!insideLeftOut) result.leftOut.push(path);
      if (kind === "folder" && (!out || leadsToWatched.has(path))) visit(path, out);
    }
  };
  visit("", false);
  return result;
}
export {
  identityOf,
  walk
};
