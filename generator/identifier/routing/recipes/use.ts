import type { Project } from '../../../base/project/root.js';
import { type CurrentRecipe, upToDate } from '../../../knowledge/recipes/current.js';
import { areLanguageCodes, languageCodeIn } from '../../../knowledge/recipes/languages.js';
import { loadProjectView } from '../../../knowledge/recipes/load.js';
import { foldName, mentionFinder } from '../../../knowledge/recipes/mentions.js';
import type { ProjectView } from '../../../knowledge/recipes/model.js';
import { type Particulars, type ResolvedPlace, resolvePlaces } from '../../../knowledge/recipes/resolve.js';
import { bestToCopy, similarSiblings } from '../../../knowledge/recipes/similar.js';
import { isUsableName, type NewName, newName } from '../../../knowledge/recipes/spelling.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { matchRecipes, recipeNatures } from './match.js';
import type { RecipeMatch } from './words.js';

/** A nature's recipe, filled in for one request. */
export interface RecipeUse {
  nature: Nature;
  recipe: CurrentRecipe;
  particulars: Particulars;
  places: ResolvedPlace[];
  basis: RecipeMatch['basis'];
  /** Siblings that do much the same as the request describes, the best first. */
  similar: string[];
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
  const code = given === undefined && areLanguageCodes(names) && languageCodeIn(request, names);
  if (code) return existing || !names.includes(code) ? newName(code, names, code) : undefined;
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
  const similar = similarSiblings(recipe, request, view);
  const particulars = {
    request,
    name: nameOf(match, request, choices),
    member: match.member,
    like,
    similar: bestToCopy(similar, recipe, request, view),
  };
  return {
    nature: match.nature,
    recipe,
    particulars,
    places: resolvePlaces(recipe, particulars, view),
    basis: match.basis,
    similar,
    view,
  };
}
