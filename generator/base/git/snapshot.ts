import { sourceText } from '../project/read.js';
import type { Project } from '../project/root.js';
import { isSecretFile } from '../project/secrets.js';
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

const linesOf = (files: TreeFile[]): { input: string } => ({ input: files.map(({ blob }) => `${blob}\n`).join('') });

/** Yields texts straight from git's objects. Secret, binary, huge and absent files are left out, as from a work tree. */
export async function* readTexts(
  project: Project,
  files: TreeFile[],
  maxBytes: number,
): AsyncGenerator<{ path: string; text: string }> {
  const allowed = files.filter(({ path, blob }) => blob && !isSecretFile(path));
  const sizes = String(await gitBytes(project, ['cat-file', '--batch-check=%(objectsize)'], linesOf(allowed))).split(
    '\n',
  );
  const wanted = allowed.map((file, i) => ({ ...file, size: Number(sizes[i]) })).filter(({ size }) => size <= maxBytes);
  for (let from = 0; from < wanted.length; from += BLOBS_AT_ONCE) {
    const batch = wanted.slice(from, from + BLOBS_AT_ONCE);
    const output = await gitBytes(project, ['cat-file', '--batch'], linesOf(batch));
    let end = -1;
    for (const { path, size } of batch) {
      const start = output.indexOf('\n', end + 1) + 1;
      end = start + size;
      const text = sourceText(output.subarray(start, end));
      if (text !== undefined) yield { path, text };
    }
  }
}
