import { loadLog } from "../evidence/history.js";
import { GitFailure, gitBytes } from "../git/run.js";
import { gitState } from "../git/state.js";
import { uncommittedPaths } from "../git/work-tree.js";
import { decode } from "../project/encoding.js";
async function readDepartures(project, { fresh, files }) {
  const state = await gitState(project);
  if (!state.usable || !state.head) return void 0;
  const live = new Set(files);
  const byHash = new Map(fresh.map((commit) => [commit.hash, commit]));
  const departures = /* @__PURE__ */ new Map();
  for (const path of await uncommittedPaths(project)) if (!live.has(path)) departures.set(path, { path });
  for (const { hash, files: changes } of fresh.length > 0 ? await loadLog(project, state.head) : []) {
    const commit = byHash.get(hash);
    for (const { path, status, from } of commit ? changes : []) {
      const old = status === "D" ? path : from;
      if (!old || live.has(old) || departures.has(old)) continue;
      departures.set(old, { path: old, commit, to: from && path });
    }
  }
  return [...departures.values()];
}
async function textAt(project, hash, path) {
  try {
    return decode(await gitBytes(project, ["cat-file", "blob", `${hash}:./${path}`])).text;
  } catch (error) {
    if (error instanceof GitFailure) return "";
    throw error;
  }
}
export {
  readDepartures,
  textAt
};
