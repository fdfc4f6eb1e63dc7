import type { Edit } from '../../base/markdown/edit.js';
import type { Item } from '../../base/markdown/fields.js';
import { splitLines } from '../../base/markdown/outline.js';

export interface Range {
  start: number;
  end: number;
}

const OPENING_QUOTE = /["'`“„«「‘]$/;
const SEPARATOR_AFTER = /^\s*[,;，；、/|]\s*/;
const SEPARATOR_BEFORE = /[,;，；、/|]\s*$/;

/** An item's own lines: without its children, and without the comments or blank lines above those. */
export function ownLines(text: string, { start, end, children }: Item): Range {
  const lines = splitLines(text.slice(start, children[0]?.start ?? end));
  const beyond = lines.findIndex((line, i) => i > 0 && /^\s*(<!--|$)/.test(line.text));
  return { start, end: start + (lines.at(beyond < 0 ? -1 : beyond - 1)?.end ?? 0) };
}

export const removal = (text: string, item: Item): Edit => ({ ...ownLines(text, item), text: '' });

/** One edit for each place within `range` where `old` stands. */
export function replacementsOf(text: string, range: Range, old: string, fresh: string): Edit[] {
  const edits: Edit[] = [];
  for (let at = text.indexOf(old, range.start); old && at >= 0; at = text.indexOf(old, at + 1)) {
    if (at + old.length > range.end) break;
    edits.push({ start: at, end: at + old.length, text: fresh });
  }
  return edits;
}

/** The ways to cut `entry` out of a list on a line, with its quotes and one separator. */
export function cutsOf(text: string, range: Range, entry: string): Edit[] {
  return replacementsOf(text, range, entry, '').flatMap((found) => {
    const quotes = OPENING_QUOTE.test(text.slice(range.start, found.start)) ? 1 : 0;
    const [start, end] = [found.start - quotes, found.end + quotes];
    const after = SEPARATOR_AFTER.exec(text.slice(end, range.end));
    if (after) return [{ start, end: end + after[0].length, text: '' }];
    const before = SEPARATOR_BEFORE.exec(text.slice(range.start, start));
    return before ? [{ start: text.slice(0, start - before[0].length).trimEnd().length, end, text: '' }] : [];
  });
}
