import type { LoggedFile } from './log.js';

/** How many last parts of two paths must agree; the longest match is tried first. */
const TAIL_LENGTHS = [4, 3, 2, 1];

/** The files of this status, by the end of their path; undefined where several share one. */
function byTail(files: LoggedFile[], status: 'A' | 'D', length: number): Map<string, LoggedFile | undefined> {
  const tails = new Map<string, LoggedFile | undefined>();
  for (const file of files) {
    if (file.status !== status) continue;
    const tail = file.path.split('/').slice(-length).join('/');
    tails.set(tail, tails.has(tail) ? undefined : file);
  }
  return tails;
}

/**
 * Takes a deletion and an addition of the same name for a move. Git misses a move when the file was also rewritten,
 * when a commit moves very many, and in a partial clone, which lacks the contents to compare.
 */
export function pairMoves(logged: LoggedFile[]): LoggedFile[] {
  if (!logged.some(({ status }) => status === 'D')) return logged;
  let files = logged;
  for (const length of TAIL_LENGTHS) {
    const deleted = byTail(files, 'D', length);
    const origins = new Map<LoggedFile, LoggedFile>();
    for (const [tail, added] of byTail(files, 'A', length)) {
      const origin = deleted.get(tail);
      if (added && origin) origins.set(added, origin);
    }
    const moved = new Set(origins.values());
    files = files
      .filter((file) => !moved.has(file))
      .map((file) => (origins.has(file) ? { status: 'R', from: origins.get(file)?.path, path: file.path } : file));
  }
  return files;
}
