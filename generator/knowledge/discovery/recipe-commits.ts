// Tells which changes follow a nature's recipe. It reads only the recipe's text and file names, so no diff is needed.
import { tally } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import type { Commit, FileChange } from '../evidence/history.js';
import { isHousekeeping } from '../evidence/intent.js';
import { isBookkeeping, isTest } from '../evidence/roles.js';
import { isFix } from '../evidence/setbacks.js';
import { parseRecipe } from '../recipes/format.js';
import type { Recipe, RecipePlace } from '../recipes/model.js';
import { hasName, matchesPattern } from '../recipes/patterns.js';
import type { Nature, Taxonomy } from '../taxonomy/model.js';
import type { Membership } from './model.js';

/** A change follows a long recipe even if it forgets a place or two. */
const PLACES_TOUCHED = 0.8;
const FEWEST_PLACES = 2;

/** Nearly any change has a test and a line in the changelog, so those tell no recipe from another. */
export const tellingPlaces = (places: RecipePlace[]): RecipePlace[] =>
  places.filter(({ path, optional }) => !optional && !isTest(path) && !isBookkeeping(path));

/** How strongly a change follows a recipe: 0 for not at all, and most for adding a member. */
function scorerOf({ form, places }: Recipe): (files: FileChange[], subject?: string) => number {
  const own = places.find(({ action, path }) => action === 'create' && hasName(path))?.path;
  if (own) {
    return (files) =>
      files.some(({ path, status }) => status === 'A' && matchesPattern(own, path)) ? Number.MAX_SAFE_INTEGER : 0;
  }
  const telling = tellingPlaces(places);
  const placesOf = memoized((path) => telling.filter((place) => matchesPattern(place.path, path)));
  return (files, subject) => {
    const touched = new Set(files.flatMap(({ path }) => placesOf(path))).size;
    if (touched < Math.max(FEWEST_PLACES, PLACES_TOUCHED * telling.length)) return 0;
    const saysOtherwise = subject !== undefined && (form === 'routine' ? !/\d\.\d/.test(subject) : isFix(subject));
    return saysOtherwise ? 0 : touched;
  };
}

/** Gives the place in `natures` of the one whose recipe a change follows. A change that is not committed has no subject. */
export function recipeFinder(natures: Nature[]): (files: FileChange[], subject?: string) => number | undefined {
  const scorers = natures.flatMap(({ recipe: lines }, nature) => {
    const recipe = parseRecipe(lines);
    return recipe ? [{ nature, scoreOf: scorerOf(recipe) }] : [];
  });
  return (files, subject) => {
    let best: { nature?: number; score: number } = { score: 0 };
    for (const { nature, scoreOf } of scorers) {
      const score = scoreOf(files, subject);
      if (score > best.score) best = { nature, score };
    }
    return best.nature !== undefined && isHousekeeping(subject ?? '') ? undefined : best.nature;
  };
}

/** The id of the nature that has more of these commits than any other. */
export const natureOfMost = (commits: Commit[], membership: Membership): string | undefined =>
  tally(commits.flatMap((commit) => membership.ofCommit(commit) ?? []))[0]?.name;

/** A taxonomy that was drafted together with its recipes has a Conventions section, even if an empty one. */
export const predatesRecipes = ({ conventions }: Taxonomy): boolean => conventions === undefined;
