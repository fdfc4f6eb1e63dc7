import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync
} from "node:fs";
import { errorCode } from "../project/errors.js";
import { foldersAbove, onDisk } from "./names.js";
import { readObject, scratchPath } from "./objects.js";
import { hasContent, isFileChange } from "./tree.js";
const OWNER_ACCESS = 448;
const LEADS_OUT = process.platform === "win32" ? /(^|[\\/])(\.\.|\.git)([\\/]|$)/i : /(^|\/)(\.\.|\.git)(\/|$)/i;
function makeWay(root, path) {
  for (const folder of foldersAbove(path)) {
    const stats = lstatSync(onDisk(root, folder), { throwIfNoEntry: false });
    if (!stats) mkdirSync(onDisk(root, folder));
    else if (!stats.isDirectory()) throw new Error(`${folder} is no longer a folder`);
  }
}
function putContent(project, path, { kind, mode, id }) {
  const bytes = readObject(project, id);
  if (!bytes) throw new Error("its earlier bytes were not kept");
  const [scratch, target] = [scratchPath(project), onDisk(project.root, path)];
  if (kind === "link") symlinkSync(bytes, scratch);
  else {
    writeFileSync(scratch, bytes);
    chmodSync(scratch, mode);
  }
  try {
    renameSync(scratch, target);
  } catch (error) {
    if (errorCode(error) !== "EXDEV" || kind === "link" || lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink())
      throw error;
    copyFileSync(scratch, target);
  }
}
function explain(error) {
  const code = errorCode(error);
  if (code === "EISDIR" || code === "ENOTEMPTY") return "a folder with files that are not covered is in its place";
  return code ? `the system refused (${code})` : error.message;
}
function restore(project, changes) {
  const { root } = project;
  const obstacles = /* @__PURE__ */ new Map();
  const attempt = (list, action) => {
    for (const change of list) {
      try {
        action(change);
      } catch (error) {
        if (isFileChange(change) || errorCode(error) !== "ENOTEMPTY") obstacles.set(change.path, explain(error));
      }
    }
  };
  const deepestFirst = changes.toReversed();
  attempt(changes, ({ path, after }) => {
    if (after?.kind === "folder" && ~after.mode & OWNER_ACCESS)
      chmodSync(onDisk(root, path), after.mode | OWNER_ACCESS);
  });
  attempt(deepestFirst, ({ path, before, after }) => {
    if (after?.kind === "folder" && before?.kind !== "folder") rmdirSync(onDisk(root, path));
    else if (hasContent(after) && !hasContent(before)) unlinkSync(onDisk(root, path));
  });
  attempt(changes, ({ path, before }) => {
    if (!before) return;
    if (LEADS_OUT.test(path)) throw new Error("it is not a path inside the project");
    makeWay(root, hasContent(before) ? path : `${path}/`);
    if (hasContent(before)) putContent(project, path, before);
  });
  attempt(deepestFirst, ({ path, before }) => {
    if (before?.kind === "folder" && !obstacles.has(path)) chmodSync(onDisk(root, path), before.mode);
  });
  return [...obstacles].map(([path, reason]) => ({ path, reason }));
}
export {
  restore
};
