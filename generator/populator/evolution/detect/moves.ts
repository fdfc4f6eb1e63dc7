import { posix } from 'node:path';
import { tally } from '../../../base/common/collections.js';
import { inScope } from '../../../base/common/globs.js';
import type { Commit } from '../../../knowledge/evidence/history.js';

/** A file that the project had and has no more under that name. */
export interface RemovedFile {
  path: string;
  /** Where it was moved. It may have left that place too. */
  to?: string;
  /** Absent while the deletion is not committed. */
  commit?: Commit;
}

/** When this share of the files went to one place, the glob follows them, and ignores the rest. */
const MOST_FILES = 0.8;
const MOST_HOPS = 5;

/** `glob` carried along with a file that it matched, by the part of the path that changed. */
function movedGlob(glob: string, from: string, to: string): string {
  if (glob === from) return to;
  const [before, after] = [from.split('/'), to.split('/')];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const carried = glob.replace(before.join('/'), () => after.join('/'));
  const retyped = glob.replace(/\.\w+$/, () => posix.extname(to));
  const beside = to.includes('/') ? `${posix.dirname(to)}/*${posix.extname(to)}` : to;
  return [carried, retyped].find((candidate) => inScope([candidate])(to)) ?? beside;
}

/** A glob with a `*` wherever these differ, as when one folder's files are dealt out to many packages. */
function generalised(globs: string[]): string | undefined {
  const [first = [], ...others] = globs.map((glob) => glob.split('/'));
  const segments = first.map((segment, i) => (others.every((other) => other[i] === segment) ? segment : '*'));
  const common = segments.slice(0, segments.includes('*') ? segments.indexOf('*') : -1);
  const merged = others.every(({ length }) => length === first.length) ? segments : [...common, '**'];
  // A top folder alone would claim most of the project.
  return merged.filter((segment) => !segment.includes('*')).length > 1 ? merged.join('/') : undefined;
}

/** Where a glob's files went, unless most were deleted. What was deleted before the main move does not count. */
function nextPlace(glob: string, removedFiles: RemovedFile[]): string | undefined {
  const matches = inScope([glob]);
  const left = removedFiles.filter(({ path, to }) => matches(path) && !(to && matches(to)));
  const moves = left.flatMap(({ path, to, commit }) => (to ? [{ glob: movedGlob(glob, path, to), commit }] : []));
  const mainMove = tally(moves.map(({ commit }) => commit?.hash ?? ''))[0]?.name;
  const since = left.slice(0, left.findLastIndex(({ commit }) => commit?.hash === mainMove) + 1);
  const ranked = tally(moves.map((move) => move.glob));
  const [top] = ranked;
  if (!top || since.filter(({ to }) => !to).length > moves.length) return undefined;
  return top.count >= moves.length * MOST_FILES ? top.name : (generalised(ranked.map(({ name }) => name)) ?? top.name);
}

/** Follows a glob that matches nothing, move after move, to one that matches `files`. `removedFiles` are newest first. */
export function followMoves(glob: string, removedFiles: RemovedFile[], files: string[]): string | undefined {
  let place: string | undefined = glob;
  for (let hop = 0; place && hop < MOST_HOPS; hop++) {
    place = nextPlace(place, removedFiles);
    if (place && files.some(inScope([place]))) return place;
  }
  return undefined;
}
