// Which of a list's items a new one is copied from.
import { addToGroup, sumOf, tally } from '../../base/common/collections.js';
import { oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import type { NestedText } from './blocks.js';
import type { Item, List } from './lists.js';
import { mentionFinder } from './mentions.js';
import { NAME, type RecipePlace } from './model.js';
import { withoutName } from './patterns.js';
import type { NewName } from './spelling.js';

const EXAMPLE_CHARACTERS = 100;
/** Enough to see what a list's items have in common. */
const COMPARED_ITEMS = 40;
/** Fewer items that are alike may only share a detail by chance, such as a default value. */
const PLAIN_SHARE = 0.7;

export const shortExample = (line: string): string => oneLine(redactSecrets(line), EXAMPLE_CHARACTERS);

export const linesOf = (text: NestedText, { start, end }: Item): string[] => text.lines.slice(start, end);

/** A name with a hyphen may need quotes where a plain one does not, so an item is copied from a sibling with a name of the same style. */
export function withNamesLike(list: List, name: NewName | undefined, spellings: Map<string, string>): List {
  const styleOf = (spelled = ''): string =>
    /^\w+$/.test(spelled) ? `identifier ${/^\p{Ll}.*\p{Lu}/u.test(spelled)}` : 'other';
  const items = list.items.filter(({ mention }) => styleOf(spellings.get(mention.name)) === styleOf(name?.spelled));
  return name && items.length > 0 ? { ...list, items } : list;
}

/** One product writes its name in lower case where the others have a capital. A new name follows the others. */
function withUsualLetterCase(text: NestedText, items: Item[]): Item | undefined {
  const capitalsOf = ({ head, mention }: Item): string => {
    const line = text.lines[head] ?? '';
    return mentionFinder([mention.name])(line)
      .map(({ start }) => /\p{Lu}/u.test(line.charAt(start)))
      .join();
  };
  const [usual] = tally(items.map(capitalsOf));
  return items.find((item) => capitalsOf(item) === usual?.name);
}

/** The item to copy: one of the most common form, when nearly nothing but the name differs, and else the model's. */
export function chooseItem(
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
  const isPlain = usual.length >= Math.min(2, items.length) && weightOf(usual) >= weightOf(ranked) * PLAIN_SHARE;
  return {
    item: ((usual.length > 2 && !isModelChosen) || isPlain ? withUsualLetterCase(text, usual) : ranked[0]) as Item,
    isPlain,
  };
}

/** The recipe's example as a line of this list, if the user changed it: it is none of the list's lines. */
export function correctedLine(
  text: NestedText,
  lists: List[],
  item: Item,
  { example = '', share }: RecipePlace,
): string | undefined {
  const formOf = ({ head, mention }: Item): string => shortExample(withoutName(text.lines[head] ?? '', mention.name));
  const unstyled = (line: string): string => line.replace(/[\s,]/g, '');
  const isCopy = lists.some(({ items }) => items.some((other) => unstyled(formOf(other)) === unstyled(example)));
  // A counted example that even begins differently is from before the file changed its style.
  const isOutdated = share && example.split(NAME)[0] !== formOf(item).split(NAME)[0];
  if (!example.includes(NAME) || example.endsWith('…') || isCopy || isOutdated) return undefined;
  return (text.lines[item.head]?.match(/^\s*/)?.[0] ?? '') + example;
}
