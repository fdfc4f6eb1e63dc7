import { once, type Project } from '../project/root.js';
import { GitFailure, git, gitBytes } from './run.js';

export type GitState =
  /** `head` is absent before the first commit. `prefix` is the root's path in the work tree: empty, or `a/b/`. */
  { usable: true; head?: string; shallow: boolean; prefix: string } | { usable: false; reason: string };

async function readState(project: Project): Promise<GitState> {
  if (!project.gitTop) return { usable: false, reason: 'this folder is not in a git repository' };
  try {
    const query = ['rev-parse', '--is-shallow-repository', '--show-prefix', '--revs-only', 'HEAD^{commit}'];
    // Every command asks this, and many nothing else, so it does not wait for simple-git to load.
    const [shallow, prefix = '', head] = String(await gitBytes(project, query)).split('\n');
    if (prefix && (await isIgnored(project))) return { usable: false, reason: 'git ignores this folder' };
    return { usable: true, head: head || undefined, shallow: shallow === 'true', prefix };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    const missing = error.detail.includes('ENOENT');
    return { usable: false, reason: missing ? 'git is not installed, or not on PATH' : error.message };
  }
}

async function isIgnored(project: Project): Promise<boolean> {
  if (await git(project, ['ls-files', '--directory', '--cached'])) return false;
  return !(await git(project, ['ls-files', '--others', '--exclude-standard']));
}

export const gitState = (project: Project): Promise<GitState> => once(project, 'git', () => readState(project));

/** The full hash of each name that is a commit in this clone. */
export async function resolveCommits(project: Project, names: string[]): Promise<Map<string, string>> {
  const hashes = [...new Set(names)].filter((name) => /^[0-9a-f]{4,64}$/i.test(name));
  if (hashes.length === 0 || !(await gitState(project)).usable) return new Map();
  const input = hashes.map((hash) => `${hash}\n`).join('');
  const lines = (await git(project, ['cat-file', '--batch-check'], { input })).split('\n');
  return new Map(
    hashes.flatMap((name, i) => {
      const [hash = '', type] = lines[i]?.split(' ') ?? [];
      return type === 'commit' ? [[name, hash] as const] : [];
    }),
  );
}
