import type { Project } from '../project/root.js';
import { gitBytes } from './run.js';

/**
 * The stored bytes of each named file, in the same order. A name is a blob's id or `COMMIT:PATH`. The entry is undefined
 * where git has no such blob, or where it is larger than `maxBytes`.
 */
export async function readBlobs(project: Project, names: string[], maxBytes: number): Promise<(Buffer | undefined)[]> {
  if (names.length === 0) return [];
  // Git reads one name on each line, so a name with a line break is asked as an empty one, which is missing.
  const input = names.map((name) => (name.includes('\n') ? '\n' : `${name}\n`)).join('');
  const lines = String(await gitBytes(project, ['cat-file', '--batch-check'], { input })).split('\n');
  const found = names.map((_, i) => {
    const [, id, size] = /^(\w+) blob (\d+)$/.exec(lines[i] ?? '') ?? [];
    return id && Number(size) <= maxBytes ? { id, size: Number(size) } : undefined;
  });
  const wanted = found.map((blob) => (blob ? `${blob.id}\n` : '')).join('');
  const output = wanted ? await gitBytes(project, ['cat-file', '--batch'], { input: wanted }) : Buffer.alloc(0);
  let end = -1;
  return found.map((blob) => {
    if (!blob) return undefined;
    const start = output.indexOf('\n', end + 1) + 1;
    end = start + blob.size;
    return output.subarray(start, end);
  });
}
