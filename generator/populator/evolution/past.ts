import { GitFailure, gitBytes } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import { decode } from '../../base/project/encoding.js';
import type { Project } from '../../base/project/root.js';
import { loadLog } from '../../knowledge/evidence/history.js';
import type { Departure } from './detect/moves.js';
import type { Survey } from './model.js';

/** The files that have gone or moved since the taxonomy was settled, newest first. Undefined where git cannot tell. */
export async function readDepartures(
  project: Project,
  { fresh, files }: Pick<Survey, 'fresh' | 'files'>,
): Promise<Departure[] | undefined> {
  const state = await gitState(project);
  if (!state.usable || !state.head) return undefined;
  const live = new Set(files);
  const byHash = new Map(fresh.map((commit) => [commit.hash, commit]));
  const departures = new Map<string, Departure>();
  for (const path of await uncommittedPaths(project)) if (!live.has(path)) departures.set(path, { path });
  for (const { hash, files: changes } of fresh.length > 0 ? await loadLog(project, state.head) : []) {
    const commit = byHash.get(hash);
    for (const { path, status, from } of commit ? changes : []) {
      const old = status === 'D' ? path : from;
      if (!old || live.has(old) || departures.has(old)) continue;
      departures.set(old, { path: old, commit, to: from && path });
    }
  }
  return [...departures.values()];
}

/** A file's text at a commit; empty if it was not there. */
export async function textAt(project: Project, hash: string, path: string): Promise<string> {
  try {
    return decode(await gitBytes(project, ['cat-file', 'blob', `${hash}:./${path}`])).text;
  } catch (error) {
    if (error instanceof GitFailure) return '';
    throw error;
  }
}
