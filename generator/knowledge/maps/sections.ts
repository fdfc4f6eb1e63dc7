import { unique } from '../../base/common/collections.js';
import { safeText } from './content/fit.js';
import type { LineDiff } from './line-diff.js';
import { type Part, rangeOf } from './outline/model.js';
import { outlineOf } from './outline/outline.js';

interface Place {
  name: string;
  part: Part;
}

/** For each line, the innermost part that holds it. */
async function placesIn(path: string, lines: string[]): Promise<(Place | undefined)[]> {
  const outline = await outlineOf(path, lines.join('\n'));
  const places = new Array<Place | undefined>(lines.length);
  const mark = (part: Part, outer?: Part): void => {
    const name = safeText(outer ? `${outer.name} > ${part.name}` : part.name, 120);
    places.fill({ name, part }, part.start - 1, part.end);
    for (const child of part.children) mark(child, part);
  };
  for (const part of outline?.parts ?? []) mark(part);
  for (const part of [...(outline?.routes ?? []), ...(outline?.page?.emptyContainers ?? [])])
    mark(part, places[part.start - 1]?.part);
  return places;
}

/** The parts of a file that an edit touched, with the lines that they have now. */
export async function changedSections(path: string, { before, after, kept }: LineDiff): Promise<string[]> {
  const [was, now] = [await placesIn(path, before), await placesIn(path, after)];
  const current = new Map(now.flatMap((place) => (place ? [[place.name, place] as const] : [])));
  const told = (name: string, range: Pick<Part, 'start' | 'end'>): string =>
    `${name} (${range.start === range.end ? 'line' : 'lines'} ${rangeOf(range)})`;
  const sections: string[] = [];
  let [from, to] = [0, 0];
  for (const [nextFrom, nextTo] of [...kept, [before.length, after.length] as const]) {
    const between = (lines: string[], start: number, end: number): number[] =>
      Array.from({ length: end - start }, (_, i) => start + i).filter((at) => lines[at]?.trim());
    const [removed, added] = [between(before, from, nextFrom), between(after, to, nextTo)];
    for (const place of added.flatMap((at) => now[at] ?? [])) sections.push(told(place.name, place.part));
    for (const name of unique(removed.flatMap((at) => was[at]?.name ?? []))) {
      const remaining =
        [now[to], now[to - 1], now[nextTo - 1]].find((place) => place?.name === name) ?? current.get(name);
      sections.push(remaining ? told(name, remaining.part) : `${name} (removed)`);
    }
    const loose = added.filter((at) => !now[at]);
    if (loose.length > 0 || removed.some((at) => !was[at])) {
      sections.push(told('top level', { start: (loose[0] ?? to) + 1, end: (loose.at(-1) ?? to) + 1 }));
    }
    [from, to] = [nextFrom + 1, nextTo + 1];
  }
  return sections.length > 0 ? unique(sections) : ['blank lines'];
}
