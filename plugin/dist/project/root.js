import { existsSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { NatureError } from "./errors.js";
import { TAXONOMY_FILE } from "./layout.js";
function* upwardsFrom(start) {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}
function openProject(directory, { here = false } = {}) {
  if (!statSync(resolve(directory), { throwIfNoEntry: false })?.isDirectory()) {
    throw new NatureError(`${directory} is not a folder.`, "Give -C the folder of a project.");
  }
  const cwd = realpathSync(resolve(directory));
  let root = here ? cwd : void 0;
  for (const folder of upwardsFrom(cwd)) {
    if (folder !== cwd && folder === homedir()) break;
    if (existsSync(join(folder, TAXONOMY_FILE))) root ??= folder;
    if (existsSync(join(folder, ".git"))) return { root: root ?? folder, cwd, gitTop: folder };
  }
  return { root: root ?? cwd, cwd };
}
const memos = /* @__PURE__ */ new WeakMap();
function once(project, key, compute) {
  const memo = memos.get(project) ?? /* @__PURE__ */ new Map();
  memos.set(project, memo);
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key);
}
export {
  once,
  openProject
};
