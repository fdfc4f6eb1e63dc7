// Finds the siblings that do much the same as a request describes, since those are the best to copy.
import { addToTotal, sumOf, unique } from '../../base/common/collections.js';
import { isTest } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { type CurrentRecipe, membersOf } from './current.js';
import { unusualFiles } from './describe.js';
import { foldName, mentionFinder } from './mentions.js';
import type { ProjectView } from './model.js';

/** A shorter request says nothing of how the new member works. */
const DESCRIBING_WORDS = 6;
const READ_CHARACTERS = 4000;
/** A word that more of the siblings have does not tell them apart. */
const RARE_SHARE = 0.15;
const FEWEST_RARE_WORDS = 2;
const MOST_SIMILAR = 3;

/** A sibling's name may be an everyday word too, such as "json". As a name it has a capital or code marks. */
function namedSibling(request: string, names: string[]): string | undefined {
  const text = request.replace(/https?:\/\/\S+|\s+/g, ' ');
  const named = mentionFinder(names)(text).find(({ start }) =>
    /^(`.|[ (]\p{Lu}\p{Ll})/u.test(text.slice(start - 1, start + 2)),
  );
  return named && names.find((name) => foldName(name) === named.name);
}

/** The best first: one that the request names, as in "like the Slack one", then those whose code shares its rare words. */
export function similarSiblings(recipe: CurrentRecipe, request: string, view: ProjectView): string[] {
  const siblings = [...membersOf(recipe, view).values()].filter(({ path }) => !isTest(path));
  const named = namedSibling(
    request,
    siblings.map(({ name }) => name),
  );
  const asked = unique(wordsOf(request)).filter(({ length }) => length > 2);
  if (named || asked.length < DESCRIBING_WORDS) return named ? [named] : [];
  const holders = new Map<string, number>();
  const texts = siblings.map(({ name, path }) => {
    const text = view.read(path) ?? '';
    const start = text.slice(0, READ_CHARACTERS).toLowerCase();
    const words = asked.filter((word) => new RegExp(`(?<![a-z])${word.replace(/i$/, '')}`).test(start));
    for (const word of words) addToTotal(holders, word, 1);
    return { name, words, size: text.length };
  });
  const rarity = (word: string): number => Math.log(siblings.length / (holders.get(word) ?? 1));
  const isRare = (word: string): boolean => (holders.get(word) ?? 0) <= Math.max(1, siblings.length * RARE_SHARE);
  return (
    texts
      .filter(({ words }) => words.filter(isRare).length >= FEWEST_RARE_WORDS)
      // A long file has more words by chance, and is more to rewrite.
      .map(({ name, words, size }) => ({ name, score: sumOf(words, rarity) / Math.log(size + 1) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_SIMILAR)
      .map(({ name }) => name)
  );
}

/** The one to copy: a sibling that the request names, or else one with the usual files that is not much longer than the model. */
export function bestToCopy(
  similar: string[],
  recipe: CurrentRecipe,
  request: string,
  view: ProjectView,
): string | undefined {
  const siblings = membersOf(recipe, view);
  const sizeOf = (name = ''): number => view.read(siblings.get(foldName(name))?.path ?? '')?.length ?? 0;
  const suits = (name: string): boolean =>
    unusualFiles(name, recipe.places, view) === 0 && sizeOf(name) <= 2 * sizeOf(recipe.siblings.model);
  return namedSibling(request, similar) ?? similar.find(suits);
}
