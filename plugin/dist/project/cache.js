import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { buildId } from "./installation.js";
import { STATE_DIR } from "./layout.js";
import { resolveInside } from "./paths.js";
import { ensureStateDir, writeInside } from "./write.js";
const cachePath = (name) => `${STATE_DIR}/cache/${name}.bin`;
function readCache(project, name) {
  try {
    const { build, value } = deserialize(readFileSync(resolveInside(project.root, cachePath(name))));
    return build === buildId() ? value : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(project, name, value) {
  if (project.readOnly) return;
  try {
    ensureStateDir(project.root);
    writeInside(project.root, cachePath(name), serialize({ build: buildId(), value }), { fsync: false });
  } catch {
  }
}
async function cached(project, name, key, compute) {
  const stored = readCache(project, name);
  if (stored?.key === key) return stored.value;
  const value = await compute();
  writeCache(project, name, { key, value });
  return value;
}
export {
  cached,
  readCache,
  writeCache
};
