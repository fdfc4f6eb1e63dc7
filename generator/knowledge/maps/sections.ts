import { unique } from '../../base/common/collections.js';
import { safeText } from './content/formatting.js';
import type { LineDiff } from './line-diff.js';
import { type OutlinePart, rangeOf } from './outline/model.js';
import { outlineOf } from './outline/outline.js';

interface NamedRange {
  name: string;
  part: OutlinePart;
}

/** For each line, the innermost part that holds it. */
async function partsByLine(path: string, lines: string[]): Promise<(NamedRange | undefined)[]> {
  const outline = await outlineOf(path, lines.join('\n'));
  const ranges = new Array<NamedRange | undefined>(lines.length);
  const mark = (part: OutlinePart, outer?: OutlinePart): void => {
    const name = safeText(outer ? `${outer.name} > ${part.name}` : part.name, 120);
    ranges.fill({ name, part }, part.start - 1, part.end);
    for (const child of part.children) mark(child, part);
  };
  for (const part of outline?.parts ?? []) mark(part);
  for (const part of [...(outline?.routes ?? []), ...(outline?.page?.emptyContainers ?? [])])
    mark(part, ranges[part.start - 1]?.part);
  return ranges;
}

/** The parts of a file that an edit touched, with the lines that they have now. */
export async function changedSections(path: string, { before, after, kept }: LineDiff): Promise<string[]> {
  const [was, now] = [await partsByLine(path, before), await partsByLine(path, after)];
  const current = new Map(now.flatMap((found) => (found ? [[found.name, found] as const] : [])));
  const describe = (name: string, range: Pick<OutlinePart, 'start' | 'end'>): string =>
    `${name} (${range.start === range.end ? 'line' : 'lines'} ${rangeOf(range)})`;
  const sections: string[] = [];
  let [from, to] = [0, 0];
  for (const [nextFrom, nextTo] of [...kept, [before.length, after.length] as const]) {
    const between = (lines: string[], start: number, end: number): number[] =>
      Array.from({ length: end - start }, (_, i) => start + i).filter((at) => lines[at]?.trim());
    const [removed, added] = [between(before, from, nextFrom), between(after, to, nextTo)];
    for (const found of added.flatMap((at) => now[at] ?? [])) sections.push(describe(found.name, found.part));
    for (const name of unique(removed.flatMap((at) => was[at]?.name ?? []))) {
      const remaining =
        [now[to], now[to - 1], now[nextTo - 1]].find((found) => found?.name === name) ?? current.get(name);
      sections.push(remaining ? describe(name, remaining.part) : `${name} (removed)`);
    }
    const outsideParts = added.filter((at) => !now[at]);
    if (outsideParts.length > 0 || removed.some((at) => !was[at])) {
      sections.push(
        describe('top level', { start: (outsideParts[0] ?? to) + 1, end: (outsideParts.at(-1) ?? to) + 1 }),
      );
    }
    [from, to] = [nextFrom + 1, nextTo + 1];
  }
  return sections.length > 0 ? unique(sections) : ['blank lines'];
}
