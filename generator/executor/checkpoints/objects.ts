// The bytes that checkpoints need, each in a file named by its content id.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { STATE_DIR } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import { once, type Project } from '../../base/project/root.js';
import { readBlobs } from './git-queries.js';
import { contentId, type Entry, hasContent } from './tree.js';

const BLOBS_AT_ONCE = 500;

function objectsFolder(project: Project): string {
  return once(project, 'objects', () => {
    const folder = resolveInside(project.root, `${STATE_DIR}/objects`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  });
}

/** Where a file is made before it is renamed into place. What a kill leaves there goes with the next pruning. */
export function scratchPath(project: Project): string {
  const path = join(objectsFolder(project), `${process.pid}.part`);
  rmSync(path, { force: true });
  return path;
}

export const hasObject = (project: Project, id: string): boolean => existsSync(join(objectsFolder(project), id));

/** Returns the id. With `flush`, the bytes are on the disk before it returns. */
export function saveObject(project: Project, bytes: Buffer, { flush = false } = {}): string {
  const id = contentId(bytes);
  const target = join(objectsFolder(project), id);
  if (statSync(target, { throwIfNoEntry: false })?.size === bytes.length) return id;
  const scratch = scratchPath(project);
  // They may be copies of secret files.
  writeFileSync(scratch, bytes, { mode: 0o600, flush });
  renameSync(scratch, target);
  return id;
}

/** Undefined when the copy is absent or damaged. */
export function readObject(project: Project, id: string): Buffer | undefined {
  if (!hasObject(project, id)) return undefined;
  const bytes = readFileSync(join(objectsFolder(project), id));
  return contentId(bytes) === id ? bytes : undefined;
}

/** Copies from git the bytes that were left to it, after which no rebase or gc can take them away. */
export async function copyObjectsFromGit(project: Project, entries: (Entry | undefined)[]): Promise<void> {
  const ids = entries.filter(hasContent).flatMap(({ id, unread }) => (unread || hasObject(project, id) ? [] : [id]));
  for (let at = 0; at < ids.length; at += BLOBS_AT_ONCE) {
    for (const bytes of await readBlobs(project, ids.slice(at, at + BLOBS_AT_ONCE))) saveObject(project, bytes);
  }
}

export function removeObjectsExcept(project: Project, kept: Set<string>): void {
  const folder = objectsFolder(project);
  for (const name of readdirSync(folder)) if (!kept.has(name)) rmSync(join(folder, name), { force: true });
}
