// Finds the lists in a file in which a recipe's siblings stand: imports, a registry, the rows of a table.
import { addToGroup, tally } from '../../base/common/collections.js';
import { blockEnd, blockStart, type NestedText, readNesting } from './blocks.js';
import { foldName, type Mention, type MentionFinder, mentionFinder } from './mentions.js';

/** One sibling's item in a list. Lines count from zero. */
export interface Item {
  mention: Mention;
  /** The line that names it. */
  head: number;
  /** Its first line, which may be a comment or a decorator, and the line after its last. */
  start: number;
  end: number;
}

export interface List {
  /** The line that the list stands under, or -1. */
  parent: number;
  /** What its lines look like up to the name, with words blanked. */
  shape: string;
  items: Item[];
  names: Set<string>;
  /** Set where several items share a line: the text between two of them. */
  separator?: string;
}

/** A name further into a line is part of a sentence. */
const LEAD_CHARACTERS = 100;
const INLINE_SEPARATOR = /^\w*\W{0,2}\s?[,|]\s?\W{0,2}\w*$/;

export const shapeOf = (text: string): string => text.replace(/[\p{L}\d_]+(?:[ \t]+[\p{L}\d_]+)*/gu, 'w');

/** The separator of a line that is itself a list of names. */
function inlineSeparator(line: string, mentions: Mention[]): string | undefined {
  if (new Set(mentions.map(({ name }) => name)).size < 3) return undefined;
  const gaps = mentions.slice(1).map((mention, i) => line.slice(mentions[i]?.end, mention.start));
  const [usual] = tally(gaps.filter((gap) => INLINE_SEPARATOR.test(gap)));
  return usual && usual.count >= Math.max(2, gaps.length / 2) ? usual.name : undefined;
}

function itemsOf(text: NestedText, heads: { head: number; mention: Mention }[]): Item[] {
  const items = heads.map((item) => ({ ...item, start: blockStart(text, item.head), end: blockEnd(text, item.head) }));
  // A comment above a few of the items is a heading for several, and belongs to none.
  const mostHaveOwn = items.filter(({ start, head }) => start < head).length > items.length / 2;
  return mostHaveOwn ? items : items.map((item) => ({ ...item, start: item.head }));
}

/** Lines are of one list when they stand under the same line and look alike up to the name. */
export function findLists(text: NestedText, find: MentionFinder): List[] {
  const groups = new Map<string, { head: number; mention: Mention; shape: string; separator?: string }[]>();
  text.lines.forEach((line, head) => {
    const mentions = find(line);
    const separator = inlineSeparator(line, mentions);
    const seen = new Set<string>();
    for (const mention of mentions) {
      if (seen.has(mention.name) || (!separator && mention.start > LEAD_CHARACTERS)) continue;
      seen.add(mention.name);
      // Quotes and a value do not make another list: `plain,` stands beside `'two-words': twoWords,`.
      const before = line.slice(0, mention.start).replace(/['"]$/, '');
      const after = shapeOf(
        line
          .slice(mention.end)
          .replace(/^['"]?\s*/, '')
          .charAt(0),
      ).replace(/[,:]/, '');
      const shape = separator ?? `${shapeOf(before)}\0${after}`;
      addToGroup(groups, `${text.parents[head]} ${shape}`, { head, mention, shape, separator });
    }
  });
  return [...groups.values()].map((heads) => {
    const [{ head = 0, shape = '', separator = undefined } = {}] = heads;
    return {
      parent: text.parents[head] ?? -1,
      shape,
      separator,
      items: separator
        ? heads.map((item) => ({ ...item, start: item.head, end: item.head + 1 }))
        : itemsOf(text, heads),
      names: new Set(heads.map(({ mention }) => mention.name)),
    };
  });
}

/** Lists of one shape that share out the siblings between them, such as one table for each category. */
export interface Listing {
  lists: List[];
  names: Set<string>;
}

/** In a list that is not a category of another, nearly every name is a repeat; a tenth allows for accidents. */
const MOST_REPEATED = 0.1;

/**
 * The listings that a new sibling belongs in: those that hold most of the `recent` names which the file has at all.
 * A sibling is in one list of each.
 */
export function usualListings(text: NestedText, lists: List[], recent: string[]): Listing[] {
  const listings: Listing[] = [];
  for (const list of lists.toSorted((a, b) => b.names.size - a.names.size)) {
    const joined = listings.find(
      ({ lists: [first], names }) =>
        first?.shape === list.shape &&
        text.depths[first.parent] === text.depths[list.parent] &&
        [...list.names].filter((name) => names.has(name)).length <= list.names.size * MOST_REPEATED,
    );
    if (!joined) listings.push({ lists: [list], names: new Set(list.names) });
    else joined.lists.push(list);
    for (const name of list.names) joined?.names.add(name);
  }
  const named = recent.filter((name) => lists.some(({ names }) => names.has(name)));
  const usual = listings.filter(({ lists: [largest], names }) => {
    // One line under each of many parents is the inside of an item, not a list.
    const isList = (largest?.names.size ?? 0) >= 2;
    return isList && named.filter((name) => names.has(name)).length > named.length / 2;
  });
  const heads = (listing: Listing): Item[] => listing.lists.flatMap(({ items }) => items);
  // A line that names a sibling twice in two spellings is still one item.
  const isInside = (inner: Listing, outer: Listing): boolean => {
    const blocks = heads(outer);
    const inside = heads(inner).filter(({ head }) => blocks.some(({ start, end }) => start <= head && head < end));
    return inside.length > heads(inner).length / 2;
  };
  return usual
    .filter(
      (listing, i) =>
        !usual.some((other, j) => j !== i && isInside(listing, other) && (j < i || !isInside(other, listing))),
    )
    .sort((a, b) => (a.lists[0]?.items[0]?.head ?? 0) - (b.lists[0]?.items[0]?.head ?? 0));
}

/** Those of `names` that stand in the largest list of them in a file, folded. A name in a sentence does not count. */
export function listedNames(path: string, source: string, names: string[]): Set<string> {
  const text = readNesting(path, source);
  const listings = usualListings(text, findLists(text, mentionFinder(names)), names.map(foldName));
  return listings.sort((a, b) => b.names.size - a.names.size)[0]?.names ?? new Set();
}
