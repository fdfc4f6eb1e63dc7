// What a checkpoint asks of git. It only reads. Outside a repository every answer is empty; a failure of git throws.

import { gitBytes } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import type { Project } from '../../base/project/root.js';
import { decodePath, foldersAbove } from './file-names.js';

export const EXECUTABLE_MODE = '100755';
export const LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

/** A path as a commit holds it. */
export interface Blob {
  mode: string;
  id: string;
}

async function query(project: Project, args: string[], input?: string): Promise<Buffer> {
  return (await gitState(project)).usable ? gitBytes(project, args, { input }) : Buffer.alloc(0);
}

const fields = (output: Buffer): string[] => output.toString('latin1').split('\0').filter(Boolean).map(decodePath);

/** The files and folders that an ignore rule names. */
export async function ignoredPaths(project: Project): Promise<string[]> {
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const listed = fields(await query(project, ['ls-files', ...flags])).map((path) => path.replace(/\/$/, ''));
  // Git also lists a folder that merely holds nothing but ignored files; it then lists those as well.
  const holders = new Set(listed.flatMap(foldersAbove));
  return listed.filter((path) => !holders.has(path));
}

export async function headCommit(project: Project): Promise<string | undefined> {
  const state = await gitState(project);
  return state.usable ? state.head : undefined;
}

/** Every path in a commit. Without a commit there are none. */
export async function committedBlobs(project: Project, commit?: string): Promise<Map<string, Blob>> {
  const blobs = new Map<string, Blob>();
  for (const record of commit ? fields(await query(project, ['ls-tree', '-r', '-z', commit])) : []) {
    const tab = record.indexOf('\t');
    const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
    blobs.set(record.slice(tab + 1), { mode, id });
  }
  return blobs;
}

export interface FlaggedPaths {
  /** Outside a sparse checkout, and so not on disk. */
  sparse: Set<string>;
  /** Marked skip-worktree or assume-unchanged, so that `git status` does not report their changes. */
  unwatched: Set<string>;
}

export async function flaggedPaths(project: Project): Promise<FlaggedPaths> {
  const records = fields(await query(project, ['ls-files', '-z', '-v']));
  const tagged = (tag: RegExp): Set<string> =>
    new Set(records.filter((record) => tag.test(record)).map((record) => record.slice(2)));
  const skipped = tagged(/^[Ss]/);
  const setting = skipped.size > 0 && (await query(project, ['config', '--bool', 'core.sparseCheckout']));
  return { sparse: String(setting).trim() === 'true' ? skipped : new Set(), unwatched: tagged(/^[Sa-z]/) };
}

/** The stored bytes of those blobs that git still has, with no conversion. */
export async function readBlobs(project: Project, ids: string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  const output = await query(project, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  const blobs: Buffer[] = [];
  for (let at = 0, end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', at)) {
    const [, type, size] = output.toString('latin1', at, end).split(' ');
    at = end + 1;
    if (type === 'missing') continue;
    blobs.push(output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}

/**
 * The bytes that a checkout of this blob would write, with line ends converted. Undefined when git lacks the blob, or
 * when the path has a filter such as LFS: that is a program, and none is run from here.
 */
export async function checkedOutBytes(project: Project, path: string, { mode, id }: Blob): Promise<Buffer | undefined> {
  const [state, [stored]] = await Promise.all([gitState(project), readBlobs(project, [id])]);
  if (!stored || !state.usable || mode === LINK_MODE) return stored;
  const filter = fields(await query(project, ['check-attr', '-z', 'filter', '--', path])).at(-1);
  if (filter !== 'unspecified' && filter !== 'unset') return undefined;
  return query(project, ['cat-file', '--filters', `--path=${state.prefix}${path}`, id]);
}
