import { createHash } from 'node:crypto';
import { textHash, toLf } from '../common/text.js';
import { FORMAT_VERSION } from './layout.js';

const STAMP = /^<!-- nature-of-change format=(\d+)(?: nature=(\S+))? hash=(\w+) lines=(\S*) -->[ \t]*\n?/m;
const PRINT_LENGTH = 4;

export interface Stamp {
  format: number;
  /** The id of the nature that the file was generated for. */
  nature?: string;
  /** Whether the text differs from what was generated, line ends aside. */
  edited: boolean;
  /** The text without its stamp, with LF line ends. */
  body: string;
  /** A short hash of each line as it was generated. A three-way merge uses these in place of a copy of the original. */
  baseLines: string[];
}

/** A line's short hash. That of a blank line is `.`, to keep the stamp short. */
export const linePrint = (line: string): string =>
  line.trim() ? createHash('sha256').update(line).digest('base64').slice(0, PRINT_LENGTH) : '.';

const linePrints = (body: string): string => body.trimEnd().split('\n').map(linePrint).join('');

/** Whether the stamped file was generated from, or last merged with, this `body`. */
export const hasBase = (stamp: Stamp, body: string): boolean => stamp.baseLines.join('') === linePrints(body);

/** The stamp's line for a generated `body`. */
export function stampLine(body: string, nature?: string): string {
  const owner = nature ? ` nature=${nature}` : '';
  return `<!-- nature-of-change format=${FORMAT_VERSION}${owner} hash=${textHash(body.trimEnd())} lines=${linePrints(body)} -->\n`;
}

export const stamped = (body: string, nature?: string): string => `${body.trimEnd()}\n\n${stampLine(body, nature)}`;

/** Undefined for a file that this product did not generate. */
export function readStamp(text: string): Stamp | undefined {
  const whole = toLf(text);
  const match = STAMP.exec(whole);
  if (!match) return undefined;
  const [, format, nature, hash, lines = ''] = match;
  const body = whole.replace(STAMP, '').trimEnd();
  const baseLines = lines.match(new RegExp(`\\.|.{${PRINT_LENGTH}}`, 'g')) ?? [];
  return { format: Number(format), nature, edited: textHash(body) !== hash, body: `${body}\n`, baseLines };
}
