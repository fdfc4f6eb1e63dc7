import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPath } from '../common/paths.js';
import { once, type Project } from '../project/root.js';
import { settingsWithoutFilters, unchangedLfsFiles } from './filters.js';
import { gitBytes, splitFields } from './run.js';
import { gitState } from './state.js';

function isOnDisk(root: string, path: string): boolean {
  try {
    return lstatSync(join(root, path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    // A file stands where one of its folders should be.
    return false;
  }
}

const SUBMODULE = /^. 160000/;
const PATHS_AT_ONCE = 100;

/** Tracked files that exist, and untracked ones that are not ignored. Submodules are left out. */
export async function listWorkTree(project: Project): Promise<string[]> {
  const flags = ['-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'];
  const paths = new Set<string>();
  for (const record of splitFields(await gitBytes(project, ['ls-files', ...flags]))) {
    // Git's tags: ? is untracked, R is deleted, and S is skip-worktree, for which git does not look at the disk.
    const [tag] = record;
    const path = tag === '?' ? record.slice(2) : record.slice(record.indexOf('\t') + 1);
    const absent =
      tag === '?'
        ? /\/$|(^|\/)node_modules\//.test(path)
        : tag === 'R' || SUBMODULE.test(record) || (tag === 'S' && !isOnDisk(project.root, path));
    if (absent) paths.delete(path);
    else paths.add(sharedPath(path));
  }
  return [...paths];
}

/** Tracked files that a sparse checkout leaves off the disk. They are still the project's, and were not deleted. */
export function listNotCheckedOut(project: Project): Promise<string[]> {
  return once(project, 'not checked out', async () => {
    if (!(await gitState(project)).usable) return [];
    const records = splitFields(await gitBytes(project, ['ls-files', '-z', '-t', '--cached']));
    const skipped = records.filter((record) => record.startsWith('S')).map((record) => record.slice(2));
    return skipped.filter((path) => !isOnDisk(project.root, path));
  });
}

/** Paths that differ from the last commit: staged, unstaged, deleted or untracked. None without a repository. */
export async function uncommittedPaths(project: Project): Promise<string[]> {
  const state = await gitState(project);
  if (!state.usable) return [];
  const flags = ['--porcelain', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=all'];
  const config = await settingsWithoutFilters(project);
  const records = splitFields(await gitBytes(project, ['status', ...flags, '--', '.'], { config }));
  const pathOf = (record: string): string => record.slice(3 + state.prefix.length);
  const edited = config.length > 0 ? records.filter((record) => record.startsWith(' M')).map(pathOf) : [];
  const unchanged = await unchangedLfsFiles(project, edited);
  return [...new Set(records.map(pathOf))].filter((path) => !unchanged.has(path));
}

/** The untracked files among `paths` that an ignore rule names. */
export async function ignoredAmong(project: Project, paths: string[]): Promise<string[]> {
  if (paths.length === 0 || !(await gitState(project)).usable) return [];
  const ignored: string[] = [];
  // Windows allows a command line about 32,000 characters.
  for (let from = 0; from < paths.length; from += PATHS_AT_ONCE) {
    const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--'];
    ignored.push(...splitFields(await gitBytes(project, [...args, ...paths.slice(from, from + PATHS_AT_ONCE)])));
  }
  return ignored;
}
