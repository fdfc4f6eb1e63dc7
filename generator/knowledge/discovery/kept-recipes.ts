// Decides which of the learned recipes are kinds of change that people would name.

import { tally } from '../../base/common/collections.js';
import { nameOf } from '../../base/common/paths.js';
import type { Commit } from '../evidence/history.js';
import { addedThing, type HowTo } from '../evidence/how-tos.js';
import { subjectWords } from '../evidence/intent.js';
import { singular, withArticle } from '../evidence/nouns.js';
import { roleOf } from '../evidence/roles.js';
import { plainWordsOf, stem } from '../evidence/words.js';
import { FEWEST_INSTANCES, type LearnedRecipe, NAME, type RecipePlace } from '../recipes/model.js';
import { thingAddedBy } from './added-things.js';
import { tellingPlaces } from './recipe-commits.js';
import { recursAmong } from './weighted-commits.js';

/** So many instances need no further proof. */
const MANY = { member: 10, entry: 12 };
/** Else this many of their subjects, and this share, must say that they add such a thing. */
const SAID = { commits: 3, share: 0.4 };
const NAMED_SHARE = 0.15;
const MOST_ALIKE = 3;

export const globOf = (pattern: string): string => pattern.replaceAll(NAME, '*').replace(/\*+/g, '*');
export const lastWord = (noun: string): string => noun.split(' ').at(-1) ?? '';
export const isTranslation = (pattern: string): boolean => roleOf(pattern.replaceAll(NAME, 'en')) === 'translation';
export const isMigration = ({ path, optional }: RecipePlace): boolean =>
  !optional && roleOf(globOf(path)) === 'migration';

/** The words with which the instances' subjects end what they add, as "cop" in "Add a new Style/Foo cop"; commonest first. */
export const headsOf = ({ instances }: LearnedRecipe): { name: string; count: number }[] =>
  tally(instances.flatMap(({ commit }) => thingAddedBy(commit).slice(-1)));

/** A folder called `rules` holds rules, but one called `static` holds no statics unless the subjects say so. */
function isNamedByProject({ noun, places, instances }: LearnedRecipe): boolean {
  const [word, path] = [lastWord(noun), places[0]?.path ?? ''];
  const saying = instances.filter(({ commit }) => subjectWords(commit).includes(stem(word)));
  const isPluralInPath = plainWordsOf(path).some((part) => part !== word && singular(part) === word);
  const isInFileName = plainWordsOf(nameOf(path).replace(NAME, ' ')).includes(word);
  return isTranslation(path) || isPluralInPath || isInFileName || saying.length >= NAMED_SHARE * instances.length;
}

/** Files that merely came together a few times also yield a recipe. A kind of change is one that people name. */
function isKindOfChange(recipe: LearnedRecipe, howTos: HowTo[], commits: Commit[]): boolean {
  const { form, noun, instances, places } = recipe;
  // An id becomes the name of a skill, which has to be ASCII.
  if (/[^ -~]/.test(noun)) return false;
  // Bumping one package of a workspace in the others' manifests is an ordinary dependency bump.
  if (form === 'routine')
    return noun === 'release' || tellingPlaces(places).some(({ path }) => roleOf(path) !== 'manifest');
  if (form === 'member' && !isNamedByProject(recipe)) return false;
  if (instances.length >= MANY[form] || (form === 'entry' && places.some(isMigration))) return true;
  if (howTos.some((howTo) => lastWord(addedThing(howTo) ?? '') === lastWord(noun))) return true;
  const said = headsOf(recipe).find(({ name }) => name === lastWord(noun))?.count ?? 0;
  const own = instances.map(({ commit }) => commit);
  return said >= Math.max(SAID.commits, SAID.share * instances.length) && recursAmong(own, commits, FEWEST_INSTANCES);
}

/** What a person would call it: a new file of translations is a language, whatever its folder is called. */
function withPlainNoun(recipe: LearnedRecipe): LearnedRecipe {
  const { form, noun, places, signals } = recipe;
  const isLanguage = (form === 'member' && isTranslation(places[0]?.path ?? '')) || noun === 'translation';
  const bare = noun.replace(/ entry$/, '');
  const plain = isLanguage ? 'language' : headsOf(recipe)[0]?.name === lastWord(bare) ? bare : noun;
  if (form === 'routine' || plain === noun) return recipe;
  return { ...recipe, noun: plain, title: `Add ${withArticle(plain)} ${NAME}`, signals: [plain, ...signals] };
}

/** The recipes worth a nature. Where several add the same sort of thing in different folders, the small ones are left out. */
export function recipesWorthKeeping(recipes: LearnedRecipe[], howTos: HowTo[], commits: Commit[]): LearnedRecipe[] {
  const misnamed = recipes.filter((recipe) => recipe.form === 'member' && !isNamedByProject(recipe));
  const kinds = recipes
    .filter(
      (recipe) =>
        isKindOfChange(recipe, howTos, commits) && !misnamed.some(({ noun }) => recipe.noun === `${noun} option`),
    )
    .map(withPlainNoun);
  return kinds.filter(({ form, noun, instances }, i) => {
    const alike = kinds.slice(0, i).filter((other) => lastWord(other.noun) === lastWord(noun));
    if (alike.some((other) => other.noun === noun || (other.form === 'member' && form === 'entry'))) return false;
    return form !== 'member' || alike.length === 0 || (instances.length >= MANY.member && alike.length < MOST_ALIKE);
  });
}
