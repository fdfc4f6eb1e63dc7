import { digest } from '../../base/common/text.js';
import { type LineDiff, positionOf } from './line-diff.js';
import type { Anchor } from './notes.js';

const FIRST_LINE_PRINT = 3;
const PRINT = 9;
/** Lines that repeat more often than this cannot be told apart anyway. */
const MAX_CANDIDATES = 200;

const firstLinePrint = (line: string = ''): string => digest(line).slice(0, FIRST_LINE_PRINT);

/** The first line has a print of its own, so that a search need not hash every window. */
function printOf(lines: string[], start: number, length: number): string {
  return (firstLinePrint(lines[start - 1]) + digest(lines.slice(start - 1, start - 1 + length).join('\n'))).slice(
    0,
    PRINT,
  );
}

/** For a note on the text as it is now. */
export const anchorHere = (anchor: Anchor, lines: string[]): Anchor =>
  anchor.end > lines.length
    ? { ...anchor, print: undefined, flagged: true }
    : { ...anchor, print: printOf(lines, anchor.start, anchor.end - anchor.start + 1) };

/** Gives each note its lines in the text as it is now, flagged where they are no longer the same. */
export function anchorFollower(lines: string[], diff?: LineDiff): (anchor: Anchor) => Anchor {
  const unmoved = new Set(diff?.kept.values());
  let firstLines: string[] | undefined;

  return (anchor) => {
    const length = anchor.end - anchor.start + 1;
    const print = diff ? printOf(diff.before, anchor.start, length) : anchor.print;
    const expected = diff ? positionOf(diff, anchor.start - 1) + 1 : anchor.start;
    const holds = (start: number): boolean => printOf(lines, start, length) === print;
    const at = (start: number): Anchor => anchorHere({ ...anchor, start, end: start + length - 1 }, lines);
    if (holds(expected)) return at(expected);

    // A block that was moved shows in a diff as removed here and added there.
    firstLines ??= lines.map((line) => firstLinePrint(line));
    const candidates = [...lines.keys()]
      .filter((i) => print?.startsWith(firstLines?.[i] ?? ''))
      .slice(0, MAX_CANDIDATES);
    const [found, rival] = candidates
      .map((i) => i + 1)
      .filter((start) => holds(start) && (length > 1 || !unmoved.has(start - 1)));
    if (found && !rival) return at(found);

    const end = diff ? positionOf(diff, anchor.end - 1) + 1 : anchor.end;
    return anchorHere({ start: expected, end: Math.max(expected, end), flagged: true }, lines);
  };
}
