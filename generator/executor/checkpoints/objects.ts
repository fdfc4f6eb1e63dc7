// The bytes that checkpoints need, each in a file named by its content id.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameWithRetries } from '../../base/project/atomic.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import { once, type Project } from '../../base/project/root.js';
import { readBlobs } from './git-queries.js';
import { repositoryAt } from './repositories.js';
import { blobIdOf, contentId, type Entry, hasContent, readContent } from './tree.js';

const BLOBS_AT_ONCE = 500;

function objectsFolder(project: Project): string {
  return once(project, 'objects', () => {
    const folder = resolveInside(project.root, `${STATE_DIR}/objects`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  });
}

/** Where a file is made before it is renamed into place. The lock lets one name serve all, so a kill leaves no pile of them. */
export function scratchPath(project: Project): string {
  const path = join(objectsFolder(project), 'scratch');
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
  renameWithRetries(scratch, target);
  return id;
}

/** Undefined when the copy is absent or damaged. */
export function readObject(project: Project, id: string): Buffer | undefined {
  if (!hasObject(project, id)) return undefined;
  const bytes = readFileSync(join(objectsFolder(project), id));
  return contentId(bytes) === id ? bytes : undefined;
}

/** Saves a path as it is on disk, and returns its entry. The file may have changed since it was hashed; the copy is right. */
export function saveEntry(project: Project, path: string, entry: Entry, { flush = false } = {}): Entry {
  if (!hasContent(entry) || entry.unread) return entry;
  const id = saveObject(project, readContent(project.root, path, entry.kind), { flush });
  return id === entry.id ? entry : { kind: entry.kind, mode: entry.mode, id };
}

/**
 * A checkpoint does not copy a file that git holds exactly. This copies those bytes from the repositories at
 * `prefixes` once they are needed, so that no later rebase or gc can take them away.
 */
export async function copyObjectsFromGit(
  project: Project,
  entries: (Entry | undefined)[],
  prefixes: string[],
): Promise<void> {
  for (const prefix of prefixes) {
    const ids = entries
      .filter(hasContent)
      .filter(({ id, unread }) => !unread && !hasObject(project, id))
      .map(blobIdOf);
    for (let at = 0; at < ids.length; at += BLOBS_AT_ONCE) {
      const blobs = await readBlobs(repositoryAt(project, prefix), ids.slice(at, at + BLOBS_AT_ONCE));
      for (const bytes of blobs) saveObject(project, bytes);
    }
  }
}

export function removeObjectsExcept(project: Project, kept: Set<string>): void {
  const folder = objectsFolder(project);
  for (const name of readdirSync(folder)) if (!kept.has(name)) rmSync(join(folder, name), { force: true });
}
