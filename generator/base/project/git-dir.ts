// Where git keeps a work tree's data. This is read from disk, so that it needs no git process.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The real path, or undefined where nothing exists. */
export function realPathOf(path: string): string | undefined {
  return existsSync(path) ? realpathSync.native(path) : undefined;
}

/** Follows one of git's pointer files, which hold a path that may be relative to their own folder. */
function followPointer(file: string): string | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const target = readFileSync(file, 'utf8').replace(/^gitdir: /, '');
  return realPathOf(resolve(dirname(file), target.trim()));
}

/** The work tree that GIT_DIR and GIT_WORK_TREE name. It need not hold a `.git` of its own. */
export function workTreeFromEnvironment(): string | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return GIT_DIR && GIT_WORK_TREE ? realPathOf(GIT_WORK_TREE) : undefined;
}

/** The git folder of the work tree at `top`. In a linked worktree or a submodule, `.git` is a file that points to it. */
export function gitDirOf(top: string): string | undefined {
  if (top === workTreeFromEnvironment()) return resolve(process.env.GIT_DIR ?? '');
  const dotGit = join(top, '.git');
  return followPointer(dotGit) ?? realPathOf(dotGit);
}

/** The git folder that all worktrees of a repository share. */
export function commonDirOf(top: string): string | undefined {
  const own = gitDirOf(top);
  return own && (followPointer(join(own, 'commondir')) ?? own);
}

/** The tops of the repository's other work trees, the main one first. */
export function otherWorkTrees(top: string): string[] {
  const common = commonDirOf(top);
  if (!common || !existsSync(join(common, 'worktrees'))) return [];
  const linked = readdirSync(join(common, 'worktrees')).flatMap(
    (name) => followPointer(join(common, 'worktrees', name, 'gitdir')) ?? [],
  );
  return [common, ...linked].map((dotGit) => dirname(dotGit)).filter((other) => other !== top);
}
