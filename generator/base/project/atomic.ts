// A file is replaced by writing a temporary one and renaming it. write-file-atomic does that too, but it always puts the
// temporary file beside the target, where a killed command leaves it among the user's files for good.

import {
  chmodSync,
  chownSync,
  existsSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from './errors.js';
import { isAbandoned, nameForThisProcess } from './processes.js';

const TEMPORARY_PREFIX = '.nature-tmp-';

/** Deletes the temporary files that killed commands left in `folder`. */
export function removeAbandonedFiles(folder: string): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const path = join(folder, name);
    if (name.startsWith(TEMPORARY_PREFIX) && isAbandoned(path, name.slice(TEMPORARY_PREFIX.length)))
      rmSync(path, { force: true });
  }
}

const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800];

/** Windows refuses to rename over a file while an editor, an indexer or a virus scanner has it open, which is brief. */
export function renameWithRetries(from: string, to: string): void {
  for (const delay of process.platform === 'win32' ? RETRY_DELAYS_MS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  renameSync(from, to);
}

function copyOwnerAndMode({ uid, gid, mode }: Stats, path: string): void {
  for (const copy of [() => chownSync(path, uid, gid), () => chmodSync(path, mode)]) {
    try {
      copy();
    } catch (error) {
      // Only root may give a file away, and some file systems keep neither owners nor modes.
      if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
    }
  }
}

/** Gives `target` these bytes, whole or not at all, by way of a temporary file in `folder`. */
export function replaceFile(target: string, bytes: Buffer, folder: string, flush: boolean): void {
  const temporary = join(folder, TEMPORARY_PREFIX + nameForThisProcess());
  const earlier = statSync(target, { throwIfNoEntry: false });
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', mode: earlier?.mode, flush });
    if (earlier) copyOwnerAndMode(earlier, temporary);
    renameWithRetries(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    // The user knows the target, and has never heard of the temporary file.
    if (errorCode(error) !== 'EXDEV' || folder === dirname(target))
      throw Object.assign(error as Error, { path: target });
    // A rename cannot cross to another file system, such as a mounted volume.
    removeAbandonedFiles(dirname(target));
    replaceFile(target, bytes, dirname(target), flush);
  }
}
