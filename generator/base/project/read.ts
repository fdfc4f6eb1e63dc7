import { readFileSync, statSync } from 'node:fs';
import { toLf } from '../common/text.js';
import { type DecodedText, decode, decodeExactly, decodeLeniently } from './encoding.js';
import { errorCode, NatureError } from './errors.js';
import { LIMITS } from './limits.js';
import { resolveInside } from './paths.js';
import { isSecretFile } from './secrets.js';

/** A file that people edit and this product writes back. Undefined when absent; refused when unreadable. */
export function readDocument(root: string, file: string): DecodedText | undefined {
  const absolute = resolveInside(root, file);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new NatureError('This is not a regular file.', 'Move it out of the way.', { file });
  if (stats.size > LIMITS.documentBytes) {
    throw new NatureError(
      `The file has ${stats.size} bytes; the limit is ${LIMITS.documentBytes}.`,
      'Move what does not belong in it to another file. It was left as it is.',
      { file },
    );
  }
  return decodeExactly(readFileSync(absolute), file);
}

export type SkipReason = 'missing' | 'secret' | 'outside the project' | 'not a file' | 'huge' | 'binary' | 'unreadable';

export type Source = { text: string; bytes: number; skipped?: undefined } | { text?: undefined; skipped: SkipReason };

const SNIFFED_BYTES = 4096;

/** With LF line ends; undefined for a binary file. */
export function sourceText(bytes: Buffer): string | undefined {
  return decode(bytes.subarray(0, SNIFFED_BYTES)).text.includes('\0') ? undefined : toLf(decodeLeniently(bytes));
}

/** A project file as evidence, with LF line ends. Never throws: what cannot be read is skipped with a reason. */
export function readSource(root: string, path: string, maxBytes: number = LIMITS.sourceBytes): Source {
  try {
    const absolute = resolveInside(root, path);
    if (isSecretFile(path) || isSecretFile(absolute.slice(root.length))) return { skipped: 'secret' };
    const stats = statSync(absolute);
    if (!stats.isFile()) return { skipped: 'not a file' };
    if (stats.size > maxBytes) return { skipped: 'huge' };
    const text = sourceText(readFileSync(absolute));
    return text === undefined ? { skipped: 'binary' } : { text, bytes: stats.size };
  } catch (error) {
    if (error instanceof NatureError) return { skipped: 'outside the project' };
    return { skipped: ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '') ? 'missing' : 'unreadable' };
  }
}
