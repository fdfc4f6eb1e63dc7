import { lstatSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { NatureError } from "../project/errors.js";
import { resolveInside } from "../project/paths.js";
import { readSource } from "../project/read.js";
import { compareText } from "../project/text.js";
const DEEPEST = 6;
function hasEntry(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== void 0;
  } catch {
    return false;
  }
}
class Disk {
  constructor(root) {
    this.root = root;
  }
  root;
  #kinds = /* @__PURE__ */ new Map();
  kindOf(path) {
    const kind = this.#kinds.get(path) ?? this.#lookUp(path);
    this.#kinds.set(path, kind);
    return kind;
  }
  #lookUp(path) {
    if (!hasEntry(join(this.root, path))) return "missing";
    try {
      return statSync(resolveInside(this.root, path)).isDirectory() ? "folder" : "file";
    } catch (error) {
      return error instanceof NatureError ? "outside" : "unreadable";
    }
  }
  exists(path) {
    return ["file", "folder", "outside"].includes(this.kindOf(path));
  }
  /** The paths directly inside a folder, spelt as on disk. Undefined when it may not be listed. */
  list(folder) {
    if (this.kindOf(folder) !== "folder") return [];
    try {
      return readdirSync(join(this.root, folder)).sort(compareText).map((name) => posix.join(folder, name));
    } catch {
      return void 0;
    }
  }
  children(folder) {
    return this.list(folder) ?? [];
  }
  /** Everything below a folder that is not a folder itself, without hidden entries and installed packages. */
  below(folder, depth = DEEPEST) {
    return this.children(folder).filter((path) => !/(^|\/)(\.[^/]*|node_modules)$/.test(path)).flatMap((path) => this.kindOf(path) !== "folder" ? [path] : depth > 1 ? this.below(path, depth - 1) : []);
  }
  /** For a look at a neighbouring file: empty when it cannot be read. */
  peek(path) {
    return readSource(this.root, path).text ?? "";
  }
}
export {
  Disk
};
