import { loadHistory } from "../evidence/history.js";
import { listCommits } from "../git/log.js";
import { gitState, resolveCommits } from "../git/state.js";
import { headerValue } from "../markdown/header.js";
import { LIMITS } from "../project/limits.js";
const BASELINE_HEADER = "Proposals since";
const FROM_THE_START = "the start";
async function baselineOf(project, taxonomy, text) {
  const named = headerValue(text, BASELINE_HEADER) ?? taxonomy.asOf;
  if (!named || named === FROM_THE_START) return void 0;
  const [hash] = (await resolveCommits(project, [named])).values();
  if (hash) return hash;
  const cited = taxonomy.natures.flatMap(({ evidence }) => evidence);
  const { commits } = await loadHistory(project);
  return commits.find((commit) => cited.some((short) => commit.hash.startsWith(short)))?.hash;
}
async function commitsSince(project, hash) {
  const state = await gitState(project);
  const [full] = (await resolveCommits(project, [hash])).values();
  if (!full || !state.usable || !state.head) return void 0;
  const later = new Set(await listCommits(project, `${full}..${state.head}`, LIMITS.commits));
  return later.size === 0 ? [] : (await loadHistory(project)).commits.filter((commit) => later.has(commit.hash));
}
export {
  BASELINE_HEADER,
  FROM_THE_START,
  baselineOf,
  commitsSince
};
