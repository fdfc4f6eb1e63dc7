// What a new sibling's items in one file would be, copied from those that are there.
import { addToGroup, sumOf } from '../../base/common/collections.js';
import { oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { type NestedText, openedBrackets, readNesting } from './blocks.js';
import { findLists, type Item, type List, usualListings } from './lists.js';
import { foldName, mentionFinder, replaceMentions } from './mentions.js';
import { NAME, type RecipePlace } from './model.js';
import { withoutName } from './patterns.js';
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
  /** Whether the list's items have a blank line, or a comma, between them. */
  spaced: boolean;
  commas: boolean;
  /** The sibling that it was copied from, where that one's item holds more than its name. */
  detailsOf?: string;
  /** False where the siblings' items are too unlike, or too scattered, to write one more. */
  sure: boolean;
  /** The siblings that are listed here, folded. */
  listed: Set<string>;
}

const EXAMPLE_CHARACTERS = 100;
/** Enough to see what a list's items have in common. */
const COMPARED_ITEMS = 40;
const PARENT_CHARACTERS = 50;
const ORDER_WORDS = { alphabetical: 'alphabetically', last: 'at the end', none: '' };

export const shortExample = (line: string): string => oneLine(redactSecrets(line), EXAMPLE_CHARACTERS);

const linesOf = (text: NestedText, { start, end }: Item): string[] => text.lines.slice(start, end);

/** A name with a hyphen may need quotes where a plain one does not, so it is copied from an item with such a name. */
function withNamesLike(list: List, name: NewName | undefined, spellings: Map<string, string>): List {
  const isIdentifier = (spelled = ''): boolean => /^\w+$/.test(spelled);
  const items = list.items.filter(
    ({ mention }) => isIdentifier(spellings.get(mention.name)) === isIdentifier(name?.spelled),
  );
  return name && items.length > 0 ? { ...list, items } : list;
}

/** The item to copy: one of the most common form, when nearly nothing but the name differs, and else the model's. */
function chooseItem(
  text: NestedText,
  { items, separator }: List,
  preferred: string[],
  isModelChosen = false,
): { item: Item; isPlain: boolean } {
  const rank = ({ mention }: Item): number => preferred.indexOf(mention.name) + 1 || preferred.length + 1;
  const ranked = items.toSorted((a, b) => rank(a) - rank(b)).slice(0, COMPARED_ITEMS);
  const forms = new Map<string, Item[]>();
  for (const item of ranked) {
    const form = linesOf(text, item).map((line) => withoutName(line, item.mention.name));
    addToGroup(
      forms,
      separator ??
        form
          .join('\n')
          .replace(/,$/, '')
          .replace(/(?<=\S)\s+/g, ' '),
      item,
    );
  }
  // Habits change, so a recent sibling counts for several old ones.
  const weightOf = (group: Item[]): number => sumOf(group, (item) => (rank(item) <= preferred.length ? 4 : 1));
  const [usual = []] = [...forms.values()].sort((a, b) => weightOf(b) - weightOf(a));
  const isPlain = usual.length >= Math.min(2, items.length) && weightOf(usual) * 2 >= weightOf(ranked);
  return { item: ((usual.length > 2 && !isModelChosen) || isPlain ? usual[0] : ranked[0]) as Item, isPlain };
}

/** The recipe's example as a line of this list, if it begins like the list's lines and yet is none of them. */
function correctedLine(text: NestedText, lists: List[], item: Item, written = ''): string | undefined {
  const formOf = ({ head, mention }: Item): string => shortExample(withoutName(text.lines[head] ?? '', mention.name));
  const upToName = (line: string): string => line.slice(0, line.indexOf(NAME) + NAME.length + 1);
  const fits = written.includes(NAME) && !written.endsWith('…') && upToName(written) === upToName(formOf(item));
  const unstyled = (line: string): string => line.replace(/[\s,]/g, '');
  if (!fits || lists.some(({ items }) => items.some((other) => unstyled(formOf(other)) === unstyled(written))))
    return undefined;
  return (text.lines[item.head]?.match(/^\s*/)?.[0] ?? '') + written;
}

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

  return usualListings(text, findLists(text, find), recent).map((listing) => {
    const grid = asOneList(text, listing);
    const list = grid ?? chooseList(text, listing, name?.words.join(' ') ?? '', request, preferred);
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
    const position = positionIn(text, list, name && spelledHere, recent);
    const { beside, side } = position;
    const categories = grid ? 1 : listing.lists.filter(({ names }) => names.size > 1).length;
    const most = (holds: (other: Item) => boolean): boolean => list.items.filter(holds).length * 2 >= list.items.length;
    const common = {
      id: `${listing.lists[0]?.parent} ${list.shape}`,
      position,
      where: whereIs(text, list, categories, position),
      listed: listing.names,
      spaced: most(({ start, end }) => [start - 1, end].every((at) => !text.lines[at]?.trim())),
      commas: (text.depths[item.head] ?? 0) >= 0 && most(({ end }) => /,\s*$/.test(text.lines[end - 1] ?? '')),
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
        line.slice(column).startsWith(list.separator.trimEnd()) ||
        !/^ ?[\p{L}\d(]/u.test(line.slice(column));
      return { ...common, line: beside.head + 1, column, lines: [inserted], example: spelledHere, sure };
    }
    const lines = linesOf(text, item).map(rename);
    // A learned example with a sibling's details in it may merely be out of date.
    const mayBeCorrected = lines.length === 1 && (isPlain || !written?.share);
    const corrected = mayBeCorrected && correctedLine(text, listing.lists, item, written?.example);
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
    const isWhole = (text.depths[item.head] ?? 0) < 0 || sumOf(lines, openedBrackets) === 0;
    return {
      ...common,
      line: (side === 'after' ? beside.end : beside.start) + 1,
      lines,
      example: rename(head).trim(),
      detailsOf: isPlain ? undefined : spellings.get(item.mention.name),
      // One more cell would shift all the later ones of a grid.
      sure: isWhole && !grid && holdsMost && (isPlain || onceEach),
    };
  });
}
