// A revision writes several files, and a kill can come between any two. So it first notes what it is about to do. The
// write of the taxonomy decides: before it, the next command takes the other writes back; after it, it finishes them.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { folderOf, foldersUp } from '../../base/common/paths.js';
import { digest } from '../../base/common/text.js';
import { STATE_DIR, TAXONOMY_FILE } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import { writeInside } from '../../base/project/write.js';
import { listGeneratedExecutors } from '../../knowledge/render/build.js';
import { removeGenerated } from '../../knowledge/render/generated.js';
import type { Revision } from './revision.js';

const JOURNAL = 'revision.json';

interface Journal {
  /** The taxonomy's digest. If it has neither one later, someone has edited it, and no file is touched. */
  taxonomy: { before?: string; after: string };
  /** Each with the digest of its new bytes, and in base64 the bytes that it had before, if it existed. */
  writes: { path: string; digest: string; before?: string }[];
  /** The files to delete, each with the digest of its bytes. */
  vacated: { path: string; digest?: string }[];
  /** The generated executors that existed before. Absent when none are to be built afterwards. */
  executors?: string[];
}

function bytesAt({ root }: Project, path: string): Buffer | undefined {
  const absolute = resolveInside(root, path);
  return existsSync(absolute) ? readFileSync(absolute) : undefined;
}

function digestAt(project: Project, path: string): string | undefined {
  const bytes = bytesAt(project, path);
  return bytes && digest(bytes);
}

/** Call it inside `withLock`, before the first write. */
export function openJournal({ project, files, vacated }: Revision, taxonomy: string | Buffer, builds: boolean): void {
  const journal: Journal = {
    taxonomy: { before: digestAt(project, TAXONOMY_FILE), after: digest(taxonomy) },
    writes: [...files].map(([path, { bytes }]) => ({
      path,
      digest: digest(bytes),
      before: bytesAt(project, path)?.toString('base64'),
    })),
    vacated: [...vacated].map((path) => ({ path, digest: digestAt(project, path) })),
    executors: builds ? listGeneratedExecutors(project.root).map(({ path }) => path) : undefined,
  };
  writeState(project, JOURNAL, journal);
}

export const closeJournal = ({ root }: Project): void =>
  rmSync(resolveInside(root, `${STATE_DIR}/${JOURNAL}`), { force: true });

/** Deletes the deepest first, so that each emptied folder goes too. */
export function removeFiles({ root }: Project, paths: Iterable<string>): void {
  for (const path of [...paths].sort((a, b) => b.split('/').length - a.split('/').length)) removeGenerated(root, path);
}

/** Deletes the folders that a kill left empty: made for a file that was not written, or emptied and not yet removed. */
function removeEmptyFolders({ root }: Project, paths: string[]): void {
  for (const folder of paths.flatMap((path) => foldersUp(folderOf(path))).filter(Boolean)) {
    const absolute = resolveInside(root, folder);
    if (existsSync(absolute) && readdirSync(absolute).length === 0) rmdirSync(absolute);
  }
}

/** Takes back or finishes a revision that was killed. A file that someone has edited since is left as it is. */
export async function recoverRevision(project: Project, build: () => Promise<unknown>): Promise<void> {
  const journal = readState<Journal>(project, JOURNAL);
  if (!journal) return;
  const isUnchanged = (file: { path: string; digest?: string }): boolean =>
    file.digest !== undefined && digestAt(project, file.path) === file.digest;
  const { writes, vacated, taxonomy, executors } = journal;
  const now = digestAt(project, TAXONOMY_FILE);
  // Where the taxonomy was to stay as it is, the deletion of the first file decides instead.
  const isTakenBack = now === taxonomy.before && (now !== taxonomy.after || vacated.every(isUnchanged));
  if (isTakenBack) {
    for (const { path, before } of writes.filter(isUnchanged)) {
      if (before === undefined) removeGenerated(project.root, path);
      else writeInside(project.root, path, Buffer.from(before, 'base64'));
    }
  } else if (now === taxonomy.after) {
    removeFiles(
      project,
      vacated.filter(isUnchanged).map(({ path }) => path),
    );
    if (executors) await build();
  }
  removeEmptyFolders(project, [...[...writes, ...vacated].map(({ path }) => path), ...(executors ?? [])]);
  closeJournal(project);
}
