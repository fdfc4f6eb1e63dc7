import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { oneLine } from '../../base/common/text.js';
import { decode, decodeExactly } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { LIMITS } from '../../base/project/limits.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { isSecretFile } from '../../base/project/secrets.js';

const BYTES_PER_CHARACTER = 4;

/** A ticket or a spec that the user names. It may lie outside the project, as a download does. */
export function readRequestFile({ cwd }: Project, file: string): string {
  const refuse = (cause: string, remedy: string): never => {
    throw new NatureError(cause, remedy, { file });
  };
  const absolute = resolve(cwd, file);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats?.isFile())
    return refuse(stats ? 'This is not a regular file.' : 'There is no such file.', 'Give --from a text file.');
  if (isSecretFile(file)) refuse('This file holds secrets, so it is not read.', 'Give --from a ticket or a spec.');
  if (stats.size > BYTES_PER_CHARACTER * LIMITS.requestCharacters) {
    refuse(
      `The file has ${stats.size} bytes; a request's limit is ${LIMITS.requestCharacters} characters.`,
      'Keep what should change and the first lines of any error.',
    );
  }
  const bytes = readFileSync(absolute);
  if (decode(bytes).text.includes('\0'))
    refuse('This is not a text file.', 'Save the request as plain text or Markdown.');
  return decodeExactly(bytes, file).text;
}

/** Whether this document is the request itself. It would match every word, although it is not what should change. */
export function isTicketOf({ root }: Project, request: string, path: string): boolean {
  if (!/\.(md|markdown|txt|rst|adoc)$/i.test(path)) return false;
  const text = oneLine(readSource(root, path, BYTES_PER_CHARACTER * request.length).text ?? '');
  return text.includes(' ') && oneLine(request).includes(text);
}
