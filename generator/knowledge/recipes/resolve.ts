// Fills a recipe in for one request: real paths, and lines in the files as they are now.
import { sumOf } from '../../base/common/collections.js';
import { kebabCase } from '../../base/common/text.js';
import { roleOf } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { type CurrentRecipe, ownPattern } from './current.js';
import { fileOfPlace } from './describe.js';
import { type Insertion, planInsertions } from './insertions.js';
import { shortExample } from './items.js';
import { foldName, mentionFinder } from './mentions.js';
import { NAME, type ProjectView, type RecipePlace } from './model.js';
import { hasName, isOneFile, matchesPattern, siblingsAt, withoutName } from './patterns.js';
import { lineOfVersion } from './routines.js';
import { type NewName, spellLike } from './spelling.js';

/** What a request says that a recipe needs. */
export interface Particulars {
  request: string;
  name?: NewName;
  /** The existing member whose files a `*` stands for, as in "an option for the rule color-named". */
  member?: string;
  /** The sibling to copy. */
  like?: string;
  /** A sibling that does much the same as the request describes. */
  similar?: string;
}

export interface ResolvedPlace {
  /** It still holds NAME or `*` where the request leaves that open. */
  path: string;
  place: RecipePlace;
  /** Where the edit goes, counted from 1. */
  line?: number;
  example?: string;
  insertions: Insertion[];
  /** Where there is no list: the sibling that stands at `line`. */
  beside?: string;
  /** For a new file, the sibling's file to copy. */
  copyOf?: { path: string; name: string };
}

/** The sibling whose name shares the rarest words with the new one, as `layer-name-pattern` with `container-name-pattern`. */
export function nearestSibling({ siblings }: CurrentRecipe, { name, like, similar }: Particulars): string | undefined {
  if (like) return siblings.names.find((sibling) => foldName(sibling) === foldName(like));
  const asked = new Set(wordsOf(name?.words.join(' ') ?? ''));
  const words = siblings.names.map((sibling) => wordsOf(sibling));
  const holders = new Map([...asked].map((word) => [word, words.filter((own) => own.includes(word)).length]));
  // The last word says what kind of thing it is.
  const last = [...asked].at(-1);
  const scores = words.map((own, i) => {
    const shared = sumOf(own, (word) =>
      asked.has(word) ? Math.log(words.length / (holders.get(word) ?? 1)) * (word === last ? 2 : 1) : -0.3,
    );
    return own.some((word) => asked.has(word)) ? shared + Number(siblings.recent.includes(siblings.names[i] ?? '')) : 0;
  });
  const best = Math.max(...scores);
  return asked.size > 1 && best > 0 && !(similar && asked.size < 3)
    ? siblings.names[scores.indexOf(best)]
    : (similar ?? siblings.model);
}

function resolveNewFile(
  place: RecipePlace,
  recipe: CurrentRecipe,
  name: NewName | undefined,
  view: ProjectView,
): ResolvedPlace {
  const found = hasName(place.path) ? siblingsAt(place.path, view.files) : undefined;
  const { model = '', recent, names } = recipe.siblings;
  const copyOf = [model, ...recent, ...names].map((sibling) => found?.get(foldName(sibling))).find(Boolean);
  const spellings = [...(found?.values() ?? [])].map((sibling) => sibling.name);
  // Most places spell the name as the member's own file does; a component beside it may have capitals instead.
  const isAsOwn =
    place.path === ownPattern(recipe) ||
    spellings.filter((other) => names.includes(other)).length >= spellings.length * 0.8;
  let path = name ? place.path.replaceAll(NAME, isAsOwn ? name.spelled : spellLike(spellings, name.words)) : place.path;
  // A changeset may have any name, but a migration's must follow from the last one.
  if (name && roleOf(path) === 'changelog') path = path.replace('*', `add-${kebabCase(name.spelled)}`);
  return { path, place, example: place.example, insertions: [], copyOf: path.includes('*') ? undefined : copyOf };
}

function resolveEdit(
  path: string,
  place: RecipePlace,
  recipe: CurrentRecipe,
  { name, request }: Particulars,
  view: ProjectView,
): ResolvedPlace {
  const text = isOneFile(path) ? view.read(path) : undefined;
  const example = name ? place.example?.replaceAll(NAME, name.spelled) : place.example;
  const { siblings } = recipe;
  if (text === undefined) return { path, place, example, insertions: [] };
  if (recipe.form === 'routine') {
    const found = lineOfVersion(text, siblings.recent);
    return { path, place, line: found?.line, example: found ? shortExample(found.text) : example, insertions: [] };
  }
  const insertions = planInsertions(path, text, siblings, name, request, place);
  const [first] = insertions;
  if (first) return { path, place, line: first.line, example: shortExample(first.example), insertions };
  // With no list, the best lead is where the newest sibling stands.
  const lines = text.split('\n');
  for (const sibling of siblings.recent.slice(0, 10)) {
    const find = mentionFinder([sibling]);
    const at = lines.findIndex((line) => find(line).length > 0);
    if (at >= 0)
      return {
        path,
        place,
        line: at + 1,
        example: example ?? shortExample(withoutName(lines[at] ?? '', sibling).replaceAll(NAME, name?.spelled ?? NAME)),
        insertions,
        beside: sibling,
      };
  }
  return { path, place, example, insertions };
}

/** The files that a place stands for. Of many translations, the English one comes first. */
function filesOf(place: RecipePlace, { member, name }: Particulars, view: ProjectView): string[] {
  if (place.every) {
    const first = fileOfPlace(place, undefined, view);
    return first ? [first, ...view.files.filter((path) => path !== first && matchesPattern(place.path, path))] : [];
  }
  const own =
    member &&
    place.path.includes('*') &&
    siblingsAt(place.path.replaceAll('*', NAME), view.files).get(foldName(member));
  return [own ? own.path : name ? place.path.replaceAll(NAME, name.spelled) : place.path];
}

export function resolvePlaces(current: CurrentRecipe, particulars: Particulars, view: ProjectView): ResolvedPlace[] {
  const model = nearestSibling(current, particulars);
  const recipe = {
    ...current,
    siblings: { ...current.siblings, model, isModelChosen: model !== current.siblings.model },
  };
  return recipe.places.flatMap((place) =>
    place.action === 'create'
      ? [resolveNewFile(place, recipe, particulars.name, view)]
      : filesOf(place, particulars, view).map((path) => resolveEdit(path, place, recipe, particulars, view)),
  );
}
