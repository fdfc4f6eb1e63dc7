import { createRequire } from 'node:module';

// Loaded on demand: a fresh map needs no diff.
const diff = (): typeof import('diff') => createRequire(import.meta.url)('diff');

/** Past this many moved lines the search stops, and the file counts as rewritten. */
const MAX_EDITS = 1500;

export interface LineDiff {
  before: string[];
  after: string[];
  /** For each line that was kept, its index now, by its index before. */
  kept: Map<number, number>;
}

export const textLinesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');

export function diffLines(beforeText: string, afterText: string): LineDiff {
  const [before, after] = [textLinesOf(beforeText), textLinesOf(afterText)];
  // A line that one side lacks cannot be kept. Leaving those out keeps a rewrite from taking quadratic time.
  const shared = (lines: string[], other: Set<string>): number[] =>
    [...lines.keys()].filter((at) => other.has(lines[at] ?? ''));
  const [left, right] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const changes = diff().diffArrays(
    left.map((at) => before[at]),
    right.map((at) => after[at]),
    { maxEditLength: MAX_EDITS },
  );
  const kept = new Map<number, number>();
  let [from, to] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let i = 0; i < count && !added && !removed; i++) kept.set(left[from + i] ?? 0, right[to + i] ?? 0);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return { before, after, kept };
}

/** The share of the earlier lines that were replaced, removed or added. */
export const changedShare = ({ before, after, kept }: LineDiff): number =>
  (Math.max(before.length, after.length) - kept.size) / before.length;

/** The index that a line has now. A deleted line keeps its distance from the nearest kept line above it. */
export function lineIndexAfter({ kept, after }: LineDiff, index: number): number {
  let above = index;
  while (above >= 0 && !kept.has(above)) above--;
  return Math.min((kept.get(above) ?? -1) + index - above, after.length - 1);
}
