// A family is a set of sibling files or folders, such as a project's widgets. Its recipe says where each must appear.
import { addToGroup, tally } from '../../base/common/collections.js';
import { roleOf } from '../evidence/roles.js';
import { type CurrentRecipe, currentRecipe, ownPattern } from '../recipes/current.js';
import { memberPlaces } from '../recipes/learn.js';
import { listedNames } from '../recipes/lists.js';
import { memberInstances } from '../recipes/members.js';
import { foldName } from '../recipes/mentions.js';
import {
  COUNTED_INSTANCES,
  FEWEST_INSTANCES,
  type Instance,
  NAME,
  type ProjectView,
  type Recipe,
  type RecipePlace,
} from '../recipes/model.js';
import { nameRecipe } from '../recipes/naming.js';
import { matchesPattern, siblingsAt } from '../recipes/patterns.js';
import { resolvePlaces } from '../recipes/resolve.js';
import { newName } from '../recipes/spelling.js';
import { pathsByName } from './clues/namesakes.js';
import type { Tree } from './model.js';
import { keyOf } from './names.js';

export interface Family {
  /** The path of a member's own file, with NAME. */
  pattern: string;
  recipe: CurrentRecipe;
  /** The taxonomy has its recipe, or its places are counted from the commits that added members, or from today's files. */
  basis: 'taxonomy' | 'history' | 'files';
  /** What the members are called, in the plural. */
  plural: string;
}

export const FEWEST_SIBLINGS = 4;
const NEARLY_ALL = 0.85;
const LEAST_TOUCHED = 0.3;
const MOST_FILES_READ = 10;

export const isNearlyAll = ({ count, of }: { count: number; of: number }): boolean => count >= NEARLY_ALL * of;

/** The share of the newest members whose commit's subject names them: it was about adding them, and says what they are. */
export function askedForShare(instances: Instance[]): number {
  const newest = instances.slice(0, COUNTED_INSTANCES);
  return (
    newest.filter(({ name, commit }) => foldName(commit.subject).includes(foldName(name))).length / (newest.length || 1)
  );
}

function pluralOf(noun?: string): string {
  if (!noun) return 'siblings';
  if (/(ss|us|x|ch|sh)$/.test(noun)) return `${noun}es`;
  return noun.endsWith('s') ? noun : `${noun.replace(/(?<=[^aeiou])y$/, 'ie')}s`;
}

/** Where nearly all of the siblings stand today: the files that list them, and the files named after each. */
function placesInFiles(pattern: string, names: string[], view: ProjectView, tree: Tree): RecipePlace[] {
  const keys = names.map(keyOf);
  const least = NEARLY_ALL * names.length;
  const placeOf = (path: string, action: RecipePlace['action'], count: number): RecipePlace[] =>
    count >= least ? [{ path, action, optional: false, share: { count, of: names.length } }] : [];
  const named = new Map<string, string[]>();
  for (const key of keys)
    for (const file of pathsByName(tree)(key)) addToGroup(named, file.pattern.replaceAll('*', NAME), key);
  const lists = tally([...tree.filesNaming(keys).values()].flat())
    .filter(({ name: path, count }) => count >= least && roleOf(path) !== 'translation')
    .slice(0, MOST_FILES_READ);
  return [
    ...placeOf(pattern, 'create', names.length),
    ...[...named].flatMap(([path, { length }]) => (path === pattern ? [] : placeOf(path, 'create', length))),
    ...lists.flatMap(({ name: path }) => placeOf(path, 'edit', listedNames(path, view.read(path) ?? '', names).size)),
  ];
}

/** The family whose members' own files match `pattern`. The user's recipe for it, if there is one, has the last word. */
export function familyAt(pattern: string, written: Recipe[], view: ProjectView, tree: Tree): Family {
  const own = written.find((recipe) => ownPattern(recipe) === pattern);
  if (own) {
    const noun = /^Add an? (.+) NAME\b/.exec(own.title)?.[1];
    return { pattern, recipe: currentRecipe(own, view), basis: 'taxonomy', plural: pluralOf(noun) };
  }
  const names = [...siblingsAt(pattern, view.files).values()].map(({ name }) => name);
  const instances = memberInstances(pattern, view);
  const hasHistory = instances.length >= FEWEST_INSTANCES;
  const recent = hasHistory ? instances.slice(0, COUNTED_INSTANCES).map(({ name }) => name) : names;
  const places = hasHistory ? memberPlaces(pattern, instances, view) : placesInFiles(pattern, names, view, tree);
  return {
    pattern,
    recipe: { form: 'member', title: '', models: [], places, instances, siblings: { names, recent, model: recent[0] } },
    basis: hasHistory ? 'history' : 'files',
    plural: pluralOf(
      hasHistory && askedForShare(instances) >= 0.5 ? nameRecipe(instances, [pattern], view).noun : undefined,
    ),
  };
}

/** Those of `names` that have this place filled today, folded. */
export function namesAt(
  { path, action }: Pick<RecipePlace, 'path' | 'action'>,
  names: string[],
  view: ProjectView,
): Set<string> {
  if (action === 'edit') return listedNames(path, view.read(path) ?? '', names);
  const files = siblingsAt(path, view.files);
  return new Set(names.map(foldName).filter((name) => files.has(name)));
}

/** A place filled in for one member: the real path, the line where it goes, and something to copy. */
export function resolveFor(
  { pattern, recipe }: Family,
  place: RecipePlace,
  name: string,
  view: ProjectView,
): { path: string; line?: number; example?: string } {
  const others = (names: string[]): string[] => names.filter((other) => other !== name);
  const { names, recent, model } = recipe.siblings;
  const siblings = { names: others(names), recent: others(recent), model: model === name ? undefined : model };
  // The member's own file tells how its name is spelled in the others.
  const places = [{ ...place, path: pattern, action: 'create' as const }, place];
  const [, resolved] = resolvePlaces(
    { ...recipe, siblings, places },
    { request: '', name: newName(name, siblings.names, name) },
    view,
  );
  const path =
    place.path.includes('*') && !place.every ? place.path.replaceAll(NAME, name) : (resolved?.path ?? place.path);
  return { path, line: resolved?.line, example: resolved?.copyOf?.path ?? resolved?.example };
}

/** Whether the commits that add members leave this file alone, though it lists them: a release or a script fills it in. */
export function isFilledInLater({ path }: RecipePlace, { recipe }: Family): boolean {
  const newest = recipe.instances.slice(0, COUNTED_INSTANCES);
  const touched = newest.filter(({ files }) => files.some((file) => matchesPattern(path, file.path)));
  return newest.length >= FEWEST_INSTANCES && touched.length < LEAST_TOUCHED * newest.length;
}
