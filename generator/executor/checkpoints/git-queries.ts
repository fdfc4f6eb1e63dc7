// What a step asks of git. It only reads, and where git fails it does without.

import { shortHash } from '../../base/common/text.js';
import { GitFailure, gitBytes } from '../../base/git/run.js';
import type { Project } from '../../base/project/root.js';
import { decodePath, foldersAbove } from './file-names.js';

async function query(project: Project, args: string[], input?: string): Promise<Buffer> {
  try {
    return project.gitTop ? await gitBytes(project, args, { input }) : Buffer.alloc(0);
  } catch (error) {
    if (error instanceof GitFailure) return Buffer.alloc(0);
    throw error;
  }
}

const records = (output: Buffer): string[] => output.toString('latin1').split('\0').filter(Boolean).map(decodePath);

/** The files and folders that an ignore rule names. */
export async function ignoredPaths(project: Project): Promise<Set<string>> {
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const listed = records(await query(project, ['ls-files', ...flags])).map((path) => path.replace(/\/$/, ''));
  // Git also lists a folder that merely holds nothing but ignored files; it then lists those as well.
  const holders = new Set(listed.flatMap(foldersAbove));
  return new Set(listed.filter((path) => !holders.has(path)));
}

export async function headCommit(project: Project): Promise<string | undefined> {
  return String(await query(project, ['rev-parse', '--verify', '--quiet', 'HEAD'])).trim() || undefined;
}

/** The blob of each file in the checked-out commit. */
export async function committedBlobs(project: Project): Promise<Map<string, string>> {
  const blobs = new Map<string, string>();
  for (const record of records(await query(project, ['ls-tree', '-r', '-z', 'HEAD']))) {
    const tab = record.indexOf('\t');
    const [, type, id = ''] = record.slice(0, tab).split(' ');
    if (type === 'blob') blobs.set(record.slice(tab + 1), id);
  }
  return blobs;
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

/** `hash subject` for each of these commits that the clone has. */
export async function commitSubjects(project: Project, hashes: string[]): Promise<string[]> {
  if (hashes.length === 0) return [];
  const args = ['log', '--no-walk=unsorted', '--ignore-missing', '--no-notes', '-z', '--format=%H %s', ...hashes, '--'];
  return String(await query(project, args))
    .split('\0')
    .filter((line) => hashes.some((hash) => line.startsWith(hash)))
    .map((line) => line.replace(/^\w+/, shortHash));
}
