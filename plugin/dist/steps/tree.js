import { createHash } from "node:crypto";
import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { readCache, writeCache } from "../project/cache.js";
import { errorCode } from "../project/errors.js";
import { statPrint } from "../project/fingerprints.js";
import { isArtifact } from "../project/layout.js";
import { compareText, digest } from "../project/text.js";
import { onDisk } from "./names.js";
const MAX_FILE_BYTES = 256 * 1024 * 1024;
const contentId = (bytes) => createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
function readContent(root, path, kind) {
  return kind === "link" ? readlinkSync(onDisk(root, path), "buffer") : readFileSync(onDisk(root, path));
}
function readEntry(root, path, kind) {
  let unread = { kind, mode: 0, id: "", unread: true };
  try {
    const stats = lstatSync(onDisk(root, path));
    const mode = kind === "link" ? 0 : stats.mode & 4095;
    if (kind === "folder") return { kind, mode, id: "" };
    unread = { ...unread, mode, id: `${stats.size} ${stats.mtimeMs}` };
    return stats.size > MAX_FILE_BYTES ? unread : { kind, mode, id: contentId(readContent(root, path, kind)) };
  } catch (error) {
    return errorCode(error) === "ENOENT" ? void 0 : unread;
  }
}
function readTree(project, found) {
  const earlier = readCache(project, "tree");
  const seen = /* @__PURE__ */ new Map();
  const tree = /* @__PURE__ */ new Map();
  let news = 0;
  for (const [path, kind] of found) {
    const print = kind === "file" ? statPrint(project.root, path) : void 0;
    const known = earlier?.get(path);
    const entry = print && known?.print === print ? known.entry : readEntry(project.root, path, kind);
    if (!entry) continue;
    tree.set(path, entry);
    if (print) seen.set(path, { print, entry });
    if (print && entry !== known?.entry) news++;
  }
  if (news > 0) writeCache(project, "tree", seen);
  return tree;
}
const sameEntry = (a, b) => a?.kind === b?.kind && a?.mode === b?.mode && a?.id === b?.id;
const hasContent = (entry) => entry !== void 0 && entry.kind !== "folder";
const isFileChange = ({ before, after }) => hasContent(before) || hasContent(after);
function compareTrees(before, after) {
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((path) => !sameEntry(before.get(path), after.get(path))).sort(compareText).map((path) => ({ path, before: before.get(path), after: after.get(path) }));
}
function treePrint(tree) {
  const lines = [];
  for (const [path, { kind, mode, id }] of tree) {
    if (kind !== "folder" && !isArtifact(path)) lines.push(`${path}\0${mode} ${id}`);
  }
  return digest(lines.sort().join("\0")).slice(0, 16);
}
export {
  MAX_FILE_BYTES,
  compareTrees,
  contentId,
  hasContent,
  isFileChange,
  readContent,
  readTree,
  sameEntry,
  treePrint
};
