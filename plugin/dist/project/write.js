import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { encodeExactly } from "./encoding.js";
import { STATE_DIR } from "./layout.js";
import { resolveInside } from "./paths.js";
const atomic = () => createRequire(import.meta.url)("write-file-atomic");
function writeInside(root, path, data, { fsync = true } = {}) {
  const absolute = resolveInside(root, path);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  if (existsSync(absolute) && readFileSync(absolute).equals(bytes)) return false;
  mkdirSync(dirname(absolute), { recursive: true });
  atomic().sync(absolute, bytes, { fsync });
  return true;
}
function writeDocument(root, file, text, original) {
  return writeInside(root, file, original ? encodeExactly({ ...original, text }, file) : text);
}
function ensureStateDir(root) {
  const ignore = `${STATE_DIR}/.gitignore`;
  if (!existsSync(resolveInside(root, ignore))) writeInside(root, ignore, "*\n");
}
export {
  ensureStateDir,
  writeDocument,
  writeInside
};
