import { createHash } from 'node:crypto';

export const toLf = (text: string): string => text.replace(/\r\n?/g, '\n');

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** `text` with the line ends that `model` uses. */
export const withLineEndsOf = (model: string, text: string): string => toLf(text).replaceAll('\n', lineEndOf(model));

export const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

/** A short hash of text that is blind to line ends. */
export const textHash = (text: string): string => digest(toLf(text)).slice(0, 16);

/** Orders by code unit, so that no result depends on the locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Drops what would steer a terminal or reorder text on screen; keeps tabs and line feeds. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu, '');

/** One line of at most `limit` characters, cut at a word where there is one. */
export function oneLine(text: string, limit: number = Number.POSITIVE_INFINITY): string {
  const line = printable(text.replace(/\s+/g, ' ')).trim();
  if (line.length <= limit) return line;
  const cut = line.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '');
  const space = cut.lastIndexOf(' ');
  return `${space > limit * 0.6 ? cut.slice(0, space) : cut}…`;
}

/** Lower case words joined by hyphens. Latin accents go; other scripts stay. */
export function kebabCase(name: string): string {
  return name
    .normalize('NFD')
    .replace(/(?<=\p{sc=Latin})\p{M}+/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}

export const counted = (count: number, noun: string, plural: string = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

export const shortHash = (hash: string): string => hash.slice(0, 10);
