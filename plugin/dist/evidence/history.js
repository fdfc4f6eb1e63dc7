import { listCommits, readCommits } from "../git/log.js";
import { GitFailure } from "../git/run.js";
import { gitState } from "../git/state.js";
import { readCache, writeCache } from "../project/cache.js";
import { isArtifact } from "../project/layout.js";
import { LIMITS } from "../project/limits.js";
import { once } from "../project/root.js";
import { redactSecrets } from "../project/secrets.js";
const BOT = /\[bot\]|^(dependabot|renovate|github[- ]actions|weblate|crowdin|greenkeeper)|[-_ ]bot$/i;
function toCommits(log) {
  const latestName = /* @__PURE__ */ new Map();
  return log.flatMap(({ parentless, files: logged, ...commit }) => {
    const named = logged.map(({ path, status, from }) => ({ path: latestName.get(path) ?? path, status, from }));
    for (const { path, from } of named) if (from) latestName.set(from, path);
    const files = named.filter(({ path }) => !isArtifact(path)).map(({ path, status }) => ({ path, status }));
    return parentless || files.length === 0 ? [] : [{ ...commit, bot: BOT.test(commit.author), files }];
  });
}
async function loadLog(project, revision, limit = LIMITS.commits) {
  const hashes = await listCommits(project, revision, limit);
  const known = once(project, "log", () => readCache(project, "log") ?? /* @__PURE__ */ new Map());
  const unread = hashes.filter((hash) => known.get(hash)?.parentless ?? true);
  const grew = unread.some((hash) => !known.has(hash));
  for (const commit of await readCommits(project, unread)) {
    known.set(commit.hash, { ...commit, subject: redactSecrets(commit.subject), body: redactSecrets(commit.body) });
  }
  const log = hashes.flatMap((hash) => known.get(hash) ?? []);
  if (grew) writeCache(project, "log", known.size > 2 * limit ? new Map(log.map((c) => [c.hash, c])) : known);
  return log;
}
async function readHistory(project, revision) {
  const state = await gitState(project);
  if (!state.usable) return { commits: [], shallow: false, absence: state.reason };
  if (!state.head) return { commits: [], shallow: false, absence: "the repository has no commits yet" };
  try {
    return { commits: toCommits(await loadLog(project, revision ?? state.head)), shallow: state.shallow };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    const absence = `this clone lacks objects that its history needs; use a full clone (${error.message})`;
    return { commits: [], shallow: state.shallow, absence };
  }
}
function loadHistory(project, revision) {
  return once(project, `history ${revision ?? ""}`, () => readHistory(project, revision));
}
export {
  loadHistory,
  loadLog,
  toCommits
};
