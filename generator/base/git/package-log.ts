// A project may be one folder of a repository. Its files' history can then begin outside that folder.

import { posix } from 'node:path';
import { folderOf, foldersUp } from '../common/paths.js';
import type { LoggedCommit, LoggedFile } from './log.js';

/** Following a move walks the history once more, which a stray file is not worth. */
const SMALLEST_FOLLOWED_SHARE = 0.1;

/** The commits that moved a good part of the files into `folder`, each with the folder that held them all before. */
export function movesInto(folder: string, log: LoggedCommit[]): { hash: string; origin: string }[] {
  const inside = new Set(log.flatMap(({ files }) => files.map(({ path }) => path).filter((p) => p.startsWith(folder))));
  return log.flatMap(({ hash, files }) => {
    const origins = files.flatMap(({ path, from }) =>
      from && inside.has(path) && !from.startsWith(folder) ? from : [],
    );
    if (origins.length === 0 || origins.length < SMALLEST_FOLLOWED_SHARE * inside.size) return [];
    const candidates = foldersUp(folderOf(origins[0] ?? '')).map((above) => above && `${above}/`);
    return { hash, origin: candidates.find((above) => origins.every((path) => path.startsWith(above))) ?? '' };
  });
}

/**
 * Keeps the changes to files in `folder`, and to those that were later moved there, and makes their paths relative to it.
 * A path from before such a move starts with `../`.
 */
export function narrowTo(folder: string, log: LoggedCommit[]): LoggedCommit[] {
  const movedIn = new Set<string>();
  const belongs = (path: string): boolean => path.startsWith(folder) || movedIn.has(path);
  const relative = (path: string): string =>
    path.startsWith(folder) ? path.slice(folder.length) : posix.relative(`/${folder}`, `/${path}`);

  function narrow({ status, path, from, pathThen }: LoggedFile): LoggedFile[] {
    if (!belongs(path)) return from?.startsWith(folder) ? [{ status: 'D', path: relative(from) }] : [];
    // Before it was added or renamed, this name outside the folder was another file's.
    if (status === 'A' || status === 'R') movedIn.delete(path);
    if (from) movedIn.add(from);
    const earlier = { ...(from && { from: relative(from) }), ...(pathThen && { pathThen: relative(pathThen) }) };
    return [{ status, path: relative(path), ...earlier }];
  }
  return log
    .map((commit) => ({ ...commit, files: commit.files.flatMap(narrow) }))
    .filter(({ files }) => files.length > 0);
}
