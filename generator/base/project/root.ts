import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { NatureError } from './errors.js';
import { realPathOf, workTreeFromEnvironment } from './git-dir.js';
import { TAXONOMY_FILE } from './layout.js';

export interface Project {
  /** Absolute, with symbolic links resolved. */
  root: string;
  /** Where the command was started; paths in arguments are relative to it. */
  cwd: string;
  /** The top of the enclosing git work tree: above `root` for a package of a monorepo. */
  gitTop?: string;
  /** Set for a dry run: not even the cache is written. */
  readOnly?: boolean;
}

function* upwardsFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

/** The root is the nearest folder with a taxonomy, else the top of the work tree, else `directory` itself. */
export function openProject(directory: string, { here = false }: { here?: boolean } = {}): Project {
  if (!statSync(resolve(directory), { throwIfNoEntry: false })?.isDirectory()) {
    throw new NatureError(`${directory} is not a folder.`, 'Give -C the folder of a project.');
  }
  // The native call also gives the letter case that is on disk, and the long form of a Windows short name.
  const cwd = realpathSync.native(resolve(directory));
  const [home, namedTop] = [realPathOf(homedir()), workTreeFromEnvironment()];
  let root = here ? cwd : undefined;
  for (const folder of upwardsFrom(cwd)) {
    // A home folder kept in git for its dotfiles is not the project of everything below it.
    if (folder !== cwd && folder === home) break;
    if (existsSync(join(folder, TAXONOMY_FILE))) root ??= folder;
    if (folder === namedTop || existsSync(join(folder, '.git'))) return { root: root ?? folder, cwd, gitTop: folder };
  }
  return { root: root ?? cwd, cwd };
}

const memos = new WeakMap<Project, Map<string, unknown>>();

/** Computes a value once for each opened project, so that modules share one read of git or the disk. */
export function once<T>(project: Project, key: string, compute: () => T): T {
  const memo = memos.get(project) ?? new Map<string, unknown>();
  memos.set(project, memo);
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as T;
}
