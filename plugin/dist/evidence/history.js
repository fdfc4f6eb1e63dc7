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
  const commits = [];
  for (const { hash, time, author, subject, body, parentless, files: logged } of log) {
    const named = logged.map(({ path, status }) => ({ path: latestName.get(path) ?? path, status }));
    logged.forEach(({ from }, i) => {
      if (from) latestName.set(from, named[i]?.path ?? from);
    });
    const files = named.filter(({ path }) => !isArtifact(path));
    if (!parentless && files.length > 0)
      commits.push({ hash, time, author, subject, body, bot: BOT.test(author), files });
  }
  return commits;
}
async function loadLog(project, revision, limit = LIMITS.commits) {
  const stored = once(project, "log", () => readCache(project, "log") ?? { known: /* @__PURE__ */ new Map() });
  const state = await gitState(project);
  const query = state.usable && !state.shallow ? `${revision} ${limit} ${state.prefix}` : void 0;
  if (query && stored.last?.query === query) return stored.last.log;
  const { known } = stored;
  const hashes = await listCommits(project, revision, limit);
  const unread = hashes.filter((hash) => known.get(hash)?.parentless ?? true);
  const grew = unread.some((hash) => !known.has(hash));
  for (const commit of await readCommits(project, unread)) {
    known.set(commit.hash, { ...commit, subject: redactSecrets(commit.subject), body: redactSecrets(commit.body) });
  }
  const log = hashes.flatMap((hash) => known.get(hash) ?? []);
  const isNewLast = query && state.usable && revision === state.head && limit === LIMITS.commits;
  if (isNewLast) stored.last = { query, log };
  if (grew || isNewLast) {
    const kept = known.size > 2 * limit ? new Map(log.map((commit) => [commit.hash, commit])) : known;
    writeCache(project, "log", { known: kept, last: stored.last });
  }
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
