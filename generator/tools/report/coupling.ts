import { folderOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { coChangesOf, commitsByFile, goesTogether } from '../../knowledge/evidence/co-change.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import { isCode } from '../../knowledge/evidence/roles.js';
import type { Graph } from '../../knowledge/graph/model.js';

export interface Coupling {
  /** The less often changed of the two. */
  path: string;
  other: string;
  together: number;
  /** The recent changes to `path`. */
  changes: number;
}

const PAIRS = 10;

/** Code files in different folders that usually change together, though neither imports the other. */
export function hiddenCoupling(commits: Commit[], files: string[], graph: Graph): Coupling[] {
  const code = new Set(files.filter(isCode));
  const changesTo = (path: string): number => commitsByFile(commits).get(path)?.length ?? 0;
  const imports = (from: string, to: string): boolean => graph.imports.get(from)?.includes(to) ?? false;
  return [...code]
    .flatMap((path) =>
      coChangesOf(commits, path)
        .filter(goesTogether)
        .map(({ path: other, count, of }) => ({ path, other, together: count, changes: of })),
    )
    .filter(
      ({ path, other }) => code.has(other) && (changesTo(path) - changesTo(other) || compareText(path, other)) < 0,
    )
    .filter(({ path, other }) => folderOf(path) !== folderOf(other) && !imports(path, other) && !imports(other, path))
    .sort((a, b) => b.together - a.together || compareText(a.path + a.other, b.path + b.other))
    .slice(0, PAIRS);
}
