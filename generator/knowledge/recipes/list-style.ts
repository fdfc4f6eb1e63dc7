// How a list's items are joined, and whether one more can be written without guessing.
import { sumOf, tally } from '../../base/common/collections.js';
import { joinerOf, type NestedText, openedBrackets } from './blocks.js';
import { linesOf } from './items.js';
import type { Item, List } from './lists.js';
import { withoutName } from './patterns.js';

export interface ListStyle {
  /** Whether the items have a blank line between them. */
  spaced: boolean;
  /** What ends each item but perhaps the last: a comma, a backslash, or nothing. */
  joiner: string;
  /** The line, counted from 1, that gives the list's length, as `[&str; 8]` does. */
  lengthAt?: number;
}

export function styleOfList(text: NestedText, { items, parent }: List): ListStyle {
  const most = (holds: (item: Item) => boolean): boolean => items.filter(holds).length * 2 >= items.length;
  const isSection = (text.depths[items[0]?.head ?? 0] ?? 0) < 0;
  const [joiner] = tally(items.map(({ end }) => joinerOf(text.lines[end - 1])).filter(Boolean));
  const givesLength = new RegExp(`[[;] ?${items.length}\\]`).test(text.lines[parent] ?? '');
  return {
    spaced: most(({ start, end }) => [start - 1, end].every((at) => !text.lines[at]?.trim())),
    joiner: !isSection && joiner && joiner.count * 2 >= items.length ? joiner.name : '',
    lengthAt: givesLength ? parent + 1 : undefined,
  };
}

/**
 * Whether a copy of `item` is a whole item. It is not where its brackets stay open, or where most items have a further
 * line after them that the nesting does not show as theirs, such as `#endif` or a heading's underline.
 */
export function isWholeItem(text: NestedText, { items }: List, item: Item): boolean {
  if ((text.depths[item.head] ?? 0) < 0) return true;
  const starts = new Set(items.map(({ start }) => start));
  const following = items
    .filter(({ end }) => !starts.has(end))
    .map(({ end, mention }) => withoutName(text.lines[end]?.trim() ?? '', mention.name).replace(/(\W)\1+/g, '$1'));
  const [usual] = tally(following.filter(Boolean));
  const goesOn = usual !== undefined && usual.count > Math.max(1, items.length / 2);
  return sumOf(linesOf(text, item), openedBrackets) === 0 && !goesOn;
}
