import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeAbandonedFiles, replaceFile } from './atomic.js';
import { type DecodedText, encodeExactly } from './encoding.js';
import { STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';

const cleaned = new Set<string>();

/**
 * Temporary files go into `.nature/`, which git ignores. Where there is none, as in the library, they go beside the
 * target. The first write through a folder clears what killed commands left there.
 */
function temporaryFolderFor(root: string, target: string): string {
  const folder = existsSync(join(root, STATE_DIR)) ? resolveInside(root, STATE_DIR) : dirname(target);
  if (!cleaned.has(folder)) removeAbandonedFiles(folder);
  cleaned.add(folder);
  return folder;
}

/** Writes atomically, and only inside `root`. Returns false when the file already had these bytes. */
export function writeInside(root: string, path: string, data: string | Buffer, { fsync = true } = {}): boolean {
  const absolute = resolveInside(root, path);
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const temporaryFolder = temporaryFolderFor(root, absolute);
  if (existsSync(absolute) && readFileSync(absolute).equals(bytes)) return false;
  mkdirSync(dirname(absolute), { recursive: true });
  replaceFile(absolute, bytes, temporaryFolder, fsync);
  return true;
}

/** Writes `text` in the encoding of the `original` that `readDocument` gave. */
export function writeDocument(root: string, file: string, text: string, original?: DecodedText): boolean {
  return writeInside(root, file, original ? encodeExactly({ ...original, text }, file) : text);
}

/** Creates `.nature/`, which ignores itself in git. */
export function ensureStateDir(root: string): void {
  const ignore = `${STATE_DIR}/.gitignore`;
  if (!existsSync(resolveInside(root, ignore))) writeInside(root, ignore, '*\n');
}
