import { withLineEndsOf } from '../common/text.js';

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
