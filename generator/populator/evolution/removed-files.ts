import { readBlobs } from '../../base/git/blobs.js';
import { gitState } from '../../base/git/state.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import { decode } from '../../base/project/encoding.js';
import { LIMITS } from '../../base/project/limits.js';
import type { Project } from '../../base/project/root.js';
import { loadLog } from '../../knowledge/evidence/history.js';
import type { RemovedFile } from './detect/moves.js';
import type { ProjectState } from './model.js';

/** The files that have gone or moved since the taxonomy was settled, newest first. Undefined where git cannot tell. */
export async function readRemovedFiles(
  project: Project,
  { fresh, files }: Pick<ProjectState, 'fresh' | 'files'>,
): Promise<RemovedFile[] | undefined> {
  const state = await gitState(project);
  if (!state.usable || !state.head) return undefined;
  const live = new Set(files);
  const byHash = new Map(fresh.map((commit) => [commit.hash, commit]));
  const removedFiles = new Map<string, RemovedFile>();
  for (const path of await uncommittedPaths(project)) if (!live.has(path)) removedFiles.set(path, { path });
  for (const { hash, files: changes } of fresh.length > 0 ? await loadLog(project, state.head) : []) {
    const commit = byHash.get(hash);
    for (const { path, status, from } of commit ? changes : []) {
      const old = status === 'D' ? path : from;
      if (!old || live.has(old) || removedFiles.has(old)) continue;
      removedFiles.set(old, { path: old, commit, to: from && path });
    }
  }
  return [...removedFiles.values()];
}

/** A file's text at a commit; empty if it was not there. */
export async function textAt(project: Project, hash: string, path: string): Promise<string> {
  const [bytes] = await readBlobs(project, [`${hash}:./${path}`], LIMITS.documentBytes);
  return bytes ? decode(bytes).text : '';
}
