// A recipe as it holds today: what the taxonomy says, brought up to date by the members that were added since.
import { unique } from '../../base/common/collections.js';
import { chooseModel, describePlace, ownFiles } from './describe.js';
import type { Siblings } from './insertions.js';
import { memberPlaces } from './learn.js';
import { memberInstances } from './members.js';
import { foldName } from './mentions.js';
import { COUNTED_INSTANCES, type Instance, type ProjectView, type Recipe, type RecipePlace } from './model.js';
import { hasName, isOneFile, matchesPattern, nameInPath, type Sibling, siblingsAt, withoutName } from './patterns.js';
import { isUsual, pathsOnceListed } from './places.js';
import { findRoutines } from './routines.js';

export interface CurrentRecipe extends Recipe {
  siblings: Siblings;
  /** The members' additions or the routine's runs, newest first. Entries have none, as finding them needs diffs. */
  instances: Instance[];
}

/** The pattern of a member's own file. */
export const ownPattern = ({ places }: Recipe): string | undefined => ownFiles(places)[0]?.path;

/** Today's members, by their folded names. An entry or a routine has none. */
export function membersOf(recipe: Recipe, { files }: ProjectView): ReadonlyMap<string, Sibling> {
  const pattern = ownPattern(recipe);
  return pattern ? siblingsAt(pattern, files) : new Map();
}

/** Where a place is now, if its file or its folder has moved. */
function followMove(place: RecipePlace, view: ProjectView): RecipePlace {
  const { path } = place;
  if (isOneFile(path) ? view.files.includes(path) : siblingsAt(path, view.files).size > 0 || !hasName(path))
    return place;
  const moved = view.commits
    .flatMap(({ files }) => files)
    .find(({ pathThen }) => pathThen && matchesPattern(path, pathThen));
  const name = moved && nameInPath(path, moved.pathThen ?? '');
  if (!moved || (!name && !isOneFile(path))) return place;
  return { ...place, path: name ? withoutName(moved.path, name) : moved.path };
}

/** The user wrote this line, or changed its "sometimes" against its count. */
const isUsersWord = ({ share, optional }: RecipePlace): boolean => !share || optional === isUsual(share);

/**
 * Counts the places again once members have been added since the recipe was written. What the user added or changed
 * stays, and a place that they took out stays out: only one that the earlier members did not have is a new habit.
 */
function recount(
  written: Recipe,
  pattern: string,
  instances: Instance[],
  siblings: Siblings,
  view: ProjectView,
): RecipePlace[] {
  const { countedAt = '' } = written;
  const since = countedAt ? view.commits.findIndex(({ hash }) => hash.startsWith(countedAt)) : -1;
  const newer = new Set(view.commits.slice(0, Math.max(0, since)));
  const earlier = instances.filter(({ commit }) => !newer.has(commit));
  if (earlier.length === instances.length) return written.places;
  const [listedThen, now] = [pathsOnceListed(earlier), memberPlaces(pattern, instances, view)];
  const kept = written.places.flatMap((place) => {
    const counted = now.find(({ path, action }) => path === place.path && action === place.action);
    if (isUsersWord(place)) return [place];
    if (counted) return [{ ...place, optional: counted.optional, share: counted.share }];
    const isGone = hasName(place.path)
      ? siblingsAt(place.path, view.files).size === 0
      : isOneFile(place.path) && !view.files.includes(place.path);
    return listedThen.has(place.path) || isGone ? [] : [place];
  });
  const habits = now.filter(({ path }) => !listedThen.has(path) && !kept.some((place) => place.path === path));
  const places = [...kept, ...habits.map((place) => describePlace(place, 'member', siblings, view))];
  return places.sort((a, b) => Number(a.optional) - Number(b.optional));
}

function currentRoutine(recipe: Recipe, view: ProjectView): CurrentRecipe {
  const runs =
    [...findRoutines(view).values()].find((own) => own.some(({ name }) => recipe.models.includes(name))) ?? [];
  const recent = unique([...runs.slice(0, COUNTED_INSTANCES).map(({ name }) => name), ...recipe.models]);
  return { ...recipe, instances: runs, siblings: { names: recent, recent } };
}

/** The written recipe with its moved places followed, and with its members. It is quick, and counts nothing again. */
export function withSiblings(written: Recipe, view: ProjectView): CurrentRecipe {
  const recipe = { ...written, places: written.places.map((place) => followMove(place, view)) };
  if (recipe.form === 'routine') return currentRoutine(recipe, view);
  const pattern = ownPattern(recipe);
  const { models } = recipe;
  if (!pattern) return { ...recipe, instances: [], siblings: { names: models, recent: models, model: models[0] } };
  const members = siblingsAt(pattern, view.files);
  const instances = memberInstances(pattern, view);
  const names = [...members.values()].map(({ name }) => name);
  const recent = instances.length > 0 ? instances.slice(0, COUNTED_INSTANCES).map(({ name }) => name) : names;
  const model = models.map((name) => members.get(foldName(name))?.name).find(Boolean);
  return { ...recipe, instances, siblings: { names, recent, model } };
}

/** Takes what `withSiblings` gave. */
export function upToDate(recipe: CurrentRecipe, view: ProjectView): CurrentRecipe {
  const pattern = ownPattern(recipe);
  if (!pattern) return recipe;
  const { instances, siblings } = recipe;
  const places = recount(recipe, pattern, instances, siblings, view);
  return {
    ...recipe,
    places,
    siblings: { ...siblings, model: siblings.model ?? chooseModel(instances, places, view) ?? siblings.names[0] },
  };
}

export const currentRecipe = (written: Recipe, view: ProjectView): CurrentRecipe =>
  upToDate(withSiblings(written, view), view);
