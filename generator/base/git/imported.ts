// Another repository's history can be merged in under a folder, as `git subtree` does. Its commits then name their files
// without that folder.

import { addToTotal } from '../common/collections.js';
import type { Project } from '../project/root.js';
import type { Branch } from './ancestry.js';
import { type LoggedCommit, type LoggedFile, readMergedFiles } from './log.js';

/**
 * The folder, as `shop/`, in which a merge put the files that `commits` changed. It is empty when they kept their paths.
 * Each file that the merge brought votes for the folders that would make it one of those files.
 */
export function folderOfImport(brought: LoggedFile[], commits: LoggedCommit[]): string {
  const changed = new Set(commits.flatMap(({ files }) => files.map(({ path }) => path)));
  const votes = new Map([['', 0]]);
  for (const { path } of brought) {
    let end = 0;
    do {
      if (changed.has(path.slice(end))) addToTotal(votes, path.slice(0, end), 1);
      end = path.indexOf('/', end) + 1;
    } while (end > 0);
  }
  return [...votes].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

export interface Import {
  /** The merge that first brought this history in. */
  merge: string;
  folder: string;
}

export function asImported(commit: LoggedCommit, { merge, folder }: Import): LoggedCommit {
  const moved = (file: LoggedFile): LoggedFile => ({
    ...file,
    path: folder + file.path,
    pathThen: file.pathThen ?? file.path,
    ...(file.from && { from: folder + file.from }),
  });
  return { ...commit, importedBy: commit.importedBy ?? merge, files: folder ? commit.files.map(moved) : commit.files };
}

/** The commits of `branches` that come from a separate history. Later pulls from it share its first merge's folder. */
export async function findImports(
  project: Project,
  branches: Branch[],
  known: Map<string, LoggedCommit>,
): Promise<Map<string, Import>> {
  const candidates = branches.filter(({ base }) => !base);
  const brought = await readMergedFiles(project, [...new Set(candidates.map(({ merge }) => merge))]);
  const imports = new Map<string, Import>();

  function importOf({ merge, base, commits, hasOwnRoot }: Branch): Import | undefined {
    if (base) return imports.get(base);
    const changes = commits.flatMap((hash) => known.get(hash) ?? []);
    const [outer, folder] = [imports.get(merge), folderOfImport(brought.get(merge) ?? [], changes)];
    // With neither sign, it is an ordinary branch that started before the oldest commit read.
    return hasOwnRoot || folder ? { merge, folder: (outer?.folder ?? '') + folder } : outer;
  }
  for (const branch of branches) {
    const found = importOf(branch);
    if (found) for (const hash of branch.commits) imports.set(hash, found);
  }
  return imports;
}
