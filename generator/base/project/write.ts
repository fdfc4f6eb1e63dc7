import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { type DecodedText, encodeExactly } from './encoding.js';
import { STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';

// Loaded on demand: commands that only read should not pay for it.
const atomic = (): typeof import('write-file-atomic') => createRequire(import.meta.url)('write-file-atomic');

/** Writes atomically, and only inside `root`. Returns false when the file already had these bytes. */
export function writeInside(root: string, path: string, data: string | Buffer, { fsync = true } = {}): boolean {
  const absolute = resolveInside(root, path);
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  if (existsSync(absolute) && readFileSync(absolute).equals(bytes)) return false;
  mkdirSync(dirname(absolute), { recursive: true });
  atomic().sync(absolute, bytes, { fsync });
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
