import { tally, unique } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { codeSpan } from '../../base/markdown/values.js';
import type { Commit } from '../evidence/history.js';
import { addedThing, type HowTo } from '../evidence/how-tos.js';
import { titleCase, withArticle } from '../evidence/nouns.js';
import { isCode, roleOf } from '../evidence/roles.js';
import { formatRecipe } from '../recipes/format.js';
import { FEWEST_INSTANCES, type LearnedRecipe, NAME, type RecipePlace } from '../recipes/model.js';
import { thingAddedBy } from './added-things.js';
import { RELEASE, SCHEMA } from './kinds.js';
import type { Outline } from './model.js';
import { tellingPlaces } from './recipe-commits.js';
import { recursAmong } from './weighted-commits.js';

/** So many instances need no further proof. */
const MANY = { member: 10, entry: 12 };
/** Else this many of their subjects, and this share, must say that they add such a thing. */
const SAID = { commits: 3, share: 0.4 };
/** A smaller family is too young for changing its members to be a kind of its own. */
const MEMBERS_WORTH_CHANGING = 6;
const MOST_ALIKE = 3;
const EXAMPLES_NAMED = 2;

export const globOf = (pattern: string): string => pattern.replaceAll(NAME, '*').replace(/\*+/g, '*');
export const lastWord = (noun: string): string => noun.split(' ').at(-1) ?? '';
const isTranslation = (pattern: string): boolean => roleOf(pattern.replaceAll(NAME, 'en')) === 'translation';
const isMigration = ({ path, optional }: RecipePlace): boolean => !optional && roleOf(globOf(path)) === 'migration';

/** The words with which the instances' subjects end what they add, as "cop" in "Add a new Style/Foo cop"; commonest first. */
const headsOf = ({ instances }: LearnedRecipe): { name: string; count: number }[] =>
  tally(instances.flatMap(({ commit }) => thingAddedBy(commit).slice(-1)));

/** Files that merely came together a few times also yield a recipe. A kind of change is one that people name. */
function isKindOfChange(recipe: LearnedRecipe, howTos: HowTo[], commits: Commit[]): boolean {
  const { form, noun, instances, places } = recipe;
  // An id becomes the name of a skill, which has to be ASCII.
  if (/[^ -~]/.test(noun)) return false;
  // Bumping one package of a workspace in the others' manifests is an ordinary dependency bump.
  if (form === 'routine')
    return noun === 'release' || tellingPlaces(places).some(({ path }) => roleOf(path) !== 'manifest');
  if (instances.length >= MANY[form] || (form === 'entry' && places.some(isMigration))) return true;
  if (howTos.some((howTo) => lastWord(addedThing(howTo) ?? '') === lastWord(noun))) return true;
  const said = headsOf(recipe).find(({ name }) => name === lastWord(noun))?.count ?? 0;
  const own = instances.map(({ commit }) => commit);
  return said >= Math.max(SAID.commits, SAID.share * instances.length) && recursAmong(own, commits, FEWEST_INSTANCES);
}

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
      ...(form === 'entry' ? [noun] : []),
      `add ${noun}`,
      ...[noun, ...synonyms].map((said) => `new ${said}`),
    ]),
    adds: form === 'member' ? places.slice(0, 1).map(({ path }) => globOf(path)) : [],
  };
}

/** What a person would call it: a new file of translations is a language, whatever its folder is called. */
function withPlainNoun(recipe: LearnedRecipe): LearnedRecipe {
  const { form, noun, places, signals } = recipe;
  const isLanguage = form === 'member' && isTranslation(places[0]?.path ?? '');
  const bare = noun.replace(/ entry$/, '');
  const plain = isLanguage ? 'language' : headsOf(recipe)[0]?.name === lastWord(bare) ? bare : noun;
  if (form === 'routine' || plain === noun) return recipe;
  return { ...recipe, noun: plain, title: `Add ${withArticle(plain)} ${NAME}`, signals: [plain, ...signals] };
}

/** The recipes worth a nature. Where several add the same sort of thing in different folders, the small ones are left out. */
export function recipesWorthKeeping(recipes: LearnedRecipe[], howTos: HowTo[], commits: Commit[]): LearnedRecipe[] {
  const kinds = recipes.filter((recipe) => isKindOfChange(recipe, howTos, commits)).map(withPlainNoun);
  return kinds.filter(({ form, noun, instances }, i) => {
    const alike = kinds.slice(0, i).filter((other) => lastWord(other.noun) === lastWord(noun));
    if (alike.some((other) => other.noun === noun || (other.form === 'member' && form === 'entry'))) return false;
    return form !== 'member' || alike.length === 0 || (instances.length >= MANY.member && alike.length < MOST_ALIKE);
  });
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
