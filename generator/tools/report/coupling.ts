import { posix } from 'node:path';
import { addToTotal } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { isCode } from '../../knowledge/discovery/shares.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Graph } from '../../knowledge/graph/model.js';

export interface Coupling {
  /** The less often changed of the two. */
  path: string;
  other: string;
  together: number;
  /** All the changes to `path`. */
  changes: number;
}

const LEAST_TOGETHER = 5;
const LEAST_SHARE = 0.6;
/** Larger commits join files by accident. */
const MOST_FILES = 12;
const PAIRS = 10;

/** Code files in different folders that usually change together, though neither imports the other. */
export function hiddenCoupling(commits: Commit[], files: string[], graph: Graph): Coupling[] {
  const code = new Set(files.filter(isCode));
  const [changes, pairs] = [new Map<string, number>(), new Map<string, number>()];
  for (const commit of commits) {
    const paths = commit.files.map(({ path }) => path).filter((path) => code.has(path));
    if (paths.length > MOST_FILES) continue;
    for (const path of paths) {
      addToTotal(changes, path, 1);
      for (const other of paths) if (path < other) addToTotal(pairs, `${path}\0${other}`, 1);
    }
  }
  const changesTo = (path: string): number => changes.get(path) ?? 0;
  const imports = (from: string, to: string): boolean => graph.imports.get(from)?.includes(to) ?? false;
  return [...pairs]
    .filter(([, together]) => together >= LEAST_TOGETHER)
    .map(([key, together]) => {
      const [path = '', other = ''] = key.split('\0').sort((a, b) => changesTo(a) - changesTo(b));
      return { path, other, together, changes: changesTo(path) };
    })
    .filter(({ together, changes: all }) => together / all >= LEAST_SHARE)
    .filter(
      ({ path, other }) =>
        posix.dirname(path) !== posix.dirname(other) && !imports(path, other) && !imports(other, path),
    )
    .sort((a, b) => b.together - a.together || compareText(a.path + a.other, b.path + b.other))
    .slice(0, PAIRS);
}
