import { unique } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { codeSpan } from '../../base/markdown/values.js';
import { titleCase, withArticle } from '../evidence/nouns.js';
import { isCode } from '../evidence/roles.js';
import { formatRecipe } from '../recipes/format.js';
import { type LearnedRecipe, NAME } from '../recipes/model.js';
import { globOf, headsOf, isMigration, isTranslation, lastWord } from './kept-recipes.js';
import { RELEASE, SCHEMA } from './kinds.js';
import type { Outline } from './model.js';

/** A smaller family is too young for changing its members to be a kind of its own. */
const MEMBERS_WORTH_CHANGING = 6;
const EXAMPLES_NAMED = 2;

function outlineOf(recipe: LearnedRecipe): Outline {
  const { form, noun, title, places, instances, signals } = recipe;
  const common = {
    category: 'Recipes',
    recipe: formatRecipe(recipe),
    instances: instances.map(({ commit }) => commit),
  };
  if (form === 'routine' && noun === 'release') return { ...RELEASE, ...common, signals };
  if (form === 'routine') return { ...common, name: `Update the ${titleCase(noun)}`, definition: title, signals };
  if (form === 'entry' && places.some(isMigration)) return { ...SCHEMA, ...common, signals: [...SCHEMA.signals, noun] };
  const heads = headsOf(recipe).filter(({ count }) => count > 1);
  const synonyms =
    noun === 'language'
      ? ['translation', 'locale']
      : signals.filter((said) => said === lastWord(noun) || heads.some(({ name }) => name === lastWord(said)));
  const examples = someOf(
    unique(instances.map(({ name }) => codeSpan(name))).slice(0, EXAMPLES_NAMED),
    EXAMPLES_NAMED,
    ' or ',
  );
  return {
    ...common,
    name: `Add ${withArticle(titleCase(noun))}`,
    definition: `Add one more ${noun}${form === 'member' ? `, such as ${examples}` : ''}`,
    // A member's bare noun is said as often of changing one.
    signals: unique([
      ...(form === 'entry' && noun !== 'language' ? [noun] : []),
      `add ${noun}`,
      ...[noun, ...synonyms].map((said) => `new ${said}`),
    ]),
    adds: form === 'member' ? places.slice(0, 1).map(({ path }) => globOf(path)) : [],
  };
}

export const outlinesFromRecipes = (recipes: LearnedRecipe[]): Outline[] => recipes.map(outlineOf);

/** Changing one of the things that a project keeps adding is an operation of its own. `globs` match their files. */
export const changeOutline = (noun: string, globs: string[]): Outline => ({
  name: `Change ${withArticle(titleCase(noun))}`,
  category: 'Features',
  definition: `Fix or extend an existing ${noun}`,
  signals: [noun, lastWord(noun)],
  paths: globs,
});

/** Families of one sort, such as the style rules and the naming rules, are changed in one way, and so share an outline's name. */
export function changesToMembers(kept: LearnedRecipe[], learned: LearnedRecipe[]): Outline[] {
  const members = learned.filter(({ form }) => form === 'member');
  return members.flatMap(({ noun, places }) => {
    const alike = members.filter((other) => lastWord(other.noun) === lastWord(noun));
    const own = places.filter(
      ({ path, optional }) => !optional && path.includes(NAME) && isCode(globOf(path)) && !isTranslation(path),
    );
    const isWorthIt = alike.some(
      (other) =>
        kept.some(({ instances }) => instances === other.instances) && other.instances.length >= MEMBERS_WORTH_CHANGING,
    );
    if (!isWorthIt || own[0] !== places[0]) return [];
    // A member that is a folder owns all that is in it.
    const globs = own.map(({ path }) => globOf(path.replace(/(NAME[^/]*)\/.*/, '$1/')).replace(/\/$/, '/**'));
    return [changeOutline(alike.length > 1 ? lastWord(noun) : noun, unique(globs))];
  });
}
