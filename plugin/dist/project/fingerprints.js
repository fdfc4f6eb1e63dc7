import { statSync } from "node:fs";
import { readSource } from "./read.js";
import { digest } from "./text.js";
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2e3;
function statOf(absolute) {
  try {
    return statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function statPrint(root, path) {
  const now = Date.now();
  const stats = statOf(`${root}/${path}`);
  if (!stats) return void 0;
  const tick = stats.ctimeMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  if (now - stats.ctimeMs < tick || Math.abs(now - stats.mtimeMs) < tick) return void 0;
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
}
function readChanges(root, paths, known, onChange, maxBytes) {
  const fingerprints = /* @__PURE__ */ new Map();
  let same = true;
  for (const path of paths) {
    const [stat, before] = [statPrint(root, path), known.get(path)];
    if (stat && before?.stat === stat) {
      fingerprints.set(path, before);
      continue;
    }
    const source = readSource(root, path, maxBytes);
    const hash = source.skipped ?? digest(source.text).slice(0, 16);
    fingerprints.set(path, { stat, hash });
    same &&= before?.hash === hash && before.stat === stat;
    if (before?.hash !== hash) onChange(path, source);
  }
  const removed = [...known.keys()].filter((path) => !fingerprints.has(path));
  return { fingerprints: same && removed.length === 0 ? known : fingerprints, removed };
}
export {
  readChanges,
  statPrint
};
