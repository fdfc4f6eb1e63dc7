// Writes all of a scaffold's files or none, also when the command is killed halfway.
import { chmodSync, existsSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { folderOf, foldersUp } from '../../base/common/paths.js';
import { digest } from '../../base/common/text.js';
import { encodeExactly } from '../../base/project/encoding.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import { writeInside } from '../../base/project/write.js';
import type { PlannedFile, Todo } from './model.js';
import { noteUnfinished } from './unfinished.js';

const JOURNAL = 'scaffold.json';

interface Journal {
  /** `before` is in base64, and absent for a new file. `after` is a digest. */
  files: { path: string; before?: string; after: string }[];
  /** The folders that did not exist, the deepest first. */
  folders: string[];
}

const removeJournal = ({ root }: Project): void =>
  rmSync(resolveInside(root, `${STATE_DIR}/${JOURNAL}`), { force: true });

/** Takes back what an unfinished scaffold wrote, except in files that someone has edited since. Call it inside `withLock`. */
export function rollBack(project: Project): void {
  const journal = readState<Journal>(project, JOURNAL);
  if (!journal) return;
  for (const { path, before, after } of journal.files) {
    const absolute = resolveInside(project.root, path);
    if (!existsSync(absolute) || digest(readFileSync(absolute)) !== after) continue;
    if (before === undefined) rmSync(absolute);
    else writeInside(project.root, path, Buffer.from(before, 'base64'));
  }
  for (const folder of journal.folders) {
    try {
      rmdirSync(resolveInside(project.root, folder));
    } catch {
      // It was never made, or now holds someone's file.
    }
  }
  removeJournal(project);
}

/** Call it inside `withLock`. */
export function writeAll(project: Project, { files: planned, todo }: { files: PlannedFile[]; todo: Todo[] }): void {
  const { root } = project;
  const files = planned.map((file) => ({
    ...file,
    bytes: encodeExactly(file.after, file.path),
    absolute: resolveInside(root, file.path),
  }));
  const folders = new Set(files.flatMap(({ path }) => foldersUp(folderOf(path))));
  const journal: Journal = {
    files: files.map(({ path, before, bytes, absolute }) => ({
      path,
      before: before === undefined ? undefined : readFileSync(absolute, 'base64'),
      after: digest(bytes),
    })),
    folders: [...folders]
      .filter((folder) => !existsSync(resolveInside(root, folder)))
      .sort((a, b) => b.length - a.length),
  };
  noteUnfinished(project, planned, todo);
  writeState(project, JOURNAL, journal);
  try {
    for (const { path, bytes, executable, absolute } of files) {
      writeInside(root, path, bytes);
      if (executable) chmodSync(absolute, statSync(absolute).mode | 0o111);
    }
  } catch (error) {
    rollBack(project);
    throw error;
  }
  removeJournal(project);
}
