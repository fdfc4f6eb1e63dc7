import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { compareText, digest } from '../../base/common/text.js';
import { readCache, writeCache } from '../../base/project/cache.js';
import { errorCode } from '../../base/project/errors.js';
import { statPrint } from '../../base/project/fingerprints.js';
import { isArtifact } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { onDisk } from './file-names.js';
import type { Kind } from './walk.js';

export const MAX_FILE_BYTES = 256 * 1024 * 1024;

export interface Entry {
  kind: Kind;
  mode: number;
  /** The `contentId` of a file's bytes or a link's target. */
  id: string;
  /** Git's name for the same bytes, in a SHA-256 repository. Elsewhere that is `id`. */
  sha256?: string;
  /** Set when the bytes cannot be had; the id is then made of the size and the time. */
  unread?: true;
}

export type Tree = Map<string, Entry>;

/** Without `before` the path was added; without `after` it was deleted. */
export interface Change {
  path: string;
  before?: Entry;
  after?: Entry;
}

/** Git's name for these very bytes, so that a file which the last commit holds exactly needs no copy. */
export const contentId = (bytes: Buffer, algorithm: 'sha1' | 'sha256' = 'sha1'): string =>
  createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

export const blobIdOf = ({ id, sha256 }: Entry): string => sha256 ?? id;

export function readContent(root: string, path: string, kind: Kind): Buffer {
  return kind === 'link' ? readlinkSync(onDisk(root, path), 'buffer') : readFileSync(onDisk(root, path));
}

/** Undefined when the path has gone since it was listed. */
function readEntry(root: string, path: string, kind: Kind, withSha256: boolean): Entry | undefined {
  let unread: Entry = { kind, mode: 0, id: '', unread: true };
  try {
    const stats = lstatSync(onDisk(root, path));
    const mode = kind === 'link' ? 0 : stats.mode & 0o7777;
    if (kind === 'folder') return { kind, mode, id: '' };
    unread = { ...unread, mode, id: `${stats.size} ${stats.mtimeMs}` };
    if (stats.size > MAX_FILE_BYTES) return unread;
    const bytes = readContent(root, path, kind);
    return { kind, mode, id: contentId(bytes), ...(withSha256 && { sha256: contentId(bytes, 'sha256') }) };
  } catch (error) {
    return errorCode(error) === 'ENOENT' ? undefined : unread;
  }
}

type Seen = Map<string, { print: string; entry: Entry }>;

/** Hashes what a walk found. A file that is as it was at the last call costs one stat. */
export function readTree(project: Project, found: Map<string, Kind>, withSha256: boolean): Tree {
  const cacheName = withSha256 ? 'tree-sha256' : 'tree';
  const earlier = readCache<Seen>(project, cacheName);
  const seen: Seen = new Map();
  const tree: Tree = new Map();
  let newlyHashed = 0;
  for (const [path, kind] of found) {
    const print = kind === 'file' ? statPrint(project.root, path) : undefined;
    const known = earlier?.get(path);
    const entry = print && known?.print === print ? known.entry : readEntry(project.root, path, kind, withSha256);
    if (!entry) continue;
    tree.set(path, entry);
    if (print) seen.set(path, { print, entry });
    if (print && entry !== known?.entry) newlyHashed++;
  }
  if (newlyHashed > 0) writeCache(project, cacheName, seen);
  return tree;
}

export const sameEntry = (a?: Entry, b?: Entry): boolean =>
  a?.kind === b?.kind && a?.mode === b?.mode && a?.id === b?.id;

export const hasContent = (entry?: Entry): entry is Entry => entry !== undefined && entry.kind !== 'folder';

/** Whether the change is to a file or a link, and not to a folder alone. */
export const isFileChange = ({ before, after }: Change): boolean => hasContent(before) || hasContent(after);

/** Sorted by path, so a folder comes before what it holds. */
export function compareTrees(before: Tree, after: Tree): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => !sameEntry(before.get(path), after.get(path)))
    .sort(compareText)
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
}

/** Two trees have the same hash when their files are the same, not counting this product's own files. */
export function treeHash(tree: Tree): string {
  const lines: string[] = [];
  for (const [path, { kind, mode, id }] of tree) {
    if (kind !== 'folder' && !isArtifact(path)) lines.push(`${path}\0${mode} ${id}`);
  }
  return digest(lines.sort().join('\0')).slice(0, 16);
}
