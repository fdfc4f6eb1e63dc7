import { digest } from '../../base/common/text.js';
import { git } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';

/** Tells projects apart without naming them: every part is a hash. */
export interface Identity {
  /** Of the first commit, which clones and worktrees share. A shallow clone and a folder without git have none. */
  root?: string;
  /** Of where the project is, where it was cloned from, and commits that it is known to have. */
  marks: string[];
}

const PRINT_LENGTH = 16;
const HASH_PREFIX = 7;

/** `git@host:a/b.git` and `https://user@host/a/b` are one place, and so are `file:///a/b` and `/a/b`. */
const placeOf = (address: string): string =>
  address
    .trim()
    .replace(/^\w+:\/\//, '')
    .replace(/^[^/@]*@/, '')
    .replace(':', '/')
    .replace(/\/?(\.git)?\/?$/, '');

export async function identityOf(project: Project, { asOf, natures }: Taxonomy): Promise<Identity> {
  const state = await gitState(project);
  // The packages of a monorepo that have taxonomies of their own are projects of their own.
  const print = (text: string): string => digest(`${text} ${state.usable ? state.prefix : ''}`).slice(0, PRINT_LENGTH);
  const cited = [asOf, natures.flatMap(({ evidence }) => evidence)[0], state.usable && state.head];
  const commits = cited.flatMap((hash) => (hash ? [hash.slice(0, HASH_PREFIX)] : []));
  if (!state.usable || !state.head) return { marks: [placeOf(toPosix(project.root)), ...commits].map(print) };
  const remote = await git(project, ['config', '--get', 'remote.origin.url']);
  const places = [toPosix(project.gitTop ?? project.root), remote].map(placeOf).filter(Boolean);
  const first = state.shallow ? '' : await git(project, ['rev-list', '--first-parent', '--max-parents=0', state.head]);
  return { root: first ? print(first.trim()) : undefined, marks: [...places, ...commits].map(print) };
}

export const sameProject = (a: Identity, b: Identity): boolean =>
  a.root && b.root ? a.root === b.root : a.marks.some((mark) => b.marks.includes(mark));
