import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { GitFailure, gitBytes } from "../git/run.js";
import { gitState } from "../git/state.js";
import { decode } from "../project/encoding.js";
import { isArtifact, STATE_DIR } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { readSource } from "../project/read.js";
import { textHash, toLf } from "../project/text.js";
import { ensureStateDir, writeInside } from "../project/write.js";
const hashOf = (text) => createHash("sha1").update(`blob ${Buffer.byteLength(text)}\0`).update(text).digest("hex").slice(0, 16);
const filesOfModule = (files, folder) => files.filter((path) => folder === "." ? !path.includes("/") : path.startsWith(`${folder}/`));
const listingOf = (members) => members.join("\n");
const snapshotPath = (map) => `${STATE_DIR}/map-snapshots/${textHash(map)}`;
function saveSnapshot({ root }, map, text) {
  ensureStateDir(root);
  writeInside(root, snapshotPath(map), text, { fsync: false });
}
function removeSnapshot({ root }, map) {
  rmSync(resolveInside(root, snapshotPath(map)), { force: true });
}
async function fromGit(project, { kind, source, map }, hash) {
  if (kind === "graph" || !(await gitState(project)).usable) return void 0;
  try {
    if (kind === "file") return toLf(decode(await gitBytes(project, ["cat-file", "blob", hash])).text);
    const commit = String(await gitBytes(project, ["rev-list", "-1", "HEAD", "--", map])).trim();
    const paths = String(await gitBytes(project, ["ls-tree", "-r", "-z", "--name-only", commit, "--", source])).split(
      "\0"
    );
    return listingOf(filesOfModule(paths.filter((path) => path && !isArtifact(path)).sort(), source));
  } catch (error) {
    if (error instanceof GitFailure) return void 0;
    throw error;
  }
}
async function loadSnapshot(project, target, hash) {
  if (!hash) return void 0;
  const saved = readSource(project.root, snapshotPath(target.map)).text;
  if (saved !== void 0 && hashOf(saved) === hash) return saved;
  const committed = await fromGit(project, target, hash);
  return committed !== void 0 && hashOf(committed) === hash ? committed : void 0;
}
export {
  filesOfModule,
  hashOf,
  listingOf,
  loadSnapshot,
  removeSnapshot,
  saveSnapshot
};
