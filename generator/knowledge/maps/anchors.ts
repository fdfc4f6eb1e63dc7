import { digest } from '../../base/common/text.js';
import { type LineDiff, lineIndexAfter } from './line-diff.js';
import type { Anchor } from './notes.js';

const FIRST_LINE_HASH_LENGTH = 3;
const HASH_LENGTH = 9;
/** Lines that repeat more often than this cannot be told apart anyway. */
const MAX_CANDIDATES = 200;

const firstLineHash = (line: string = ''): string => digest(line).slice(0, FIRST_LINE_HASH_LENGTH);

/** The hash of a range starts with that of its first line, so a search can rule out most places by that line alone. */
function rangeHashOf(lines: string[], start: number, length: number): string {
  return (firstLineHash(lines[start - 1]) + digest(lines.slice(start - 1, start - 1 + length).join('\n'))).slice(
    0,
    HASH_LENGTH,
  );
}

/** Records the hash of the lines that an anchor names now. It is flagged if the file has no such lines. */
export const anchorHere = (anchor: Anchor, lines: string[]): Anchor =>
  anchor.end > lines.length
    ? { ...anchor, hash: undefined, flagged: true }
    : { ...anchor, hash: rangeHashOf(lines, anchor.start, anchor.end - anchor.start + 1) };

/** Gives a function that moves an anchor to where its lines are now, and flags it if their text has changed. */
export function anchorMover(lines: string[], diff?: LineDiff): (anchor: Anchor) => Anchor {
  const unmoved = new Set(diff?.kept.values());
  let firstLines: string[] | undefined;

  return (anchor) => {
    const length = anchor.end - anchor.start + 1;
    const hash = diff ? rangeHashOf(diff.before, anchor.start, length) : anchor.hash;
    const expected = diff ? lineIndexAfter(diff, anchor.start - 1) + 1 : anchor.start;
    const matchesAt = (start: number): boolean => rangeHashOf(lines, start, length) === hash;
    const at = (start: number): Anchor => anchorHere({ ...anchor, start, end: start + length - 1 }, lines);
    if (matchesAt(expected)) return at(expected);

    // A block that was moved shows in a diff as removed here and added there.
    firstLines ??= lines.map((line) => firstLineHash(line));
    const candidates = [...lines.keys()]
      .filter((i) => hash?.startsWith(firstLines?.[i] ?? ''))
      .slice(0, MAX_CANDIDATES);
    const [found, second] = candidates
      .map((i) => i + 1)
      .filter((start) => matchesAt(start) && (length > 1 || !unmoved.has(start - 1)));
    if (found && !second) return at(found);

    const end = diff ? lineIndexAfter(diff, anchor.end - 1) + 1 : anchor.end;
    return anchorHere({ start: expected, end: Math.max(expected, end), flagged: true }, lines);
  };
}
