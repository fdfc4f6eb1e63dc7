import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unique } from '../../generator/base/common/collections.js';
import { NatureError } from '../../generator/base/project/errors.js';
import { commitAll, inCopyOf, runGit, type Workspace } from '../measure.js';

/** A case that belongs to a commit of a public repository, named as OWNER/NAME. */
export interface Located {
  repo: string;
  commit: string;
}

export const gitSucceeds = (folder: string, args: string[]): boolean =>
  spawnSync('git', args, { cwd: folder, stdio: 'ignore' }).status === 0;

/** The paths that a git command prints with -z. */
export const gitPaths = (folder: string, args: string[]): string[] => runGit(folder, args).split('\0').filter(Boolean);

/** Makes `root` a repository whose history ends at `commit`. Files that the clone lacks are dropped in one more commit. */
export function checkoutAt(clone: string, commit: string, root: string): void {
  runGit(root, ['init', '-q', '-b', 'main']);
  const objects = resolve(clone, runGit(clone, ['rev-parse', '--git-path', 'objects']).trim());
  writeFileSync(join(root, '.git/objects/info/alternates'), objects);
  runGit(root, ['update-ref', 'HEAD', runGit(clone, ['rev-parse', commit]).trim()]);
  runGit(root, ['read-tree', 'HEAD']);
  if (!gitSucceeds(root, ['checkout-index', '--all', '--index'])) commitAll(root, 'Drop large files');
}

export const inCheckoutAt = <T>(clone: string, commit: string, work: (copy: Workspace) => T | Promise<T>): Promise<T> =>
  inCopyOf(undefined, (copy) => {
    checkoutAt(clone, commit, copy.root);
    return work(copy);
  });

export const readJsonLines = <T>(file: string | URL): T[] =>
  readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

/** Gives each case the clone that holds its commit, and says how many have none. */
export function withClones<Case extends Located>(cases: Case[], clones: string[]): (Case & { clone: string })[] {
  const found = cases.map((one) => ({
    ...one,
    clone: clones.find((clone) => gitSucceeds(clone, ['cat-file', '-e', one.commit])) ?? '',
  }));
  const absent = found.filter(({ clone }) => !clone);
  const repositories = unique(absent.map(({ repo }) => repo)).join(', ');
  if (absent.length === cases.length)
    throw new NatureError('No clone holds the commit of any case.', `Name a full clone of one of: ${repositories}.`);
  if (absent.length > 0)
    console.error(`Left out, as no clone holds their commits: ${absent.length} of ${repositories}.`);
  return found.filter(({ clone }) => clone);
}
