import { listCommits } from '../../base/git/log.js';
import { gitState, resolveCommits } from '../../base/git/state.js';
import { headerValue } from '../../base/markdown/header.js';
import { LIMITS } from '../../base/project/limits.js';
import type { Project } from '../../base/project/root.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';

/** Stands in the taxonomy while `As of` has moved on and some proposals are still open. */
export const BASELINE_HEADER = 'Proposals since';
export const FROM_THE_START = 'the start';

/** The last commit whose proposals have all been decided; none when the taxonomy was never compared with the history. */
export async function baselineOf(project: Project, taxonomy: Taxonomy, text: string): Promise<string | undefined> {
  const named = headerValue(text, BASELINE_HEADER) ?? taxonomy.asOf;
  if (!named || named === FROM_THE_START) return undefined;
  const [hash] = (await resolveCommits(project, [named])).values();
  if (hash) return hash;
  // Squashed away, or beyond the edge of a shallow clone. The taxonomy has seen at least what it cites.
  const cited = taxonomy.natures.flatMap(({ evidence }) => evidence);
  const { commits } = await loadHistory(project);
  return commits.find((commit) => cited.some((short) => commit.hash.startsWith(short)))?.hash;
}

/** The commits that `hash` does not hold. Undefined when this clone lacks it. */
export async function commitsSince(project: Project, hash: string): Promise<Commit[] | undefined> {
  const state = await gitState(project);
  const [full] = (await resolveCommits(project, [hash])).values();
  if (!full || !state.usable || !state.head) return undefined;
  const later = new Set(await listCommits(project, `${full}..${state.head}`, LIMITS.commits));
  return later.size === 0 ? [] : (await loadHistory(project)).commits.filter((commit) => later.has(commit.hash));
}
