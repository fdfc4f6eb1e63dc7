import { oneLine } from '../../base/common/text.js';
import { applyEdits, type Edit } from '../../base/markdown/edit.js';
import { readItems } from '../../base/markdown/fields.js';
import { readOutline } from '../../base/markdown/outline.js';
import { rangeOf } from './outline/model.js';

/** The lines of the source that a note is about. */
export interface Anchor {
  start: number;
  end: number;
  /** A hash of the lines' text, by which they can be found again when the earlier text of the file is not known. */
  hash?: string;
  flagged: boolean;
}

export interface Note {
  /** On one line, without the stale flag and the hash comment. */
  text: string;
  anchor?: Anchor;
  /** Offsets into the Notes part: of the whole note, and of the numbers of its anchor. */
  span: { start: number; end: number };
  numbers: { start: number; end: number };
}

const FLAG = '[stale: its lines changed]';
const MARKS = / ?\[stale:\s+its\s+lines\s+changed\]| ?<!--\s*lines\s+([\w-]+)\s*-->/gi;
const NUMBERS = String.raw`(\d{1,7})(?:(?:\s{0,4}[-–—]\s{0,4}|\s{1,4}to\s{1,4}|\.\.)L?(\d{1,7}))?`;
/** `Lines 10-20`, `line 7` or `L10–L20` anywhere, or `10-20:` at the start. */
const ANCHOR = new RegExp(
  String.raw`\b(?:[Ll]ines?|LINES?)[*_:]{0,3}\s{1,8}${NUMBERS}\b|\b[Ll]${NUMBERS}\b(?! [Cc]ache)|^[\s*+•-]{0,8}${NUMBERS}[*]{0,2}:`,
  'd',
);

function readNote(part: string, start: number, end: number): Note {
  const written = part.slice(start, end);
  const match = ANCHOR.exec(written.replace(MARKS, (mark) => ' '.repeat(mark.length)));
  const groups = (match?.indices ?? []).slice(1).filter(Boolean) as [number, number][];
  const [first = 0, last = first] = groups.map(([from, to]) => Number(written.slice(from, to)));
  const marks = [...written.matchAll(MARKS)];
  const anchor = {
    start: first,
    end: last,
    hash: marks.find(([, hash]) => hash)?.[1],
    flagged: marks.some(([, hash]) => !hash),
  };
  return {
    text: oneLine(written.replace(MARKS, '')).replace(/^[-*+•] /, ''),
    anchor: first > 0 && last >= first ? anchor : undefined,
    span: { start, end },
    numbers: { start: start + (groups[0]?.[0] ?? 0), end: start + (groups.at(-1)?.[1] ?? 0) },
  };
}

/** Each list item or paragraph of a map's Notes part. */
export function readNotes(part: string, file: string): Note[] {
  if (!/[\r\n]/.test(part.trim())) return [];
  return readOutline(part, file).flatMap(({ lines }) => {
    const paragraphs = new Set(lines.filter((_, i) => !lines[i - 1]?.text.trim()).map(({ text }) => text.trim()));
    return readItems(lines, (text) => paragraphs.has(text) || /^\**(lines? |L)\d.{0,12}:/i.test(text))
      .flatMap((item) => [{ ...item, end: item.children[0]?.start ?? item.end }, ...item.children])
      .map(({ start, end }) => readNote(part, start, end));
  });
}

/** Writes the anchor that `move` gives each note into the part. The author's words stay as they are. */
export function rewriteAnchors(part: string, file: string, move: (anchor: Anchor) => Anchor): string {
  const edits = readNotes(part, file).flatMap(({ anchor: before, span, numbers }): Edit[] => {
    if (!before) return [];
    const anchor = move(before);
    const written = part.slice(span.start, span.end);
    const end = span.start + written.trimEnd().length;
    const renumbered = rangeOf(anchor) === rangeOf(before) ? [] : [{ ...numbers, text: rangeOf(anchor) }];
    if (anchor.flagged === before.flagged && anchor.hash === before.hash) return renumbered;
    return [
      ...renumbered,
      ...[...written.matchAll(MARKS)].map(({ 0: mark, index }) => ({
        start: span.start + index,
        end: span.start + index + mark.length,
        text: '',
      })),
      {
        start: end,
        end,
        text: `${anchor.flagged ? ` ${FLAG}` : ''}${anchor.hash ? ` <!-- lines ${anchor.hash} -->` : ''}`,
      },
    ];
  });
  return applyEdits(part, edits);
}
