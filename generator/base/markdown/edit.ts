import { withLineEndsOf } from '../common/text.js';
import { splitLines } from './outline.js';

export interface Edit {
  start: number;
  end: number;
  /** With LF line ends; they become the document's own. */
  text: string;
}

/** Applies edits that do not overlap, and leaves every other character as it is. */
export function applyEdits(document: string, edits: Edit[]): string {
  let [result, at] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at) throw new Error(`Edits overlap at offset ${start}`);
    result += document.slice(at, start) + withLineEndsOf(document, text);
    at = end;
  }
  return result + document.slice(at);
}

/** Inserts whole lines at `offset`, first ending the line before it where the file has no final line end. */
export function insertLines(document: string, offset: number, lines: string): Edit {
  const open = offset > 0 && !/[\r\n]/.test(document[offset - 1] ?? '');
  return { start: offset, end: offset, text: `${open ? '\n' : ''}${lines}` };
}

/** Inserts a block of lines at `offset`, with a blank line on each side where there is none. */
export function insertBlock(text: string, offset: number, block: string): Edit {
  const above = splitLines(text.slice(0, offset)).at(-1);
  const open = above && !/[\r\n]/.test(text[offset - 1] ?? '');
  const before = `${open ? '\n' : ''}${above?.text.trim() ? '\n' : ''}`;
  const after = /^[ \t]*\S/.test(text.slice(offset)) ? '\n' : '';
  return { start: offset, end: offset, text: `${before}${block.trimEnd()}\n${after}` };
}

/** Removes a block of lines with the blank line that set it off. */
export function removeBlock(text: string, { start, end }: Pick<Edit, 'start' | 'end'>): Edit {
  const gap = /^[ \t]*(\r\n?|\n)/.exec(text.slice(end))?.[0];
  if (gap) return { start, end: end + gap.length, text: '' };
  const above = splitLines(text.slice(0, start)).at(-1);
  return { start: end === text.length && above && !above.text.trim() ? above.start : start, end, text: '' };
}
