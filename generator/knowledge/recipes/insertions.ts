// What a new sibling's items in one file would be, copied from those that are there.
import { oneLine } from '../../base/common/text.js';
import { type NestedText, readNesting } from './blocks.js';
import { chooseItem, correctedLine, linesOf, withNamesLike } from './items.js';
import { isWholeItem, type ListStyle, styleOfList } from './list-style.js';
import { findLists, type Item, type List, usualListings } from './lists.js';
import { foldName, mentionFinder, replaceMentions } from './mentions.js';
import { NAME, type RecipePlace } from './model.js';
import { asOneList, chooseList, type Position, positionIn } from './position.js';
import { type NewName, respell, type Usage } from './spelling.js';

export interface Siblings {
  /** All of them, as their own files spell them. */
  names: string[];
  /** The newest, newest first. */
  recent: string[];
  /** The one to copy where the items differ. */
  model?: string;
  /** The model was chosen for this request, so its details suit better than the most common ones. */
  isModelChosen?: boolean;
}

export interface Insertion {
  /** Tells the lists of one file apart. */
  id: string;
  /** The new text goes before this line, counted from 1. */
  line: number;
  /** Set where it goes into that line instead, at this offset. */
  column?: number;
  /** The new item, with the new name or with NAME. */
  lines: string[];
  /** The line of `lines` that names it. */
  example: string;
  /** Where it goes, in words. */
  where: string;
  position: Position;
  style: ListStyle;
  /** The sibling that it was copied from, where that one's item holds more than its name. */
  detailsOf?: string;
  /** False where the siblings' items are too unlike, or too scattered, to write one more. */
  sure: boolean;
  /** The siblings that are listed here, folded. */
  listed: Set<string>;
}

const PARENT_CHARACTERS = 50;
const ORDER_WORDS = { alphabetical: 'alphabetically', first: 'at the top', last: 'at the end', none: '' };

function whereIs(text: NestedText, { parent }: List, categories: number, { order }: Position): string {
  const heading = oneLine(text.lines[parent] ?? '', PARENT_CHARACTERS).replaceAll('`', '');
  const under = /\p{L}/u.test(heading) ? `under \`${heading}\`` : '';
  return [under && categories > 1 ? `in its category, such as ${under}` : under, ORDER_WORDS[order]]
    .filter(Boolean)
    .join(', ');
}

/**
 * One insertion for each list of `path` in which the siblings stand. `request` helps to choose among categories.
 * `written` is the recipe's line, whose example the user may have corrected.
 */
export function planInsertions(
  path: string,
  source: string,
  siblings: Siblings,
  name?: NewName,
  request = '',
  written?: RecipePlace,
): Insertion[] {
  const text = readNesting(path, source);
  const spellings = new Map(siblings.names.map((sibling) => [foldName(sibling), sibling]));
  const find = mentionFinder(siblings.names);
  const recent = siblings.recent.map(foldName);
  const preferred = siblings.model ? [foldName(siblings.model), ...recent] : recent;
  const ownMentions = (line: string, { mention }: Item): Usage[] =>
    find(line)
      .filter((other) => other.name === mention.name)
      .map((other) => ({ line, mention: other, spelled: spellings.get(other.name) ?? '' }));

  return usualListings(text, findLists(text, find), recent).map((listing, index) => {
    // The recipe's example and note are about the file's first list. A line with no count is the user's own.
    const own = index === 0 && !written?.every ? written : undefined;
    const grid = asOneList(text, listing);
    const list =
      grid ??
      chooseList(
        text,
        listing,
        name?.words.join(' ') ?? '',
        request,
        siblings.isModelChosen ? preferred.slice(0, 1) : preferred,
      );
    const { item, isPlain } = chooseItem(text, withNamesLike(list, name, spellings), preferred, siblings.isModelChosen);
    const others = name
      ? list.items.flatMap((other) =>
          linesOf(text, other)
            .slice(0, 5)
            .flatMap((line) => ownMentions(line, other)),
        )
      : [];
    const spell = (usage: Usage): string => (name ? respell(usage, others, name, path) : NAME);
    const rename = (line: string): string => {
      const usages = new Map(ownMentions(line, item).map((usage) => [usage.mention, usage]));
      return replaceMentions(line, [...usages.keys()], (mention) => spell(usages.get(mention) as Usage));
    };
    const head = text.lines[item.head] ?? '';
    const spelledHere = spell({ line: head, mention: item.mention, spelled: spellings.get(item.mention.name) ?? '' });
    const position = positionIn(text, list, name && spelledHere, recent, own?.share ? undefined : own?.note);
    const { beside, side } = position;
    const categories = grid ? 1 : listing.lists.filter(({ names }) => names.size > 1).length;
    const common = {
      id: `${listing.lists[0]?.parent} ${list.shape}`,
      position,
      where: whereIs(text, list, categories, position),
      listed: listing.names,
      style: styleOfList(text, list),
    };
    if (list.separator) {
      const [column, inserted] =
        side === 'after'
          ? [beside.mention.end, list.separator + spelledHere]
          : [beside.mention.start, spelledHere + list.separator];
      // Beside a name that is only part of an item, such as `Foo` in `Foo Cloud`, the new one would split that item.
      const line = text.lines[beside.head] ?? '';
      const sure =
        side === 'before' ||
        line.slice(column).startsWith(/^\w+/.exec(list.separator)?.[0] ?? list.separator.trimEnd()) ||
        !/^ ?[\p{L}\d(]/u.test(line.slice(column));
      return { ...common, line: beside.head + 1, column, lines: [inserted], example: spelledHere, sure };
    }
    const lines = linesOf(text, item).map(rename);
    // A learned example with a sibling's details in it may merely be out of date.
    const corrected =
      own && lines.length === 1 && (isPlain || !own.share) && correctedLine(text, listing.lists, item, own);
    if (corrected) {
      const spellings = ownMentions(head, item).map(spell);
      const line = corrected.replaceAll(NAME, () => spellings.shift() ?? spelledHere);
      return {
        ...common,
        line: (side === 'after' ? beside.end : beside.start) + 1,
        lines: [line],
        example: line.trim(),
        sure: true,
      };
    }
    const onceEach = list.items.length < list.names.size * 1.5;
    // A list that most siblings are not in, such as one of special cases, may not need the new one.
    const holdsMost =
      listing.names.size * 2 >= siblings.names.length ||
      recent.filter((other) => listing.names.has(other)).length >= recent.length * 0.8;
    return {
      ...common,
      line: (side === 'after' ? beside.end : beside.start) + 1,
      lines,
      example: rename(head).trim(),
      detailsOf: isPlain ? undefined : spellings.get(item.mention.name),
      // One more cell would shift all the later ones of a grid.
      sure: isWholeItem(text, list, item) && !grid && holdsMost && (isPlain || onceEach),
    };
  });
}
