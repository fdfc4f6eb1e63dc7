// Puts the three forms of recipe together, and keeps only those that say more than "write a file".
import { unique } from '../../base/common/collections.js';
import type { FileDiff } from '../../base/git/diffs.js';
import type { Commit } from '../evidence/history.js';
import { withArticle } from '../evidence/nouns.js';
import { type FileRole, isBookkeeping, isTest, roleOf } from '../evidence/roles.js';
import { chooseModel, describePlace, fileOfPlace } from './describe.js';
import { type EntryCandidate, entryCandidates, entryGroups } from './entries.js';
import { generatorOf } from './generated.js';
import { areLanguageCodes, isEnglish } from './languages.js';
import { listedNames } from './lists.js';
import { findFamilies, MEMBER_ROLES, memberInstances } from './members.js';
import { foldName } from './mentions.js';
import {
  COUNTED_INSTANCES,
  FEWEST_INSTANCES,
  type Instance,
  type LearnedRecipe,
  NAME,
  type ProjectView,
  type RecipePlace,
} from './model.js';
import { nameRecipe } from './naming.js';
import { hasName, isOneFile, siblingsAt } from './patterns.js';
import { countPlaces } from './places.js';
import { findRoutines, RELEASE } from './routines.js';

export type DiffReader = (candidates: EntryCandidate[]) => Promise<Map<string, FileDiff[]>>;

const FEWEST_SIBLINGS = 4;

const recentNames = (instances: Instance[]): string[] =>
  unique(instances.slice(0, COUNTED_INSTANCES).map(({ name }) => name));
const roleOfPattern = (pattern: string): FileRole => roleOf(pattern.replace(/NAME|\*/g, 'en'));
const titleOf = (noun: string): string => `Add ${withArticle(noun)} ${NAME}`;
/** Nearly any change has a test and a line in the changelog, so those do not make a recipe. */
const tellingPlaces = (places: RecipePlace[]): RecipePlace[] =>
  places.filter(({ path, optional }) => !optional && !isTest(path) && !isBookkeeping(path));

/** The places of a member recipe as they are today, with the member's own file first. */
export function memberPlaces(pattern: string, instances: Instance[], view: ProjectView): RecipePlace[] {
  return countPlaces(instances, 'member', view).sort((a, b) => Number(b.path === pattern) - Number(a.path === pattern));
}

/** The share of the newest instances whose subject says their name: those commits were about adding it. */
function namedInSubjects(all: Instance[]): number {
  const instances = all.slice(0, 2 * COUNTED_INSTANCES);
  const isNamed = ({ name, commit }: Instance): boolean => foldName(commit.subject).includes(foldName(name));
  return instances.filter(isNamed).length / instances.length;
}

/** Whether most siblings have something at this place, other than a twin beside their own file such as a C header. */
function holdsMostSiblings({ path }: RecipePlace, pattern: string, names: string[], view: ProjectView): boolean {
  const isTwin = path.replace(/\.\w+$/, '') === pattern.replace(/\.\w+$/, '');
  if (isTwin || (!hasName(path) && !isOneFile(path))) return false;
  const held = hasName(path) ? siblingsAt(path, view.files) : listedNames(path, view.read(path) ?? '', names);
  return names.filter((name) => held.has(foldName(name))).length >= names.length / 2;
}

function memberRecipe(pattern: string, instances: Instance[], view: ProjectView): LearnedRecipe | undefined {
  const names = [...siblingsAt(pattern, view.files).values()].map(({ name }) => name);
  // A helper that came with some feature is not named by its commit. Nor is a language, whose file has only its code.
  const isAskedFor = namedInSubjects(instances) >= 0.4 || roleOfPattern(pattern) === 'translation';
  if (names.length < FEWEST_SIBLINGS || !isAskedFor) return undefined;
  const counted = memberPlaces(pattern, instances, view);
  if (
    counted[0]?.path !== pattern ||
    generatorOf(fileOfPlace(counted[0], instances[0]?.name, view) ?? '', view) !== undefined
  )
    return undefined;
  // Members that are found by their folder need no listing. Such a family must be large, and its commits about them.
  const isPlainlyAFamily =
    instances.length >= 2 * COUNTED_INSTANCES &&
    namedInSubjects(instances) >= 0.7 &&
    roleOfPattern(pattern) === 'source';
  const isListed = (): boolean =>
    tellingPlaces(counted.slice(1)).some((place) => holdsMostSiblings(place, pattern, names, view));
  if (!isPlainlyAFamily && !isListed()) return undefined;
  const model = areLanguageCodes(names) ? names.find(isEnglish) : chooseModel(instances, counted, view);
  const places = counted.map((place) =>
    describePlace(place, 'member', { names, recent: recentNames(instances), model }, view),
  );
  const { noun, signals } = nameRecipe(instances, [pattern], view);
  // "Add a css" names a type of file, not a thing that anyone asks for.
  if (!noun || pattern.endsWith(`.${noun}`)) return undefined;
  return { form: 'member', title: titleOf(noun), noun, signals, models: model ? [model] : [], places, instances };
}

/** One commit adds a member's code, its page and its form. The family of its code comes first and takes the commit. */
export function learnMembers(view: ProjectView): LearnedRecipe[] {
  const rankOf = (pattern: string): number => MEMBER_ROLES.indexOf(roleOfPattern(pattern));
  const recipes: LearnedRecipe[] = [];
  const taken = new Set<Commit>();
  for (const pattern of findFamilies(view).sort((a, b) => rankOf(a) - rankOf(b))) {
    const all = memberInstances(pattern, view);
    const instances = all.filter(({ commit }) => !taken.has(commit));
    const isKnown = recipes.some(({ places }) =>
      places.some(({ path }) => path === pattern || path.startsWith(`${pattern.split(NAME)[0]}${NAME}`)),
    );
    if (isKnown || instances.length < Math.max(FEWEST_INSTANCES, all.length / 2)) continue;
    const recipe = memberRecipe(pattern, all, view);
    if (!recipe || recipes.some(({ noun }) => noun === recipe.noun)) continue;
    recipes.push(recipe);
    for (const { commit } of all) taken.add(commit);
  }
  return recipes;
}

async function learnEntries(
  view: ProjectView,
  members: LearnedRecipe[],
  readDiffs: DiffReader,
): Promise<LearnedRecipe[]> {
  const taken = new Set(members.flatMap(({ instances }) => instances.map(({ commit }) => commit)));
  // In a large family, a change to "one of the members" is the same change whichever member it is.
  const families = members.filter(({ instances }) => instances.length >= COUNTED_INSTANCES);
  const memberFiles = families.flatMap(({ places }) =>
    places.filter(({ path }) => hasName(path)).map(({ path }) => path.replaceAll(NAME, '*')),
  );
  const candidates = entryCandidates(view, taken, memberFiles);
  const recipes: LearnedRecipe[] = [];
  for (const { instances, places: pair } of entryGroups(candidates, await readDiffs(candidates), view)) {
    const models = recentNames(instances);
    const siblings = { names: instances.map(({ name }) => name), recent: models, model: models[0] };
    const places = countPlaces(instances, 'entry', view, memberFiles).map((place) =>
      describePlace(place, 'entry', siblings, view),
    );
    const telling = tellingPlaces(places);
    const listing = telling.find(
      ({ path, example }) => example && roleOf(path) !== 'docs' && roleOf(path) !== 'translation',
    );
    const owner = families.find(({ places: [own] }) =>
      telling.some(({ path }) => path === own?.path.replaceAll(NAME, '*')),
    );
    // An option of one member is documented or registered somewhere; any other new name in its code is not.
    const isOption = owner && telling.some(({ path }) => roleOfPattern(path) !== 'source' || isOneFile(path));
    const hasMigration = telling.some(({ path }) => roleOf(path) === 'migration');
    // Two files in which new functions are declared and defined go together, but hold no list to add to.
    if (telling.length < 2 || !(listing || isOption || hasMigration)) continue;
    const isKnown = recipes.some((known) =>
      pair.every((path) => known.places.some((place) => place.path === path && !place.optional)),
    );
    if (isKnown || (instances.length < 2 * FEWEST_INSTANCES && namedInSubjects(instances) < 0.5)) continue;
    const given = hasMigration ? 'database field' : owner && `${owner.noun} option`;
    const { noun, signals } = nameRecipe(
      instances,
      telling.map(({ path }) => path),
      view,
      given,
    );
    if (!noun || [...members, ...recipes].some((known) => known.noun === noun)) continue;
    recipes.push({ form: 'entry', title: titleOf(noun), noun, signals, models: models.slice(0, 6), places, instances });
  }
  return recipes;
}

function learnRoutines(view: ProjectView): LearnedRecipe[] {
  return [...findRoutines(view)].flatMap(([what, instances]) => {
    const recent = recentNames(instances);
    const places = countPlaces(instances, 'routine', view).map((place) =>
      describePlace(place, 'routine', { names: recent, recent }, view),
    );
    // A version that stands in one file needs no checklist, and one that stands in none is no longer pinned.
    const usual = places.filter(({ optional }) => !optional);
    const pinned = usual.filter(
      ({ path, example }) =>
        example &&
        !isTest(path) &&
        (what === RELEASE || example.toLowerCase().includes(what) || /\d\.\d/.test(recent[0] ?? '')),
    );
    if (usual.length < 2 || pinned.length < (what === RELEASE ? 1 : 2)) return [];
    const [title, noun, signals] =
      what === RELEASE
        ? ['Make a release', RELEASE, [RELEASE, 'bump version', 'new version', 'ship']]
        : [
            `Update ${what} wherever its version is pinned`,
            `${what} version`,
            [`${what} version`, `update ${what}`, `upgrade ${what}`, `bump ${what}`],
          ];
    return [{ form: 'routine' as const, title, noun, signals, models: recent.slice(0, 1), places, instances }];
  });
}

/** Members, then entries, then routines; within each, those with the most instances first. */
export async function learnRecipes(view: ProjectView, readDiffs: DiffReader): Promise<LearnedRecipe[]> {
  const members = learnMembers(view).sort((a, b) => b.instances.length - a.instances.length);
  const recipes = [...members, ...(await learnEntries(view, members, readDiffs)), ...learnRoutines(view)];
  return recipes.map((recipe) => ({ ...recipe, countedAt: view.commits[0]?.hash }));
}
