import { sourceText } from '../project/read.js';
import type { Project } from '../project/root.js';
import { isSecretFile } from '../project/secrets.js';
import { readBlobs } from './blobs.js';
import { gitBytes, splitFields } from './run.js';

export interface TreeFile {
  path: string;
  /** Absent for a symbolic link. */
  blob?: string;
}

const BLOBS_AT_ONCE = 2000;

/** The files under the project's root as they were at a commit. Submodules are left out. */
export async function listTree(project: Project, commit: string): Promise<TreeFile[]> {
  const records = splitFields(await gitBytes(project, ['ls-tree', '-r', '-z', commit]));
  return records.flatMap((record) => {
    const [, mode, blob, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(record) ?? [];
    return path ? { path, blob: mode === '120000' ? undefined : blob } : [];
  });
}

/** Yields texts straight from git's objects. Secret, binary, huge and absent files are left out, as from a work tree. */
export async function* readTexts(
  project: Project,
  files: TreeFile[],
  maxBytes: number,
): AsyncGenerator<{ path: string; text: string }> {
  const allowed = files.filter(({ path, blob }) => blob && !isSecretFile(path));
  for (let from = 0; from < allowed.length; from += BLOBS_AT_ONCE) {
    const batch = allowed.slice(from, from + BLOBS_AT_ONCE);
    const ids = batch.map(({ blob = '' }) => blob);
    const contents = await readBlobs(project, ids, maxBytes);
    for (const [i, { path }] of batch.entries()) {
      const text = contents[i] && sourceText(contents[i]);
      if (text !== undefined) yield { path, text };
    }
  }
}
