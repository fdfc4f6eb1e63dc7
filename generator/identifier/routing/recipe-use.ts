import type { Project } from '../../base/project/root.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import { loadFilePredictor } from '../../knowledge/prediction/load.js';
import { type CurrentRecipe, ownPattern, upToDate } from '../../knowledge/recipes/current.js';
import { unusualFiles } from '../../knowledge/recipes/describe.js';
import { loadProjectView } from '../../knowledge/recipes/load.js';
import { foldName, mentionFinder } from '../../knowledge/recipes/mentions.js';
import type { ProjectView } from '../../knowledge/recipes/model.js';
import { nameInPath, siblingsAt } from '../../knowledge/recipes/patterns.js';
import { type Particulars, type ResolvedPlace, resolvePlaces } from '../../knowledge/recipes/resolve.js';
import { isUsableName, type NewName, newName } from '../../knowledge/recipes/spelling.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { matchRecipes, type RecipeMatch, recipeNatures } from './recipe-match.js';

/** A nature's recipe, filled in for one request. */
export interface RecipeUse {
  nature: Nature;
  recipe: CurrentRecipe;
  particulars: Particulars;
  places: ResolvedPlace[];
  basis: RecipeMatch['basis'];
  view: ProjectView;
}

export interface RecipeChoices {
  /** The nature is settled, so its recipe is taken whatever the request's words. */
  settled?: boolean;
  /** The new name, exactly as its own file should spell it. */
  name?: string;
  like?: string;
  /** Take a name even if a sibling has it, so that the caller can say so. */
  existing?: boolean;
}

function nameOf(
  { recipe, typed }: RecipeMatch,
  request: string,
  { name: given, existing }: RecipeChoices,
): NewName | undefined {
  if (recipe.form === 'routine') return undefined;
  const { names } = recipe.siblings;
  if (given === undefined) {
    const isNew =
      typed && isUsableName(typed) && (existing || !names.some((name) => foldName(name) === foldName(typed)));
    return isNew ? newName(typed, names) : undefined;
  }
  // The request may show the capitals and spaces that a file name hides: `googlesheets` is "Google Sheets".
  const [shown] = request
    .split('\n')
    .flatMap((line) => mentionFinder([given])(line).map(({ start, end }) => line.slice(start, end)));
  // `--name SparkyFitness` among lower-case siblings is the product's name, not yet the file's.
  const hasCapital = (name: string): boolean => /^\p{Lu}/u.test(name);
  const isFileName = !given.includes(' ') && (!hasCapital(given) || names.filter(hasCapital).length * 5 > names.length);
  return newName(shown ?? given, names, isFileName ? given : undefined);
}

/** A shorter request says nothing of how the new member works. */
const DESCRIBING_WORDS = 6;
const FILES_RANKED = 15;

/** A sibling that the request names, as in "like the Slack one", or else a typical one whose text is most like it. */
async function similarSibling(
  project: Project,
  recipe: CurrentRecipe,
  request: string,
  view: ProjectView,
): Promise<string | undefined> {
  const pattern = ownPattern(recipe);
  if (!pattern) return undefined;
  const siblings = siblingsAt(pattern, view.files);
  const text = request.replace(/https?:\/\/\S+|\s+/g, ' ');
  // A sibling's name may be an everyday word too, such as "json". As a name it has a capital or code marks.
  const named = mentionFinder(siblings.keys())(text).find(({ start }) =>
    /^(`.|[ (]\p{Lu}\p{Ll})/u.test(text.slice(start - 1, start + 2)),
  );
  if (named || wordsOf(request).length < DESCRIBING_WORDS) return named && siblings.get(named.name)?.name;
  const ranked = (await loadFilePredictor(project)).filesFor(request, FILES_RANKED);
  const isTypical = (name: string): boolean => unusualFiles(name, recipe.places, view) === 0;
  return ranked.flatMap(({ path }) => nameInPath(pattern, path) ?? []).find(isTypical);
}

/** The recipe that a request asks for among these natures, if any. */
export async function useRecipe(
  project: Project,
  natures: Nature[],
  request: string,
  choices: RecipeChoices = {},
): Promise<RecipeUse | undefined> {
  const { settled, name, like, existing } = choices;
  if (!natures.some(({ recipe }) => recipe?.length)) return undefined;
  const view = await loadProjectView(project);
  const matches = matchRecipes(recipeNatures(natures, view), request, view, name);
  const match =
    matches.find(({ score, isTaken }) => score > 0 && (existing || !isTaken)) ?? (settled ? matches[0] : undefined);
  if (!match) return undefined;
  const recipe = upToDate(match.recipe, view);
  const particulars = {
    request,
    name: nameOf(match, request, choices),
    member: match.member,
    like,
    similar: await similarSibling(project, recipe, request, view),
  };
  return {
    nature: match.nature,
    recipe,
    particulars,
    places: resolvePlaces(recipe, particulars, view),
    basis: match.basis,
    view,
  };
}
