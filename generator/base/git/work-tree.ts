import { sharedPath } from '../common/paths.js';
import type { Project } from '../project/root.js';
import { git, gitBytes, splitFields } from './run.js';
import { gitState } from './state.js';

/** Tracked files that exist, and untracked ones that are not ignored. Submodules are left out. */
export async function listWorkTree(project: Project): Promise<string[]> {
  const flags = ['-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'];
  const paths = new Set<string>();
  for (const record of splitFields(await gitBytes(project, ['ls-files', ...flags]))) {
    const untracked = record.startsWith('?');
    const path = untracked ? record.slice(2) : record.slice(record.indexOf('\t') + 1);
    // R is deleted, S is outside a sparse checkout, 160000 is a submodule.
    const absent = untracked ? /\/$|(^|\/)node_modules\//.test(path) : /^(R|S|. 160000)/.test(record);
    if (absent) paths.delete(path);
    else paths.add(sharedPath(path));
  }
  return [...paths];
}

/** Comparing the work tree with the index would run each file's clean filter. */
async function withoutFilters(project: Project): Promise<string[]> {
  const keys = (await git(project, ['config', '-z', '--name-only', '--list'])).split('\0');
  const drivers = new Set(keys.flatMap((key) => /^(filter\..+)\.(?:clean|process)$/.exec(key)?.[1] ?? []));
  return [...drivers].flatMap((driver) => [`${driver}.clean=`, `${driver}.process=`, `${driver}.required=false`]);
}

/** Paths that differ from the last commit: staged, unstaged, deleted or untracked. */
export async function uncommittedPaths(project: Project): Promise<string[]> {
  const state = await gitState(project);
  if (!state.usable) return [];
  const flags = ['--porcelain', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=all'];
  const output = await gitBytes(project, ['status', ...flags, '--', '.'], { config: await withoutFilters(project) });
  return [...new Set(splitFields(output).map((record) => record.slice(3 + state.prefix.length)))];
}

export async function ignoredAmong(project: Project, paths: string[]): Promise<string[]> {
  if (paths.length === 0 || !(await gitState(project)).usable) return [];
  const flags = ['-z', '--others', '--ignored', '--exclude-standard'];
  return splitFields(await gitBytes(project, ['ls-files', ...flags, '--', ...paths]));
}
