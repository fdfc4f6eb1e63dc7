import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { textHash } from '../common/text.js';
import { NatureError } from '../project/errors.js';
import { commonDirOf } from '../project/git-dir.js';
import { once, type Project } from '../project/root.js';
import { GitFailure, gitBytes } from './run.js';

export interface UsableGit {
  usable: true;
  /** Absent before the first commit. */
  head?: string;
  shallow: boolean;
  /** The root's path in the work tree: empty, or `a/b/`. */
  prefix: string;
  /** A digest of the grafts, replacements and shallow edges. When it changes, the same hash has another history. */
  grafts: string;
}

export interface UnusableGit {
  usable: false;
  reason: string;
  /** Set when this is a repository, but there is no git to say what it ignores. Nothing may be deleted then. */
  gitMissing?: true;
}

export type GitState = UsableGit | UnusableGit;

/** Git has this option from 2.25 on, and an older one prints it back. So the check of the version needs no second call. */
const OPTION_OF_OLDEST_GIT = '--show-object-format';

async function tooOld(project: Project): Promise<NatureError> {
  const version = String(await gitBytes(project, ['version'])).trim();
  return new NatureError(`The installed ${version} is too old.`, 'Install git 2.25 or later.');
}

function graftsDigest(top: string, replacements: string[]): string {
  const files = ['shallow', 'info/grafts'].map((name) => join(commonDirOf(top) ?? top, name));
  const texts = files.map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''));
  return textHash([...texts, ...replacements, process.env.GIT_NO_REPLACE_OBJECTS].join('\0'));
}

async function isIgnored(project: Project): Promise<boolean> {
  if ((await gitBytes(project, ['ls-files', '--directory', '--cached'])).length > 0) return false;
  return (await gitBytes(project, ['ls-files', '--others', '--exclude-standard'])).length === 0;
}

/** Undefined when there is no git to run. Every command asks this, so it is one call. */
async function askAboutRepository(project: Project): Promise<string[] | undefined> {
  const facts = [OPTION_OF_OLDEST_GIT, '--is-shallow-repository', '--show-prefix'];
  // Between the two --not, hashes are printed with a ^ before them.
  const revisions = ['--not', '--glob=refs/replace', '--not', '--revs-only', 'HEAD^{commit}'];
  try {
    return String(await gitBytes(project, ['rev-parse', ...facts, ...revisions])).split('\n');
  } catch (error) {
    if (error instanceof GitFailure && error.detail.includes('ENOENT')) return undefined;
    throw error;
  }
}

async function readGitState(project: Project): Promise<GitState> {
  if (!project.gitTop) return { usable: false, reason: 'this folder is not in a git repository' };
  const answer = await askAboutRepository(project);
  if (!answer) return { usable: false, reason: 'git is not installed, or not on PATH', gitMissing: true };
  const [objectFormat, shallow, prefix = '', ...hashes] = answer;
  if (objectFormat === OPTION_OF_OLDEST_GIT) throw await tooOld(project);
  if (!objectFormat) throw new GitFailure(['rev-parse'], 'it gave no answer');
  if (prefix && (await isIgnored(project))) return { usable: false, reason: 'git ignores this folder' };
  const replacements = hashes.filter((hash) => hash.startsWith('^'));
  const head = hashes.find((hash) => /^\w/.test(hash));
  // Git prints no hash both before the first commit and when the commit is damaged. Only the second fails here.
  if (!head) await gitBytes(project, ['rev-list', '--max-count=1', '--branches']);
  return {
    usable: true,
    head,
    shallow: shallow === 'true',
    prefix,
    grafts: graftsDigest(project.gitTop, replacements),
  };
}

/** Whether git can be asked about this project. Throws when git refuses the repository, or is too old. */
export const gitState = (project: Project): Promise<GitState> => once(project, 'git', () => readGitState(project));

/** The full hash of each name that is a commit in this clone. */
export async function resolveCommits(project: Project, names: string[]): Promise<Map<string, string>> {
  const hashes = [...new Set(names)].filter((name) => /^[0-9a-f]{4,64}$/i.test(name));
  if (hashes.length === 0 || !(await gitState(project)).usable) return new Map();
  const input = hashes.map((hash) => `${hash}\n`).join('');
  const lines = String(await gitBytes(project, ['cat-file', '--batch-check'], { input })).split('\n');
  return new Map(
    hashes.flatMap((name, i) => {
      const [hash = '', type] = lines[i]?.split(' ') ?? [];
      return type === 'commit' ? [[name, hash] as const] : [];
    }),
  );
}
