import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gitDirOf, realPathOf, workTreeFromEnvironment } from '../project/git-dir.js';
import { isWithin } from '../project/paths.js';
import type { Project } from '../project/root.js';

type Environment = Record<string, string | undefined>;

/** No translated message, no fetch, no prompt, no lock on the index, and no path that is read as a pattern. */
const FIXED = {
  LC_ALL: 'C',
  GIT_ALLOW_PROTOCOL: 'none',
  // Into a pipe git would write each commit by itself, which costs both sides time on a long log.
  GIT_FLUSH: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_NO_LAZY_FETCH: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
};

/**
 * The variables of git's that are passed on: they say where its configuration is, and so what is ignored and which
 * folders are trusted. The others change the form of its output, or may be meant for another repository.
 */
const CONFIGURATION =
  /^GIT_(CONFIG_\w+|ATTR_NOSYSTEM|EXEC_PATH|NO_REPLACE_OBJECTS|DISCOVERY_ACROSS_FILESYSTEM|ALTERNATE_OBJECT_DIRECTORIES)$/i;

/**
 * The index that GIT_INDEX_FILE names, if it is this repository's. `git commit -a` and `git commit PATH` stage into a
 * temporary index, and tell their hooks of it in this way. A hook may also run a command in another repository.
 */
function inheritedIndex(top: string): string | undefined {
  const { GIT_INDEX_FILE, GIT_DIR } = process.env;
  if (!GIT_INDEX_FILE) return undefined;
  const index = resolve(top, GIT_INDEX_FILE);
  const isInGitDir = existsSync(join(dirname(index), 'HEAD'));
  const owner = isInGitDir ? dirname(index) : GIT_DIR && resolve(top, GIT_DIR);
  if (owner) return realPathOf(owner) === realPathOf(gitDirOf(top) ?? top) ? index : undefined;
  return isWithin(top, realPathOf('.') ?? '') ? index : undefined;
}

/** The environment in which git runs for this project. */
export function gitEnvironment({ gitTop }: Project): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_/i.test(name) || CONFIGURATION.test(name));
  const index = gitTop && inheritedIndex(gitTop);
  const isNamed = gitTop && gitTop === workTreeFromEnvironment();
  return {
    ...Object.fromEntries(inherited),
    ...FIXED,
    ...(index && { GIT_INDEX_FILE: index }),
    ...(isNamed && { GIT_DIR: gitDirOf(gitTop), GIT_WORK_TREE: gitTop }),
  };
}
