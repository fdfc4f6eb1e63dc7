// Counts the places of a recipe, from what its instances touched and from where their names stand today.
import { addToGroup, tally, unique } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { compareText } from '../../base/common/text.js';
import type { FileChange } from '../evidence/history.js';
import { isTest, roleOf } from '../evidence/roles.js';
import { listedNames } from './lists.js';
import { countMentions, foldName } from './mentions.js';
import { COUNTED_INSTANCES, type Instance, type ProjectView, type RecipeForm, type RecipePlace } from './model.js';
import { anyFileBeside, hasName, isOneFile, matchesPattern, siblingsAt, withoutName } from './patterns.js';

const REQUIRED_SHARE = 0.5;
const NEARLY_ALWAYS_SHARE = 0.7;
const OPTIONAL_SHARE = 0.3;
/** A commit that edits more files of one pattern edits all of them. */
const MANY_ALIKE = 3;

/** Half of a full count is enough; of a few instances it takes more than half. */
export const isUsual = ({ count, of }: { count: number; of: number }): boolean =>
  count >= of * REQUIRED_SHARE + Number(of < COUNTED_INSTANCES) / 2;

/** A place that only a narrow majority needed is listed, but not written unasked. */
export const isNearlyAlways = ({ optional, share }: RecipePlace): boolean =>
  !optional && (!share || !isUsual(share) || share.count >= share.of * NEARLY_ALWAYS_SHARE);

const fileSet = memoizedBy((view: ProjectView) => new Set(view.files));
const foldedFiles = memoizedBy((view: ProjectView) => view.files.map(foldName));

/** Translations are told apart by their folder or by their name. */
const patternsOfAlike = (path: string): string[] => [path.replace(/[^/]+(\/[^/]+)$/, '*$1'), anyFileBeside(path)];

export type PlaceKey = Pick<RecipePlace, 'path' | 'action' | 'every'>;

/**
 * The place that each file of a change stands for. `memberFiles` are patterns with `*`, for changes that edit the files
 * of one existing member.
 */
export function placeKeys(files: FileChange[], name: string, memberFiles: string[] = []): (PlaceKey | undefined)[] {
  const alike = new Map<string, string[]>();
  const translations = files.filter(
    ({ path, status }) => status === 'M' && /locale|i18n|l10n|lang|translat/i.test(path),
  );
  for (const { path } of translations) for (const pattern of patternsOfAlike(path)) addToGroup(alike, pattern, path);
  return files.map(({ path, status }) => {
    if (status === 'D' || roleOf(path) === 'lockfile') return undefined;
    if (status === 'A') return { action: 'create', path: name ? withoutName(path, name) : path };
    const every =
      alike.size > 0 && patternsOfAlike(path).find((pattern) => (alike.get(pattern)?.length ?? 0) > MANY_ALIKE);
    if (every) return { action: 'edit', path: every, every: true };
    return { action: 'edit', path: memberFiles.find((pattern) => matchesPattern(pattern, path)) ?? path };
  });
}

interface Touched extends PlaceKey {
  /** The instances that touched it. */
  by: Set<Instance>;
}

function touchedPlaces(instances: Instance[], form: RecipeForm, memberFiles: string[]): Touched[] {
  const places = new Map<string, Touched>();
  const note = (key: PlaceKey, instance: Instance): void => {
    const place = places.get(`${key.action} ${key.path}`) ?? { ...key, by: new Set() };
    places.set(`${key.action} ${key.path}`, place);
    place.by.add(instance);
  };
  const keyed = instances.flatMap((instance) =>
    placeKeys(instance.files, form === 'member' ? instance.name : '', memberFiles).flatMap((key) =>
      key ? [{ key, instance }] : [],
    ),
  );
  for (const { key, instance } of keyed) note(key, instance);
  // A new file whose name no other instance repeats, such as a changeset or a migration, is "any file in that folder".
  for (const { key, instance } of keyed) {
    if (key.action === 'create' && places.get(`create ${key.path}`)?.by.size === 1)
      note({ ...key, path: anyFileBeside(key.path) }, instance);
  }
  return [...places.values()].map((place) => ({ ...place, path: usualFileOf(place) ?? place.path }));
}

/** Where "any member's file" was nearly always the same one, that file. */
function usualFileOf({ path, action, every, by }: Touched): string | undefined {
  if (action === 'create' || every || isOneFile(path)) return undefined;
  const [usual] = tally(
    [...by].flatMap(({ files }) => files.map((file) => file.path).filter((file) => matchesPattern(path, file))),
  );
  return usual && usual.count >= by.size * 0.7 ? usual.name : undefined;
}

/** Tests that the members have today, though they were not added with them: the project has taken up the habit since. */
function laterTests(instances: Instance[], view: ProjectView): Touched[] {
  const folded = foldedFiles(view);
  const patterns = instances.slice(0, 2).flatMap(({ name }) => {
    const own = foldName(name);
    return view.files
      .filter((path, i) => folded[i]?.includes(own) && isTest(path))
      .map((path) => withoutName(path, name));
  });
  return unique(patterns)
    .filter(hasName)
    .map((path) => ({ action: 'create', path, by: new Set() }));
}

/** How many of the instances need the place, judged by today's files where they can tell. */
function countOf({ path, action, by }: Touched, instances: Instance[], view: ProjectView, form: RecipeForm): number {
  if (action === 'create' && hasName(path) && !path.includes('*')) {
    const siblings = siblingsAt(path, view.files);
    return instances.filter(({ name }) => siblings.has(foldName(name))).length;
  }
  if (action === 'create') return isOneFile(path) ? 0 : by.size;
  if (!isOneFile(path)) return view.files.some((file) => matchesPattern(path, file)) ? by.size : 0;
  if (!fileSet(view).has(path)) return 0;
  const isNewest = by.has(instances[0] as Instance);
  if (form === 'routine' || (by.size < 2 && !isNewest) || (form === 'entry' && roleOf(path) !== 'source'))
    return by.size;
  const names = instances.map(({ name }) => name);
  const named = countMentions(view.read(path) ?? '', names, 1);
  // Code that an entry's commit changed without writing the name there is that feature's own.
  if (form === 'entry') return [...by].filter(({ name }) => named.has(foldName(name))).length;
  // No name stands there, and the newest instance left it alone: the habit may have ended.
  if (named.size === 0 && !isNewest) return Math.min(by.size, Math.ceil(instances.length * OPTIONAL_SHARE));
  // A file that names the members but is rarely edited with them, such as a changelog, is filled in at another time.
  if (by.size < instances.length * OPTIONAL_SHARE && !isNewest) return by.size;
  if (by.size < 2 && (named.size < instances.length * 0.8 || roleOf(path) === 'changelog')) return by.size;
  if (instances.every((instance) => by.has(instance) || !named.has(foldName(instance.name)))) return by.size;
  const listed = listedNames(path, view.read(path) ?? '', names);
  return instances.filter((instance) => by.has(instance) || listed.has(foldName(instance.name))).length;
}

/** The places that the newest instances share: the usual ones first, and new files before edits. */
export function countPlaces(
  all: Instance[],
  form: RecipeForm,
  view: ProjectView,
  memberFiles: string[] = [],
): RecipePlace[] {
  const instances = all.slice(0, COUNTED_INSTANCES);
  const touched = touchedPlaces(instances, form, memberFiles);
  const later =
    form === 'member'
      ? laterTests(instances, view).filter(({ path }) => !touched.some((other) => other.path === path))
      : [];
  return [...touched, ...later]
    .map((place) => {
      const { path, action, every } = place;
      const share = { count: countOf(place, instances, view, form), of: instances.length };
      return { path, action, ...(every && { every }), optional: !isUsual(share), share };
    })
    .filter(({ share }) => share.count >= Math.max(2, share.of * OPTIONAL_SHARE))
    .sort(
      (a, b) =>
        Number(a.optional) - Number(b.optional) || compareText(a.action, b.action) || compareText(a.path, b.path),
    );
}

/** The paths of the places that these instances touched often enough to be listed, whether or not they still exist. */
export function pathsOnceListed(all: Instance[]): Set<string> {
  const instances = all.slice(0, COUNTED_INSTANCES);
  const listed = touchedPlaces(instances, 'member', []).filter(
    ({ by }) => by.size >= Math.max(2, instances.length * OPTIONAL_SHARE),
  );
  return new Set(listed.map(({ path }) => path));
}
