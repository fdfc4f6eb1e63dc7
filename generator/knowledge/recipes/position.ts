// Where in a listing a new name goes: in which category, and at which line of it.
import { sumOf, tally } from '../../base/common/collections.js';
import { wordsOf } from '../evidence/words.js';
import { blockEnd, blockStart, type NestedText } from './blocks.js';
import type { Item, List, Listing } from './lists.js';
import { foldName } from './mentions.js';

export interface Position {
  /** The new item goes directly before or after this one. */
  beside: Item;
  side: 'before' | 'after';
  order: 'alphabetical' | 'first' | 'last' | 'none';
}

/** People misplace an item now and then, and sort digits and capitals in different ways. */
const SORTED_SHARE = 0.8;
/** Lists this short are often in order by chance. */
const SHORT_LIST = 6;

/** The category whose items share the rarest words with the new name and the request; else that of the newest siblings. */
export function chooseList(
  text: NestedText,
  { lists }: Listing,
  name: string,
  request: string,
  recent: string[],
): List {
  const candidates = lists.filter(({ names }, i) => i === 0 || names.size > 1);
  if (candidates.length === 1) return candidates[0] as List;
  const wordsOfItems = candidates.map(({ items, parent }) =>
    items.map(({ head }) => new Set(wordsOf(`${text.lines[parent] ?? ''} ${text.lines[head]}`))),
  );
  const holding = (items: Set<string>[], word: string): number => items.filter((words) => words.has(word)).length;
  const asked = [...wordsOf(name), ...new Set(wordsOf(`${name} ${request}`))];
  const scores = candidates.map(({ names }, i) => {
    const items = wordsOfItems[i] ?? [];
    const likeness = sumOf(asked, (word) => {
      const here = holding(items, word);
      return here && (here / items.length) * (here / sumOf(wordsOfItems, (other) => holding(other, word)));
    });
    return (
      likeness + recent.filter((other) => names.has(other)).length / (recent.length === 1 ? 1 : 2 * recent.length || 1)
    );
  });
  return candidates[scores.indexOf(Math.max(...scores))] as List;
}

/** The list's items, with the lines among them that begin in the same way but name no known sibling. */
function withUnknownItems(text: NestedText, { items, parent, separator }: List): Item[] {
  const leadOf = ({ head, mention }: Item): string => text.lines[head]?.slice(0, mention.start) ?? '';
  const [usual] = tally(items.map(leadOf));
  if (separator || !usual || usual.count < items.length * SORTED_SHARE) return items;
  const known = new Map(items.map((item) => [item.head, item]));
  const ownsComments = items.some(({ start, head }) => start < head);
  const itemAt = (head: number): Item | undefined => {
    const line = text.lines[head] ?? '';
    const word = line.startsWith(usual.name) && /^[\p{L}\d][\p{L}\d_.-]*/u.exec(line.slice(usual.name.length))?.[0];
    if (known.has(head) || !word || text.parents[head] !== parent) return known.get(head);
    const mention = { name: foldName(word), start: usual.name.length, end: usual.name.length + word.length };
    return { mention, head, start: ownsComments ? blockStart(text, head) : head, end: blockEnd(text, head) };
  };
  const all: Item[] = [];
  const last = items.at(-1)?.head ?? 0;
  for (let at = items[0]?.head ?? 0; at < text.lines.length; at++) {
    const item = itemAt(at);
    if (item) all.push(item);
    // Past the last known sibling, only lines that follow without a gap are still of the list.
    else if (at > last && at >= (all.at(-1)?.end ?? 0)) break;
  }
  return all;
}

/** Lists are sorted either with their separators or without them. */
const SORT_KEYS = [(name: string): string => name.toLowerCase().replace(/[_ ]/g, '-'), foldName];

function alphabeticalPosition(text: NestedText, items: Item[], name: string): Position | undefined {
  const spelled = items.map(({ head, mention }) => text.lines[head]?.slice(mention.start, mention.end) ?? '');
  const [best] = SORT_KEYS.map((keyOf) => {
    const keys = spelled.map(keyOf);
    return { keys, own: keyOf(name), rising: keys.filter((key, i) => i > 0 && (keys[i - 1] ?? '') <= key).length };
  }).sort((a, b) => b.rising - a.rising);
  if (!best || items.length < 3 || best.rising < (items.length - 1) * SORTED_SHARE) return undefined;
  // The place that leaves the fewest items on the wrong side, so that one misplaced item does not mislead.
  let [at, fewest, wrong] = [0, 0, 0];
  best.keys.forEach((key, i) => {
    wrong += key < best.own ? -1 : 1;
    if (wrong < fewest) [at, fewest] = [i + 1, wrong];
  });
  const next = items[at];
  const previous = items[at - 1];
  const order = 'alphabetical';
  return previous ? { beside: previous, side: 'after', order } : next && { beside: next, side: 'before', order };
}

/** Lists that follow each other in one alphabetical order, such as the rows of a grid, are not categories but one list. */
export function asOneList(text: NestedText, { lists, names }: Listing): List | undefined {
  const items = lists.flatMap((list) => list.items).sort((a, b) => a.head - b.head);
  const areShort = lists.length > SHORT_LIST && lists.every((list) => list.items.length < SHORT_LIST);
  return areShort && alphabeticalPosition(text, items, '')
    ? { ...(lists[0] as List), parent: -1, items, names }
    : undefined;
}

/**
 * `recent` are the newest siblings, folded, newest first. Without a name, the position is that of an example.
 * `note` is what the user wrote about the place, and goes before what the file shows.
 */
export function positionIn(
  text: NestedText,
  list: List,
  name: string | undefined,
  recent: string[],
  note = '',
): Position {
  const items = withUnknownItems(text, list);
  if (/\bat the (top|start|beginning)\b/i.test(note))
    return { beside: items[0] as Item, side: 'before', order: 'first' };
  if (/\bat the (end|bottom)\b/i.test(note)) return { beside: items.at(-1) as Item, side: 'after', order: 'last' };
  const newest = recent.flatMap((other) => items.findLast(({ mention }) => mention.name === other) ?? []);
  const sorted = alphabeticalPosition(text, items, name ?? newest[0]?.mention.name ?? '');
  if (sorted) return sorted;
  const last = items.at(-1) as Item;
  const nearEnd = newest.filter((item) => items.indexOf(item) >= items.length - 2 * newest.length);
  if (nearEnd.length * 5 >= newest.length) return { beside: last, side: 'after', order: 'last' };
  return { beside: newest[0] ?? last, side: 'after', order: 'none' };
}
