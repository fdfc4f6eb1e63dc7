// Adds to a recipe's places what today's files show: an example, where it goes, and whether the file is generated.
import { sumOf } from '../../base/common/collections.js';
import { generatorOf } from './generated.js';
import { type Insertion, planInsertions, type Siblings } from './insertions.js';
import { shortExample } from './items.js';
import { foldName } from './mentions.js';
import { COUNTED_INSTANCES, type Instance, type ProjectView, type RecipeForm, type RecipePlace } from './model.js';
import { hasName, isOneFile, matchesPattern, siblingsAt } from './patterns.js';
import { isNearlyAlways } from './places.js';
import { lineOfVersion } from './routines.js';

/** One of today's files that a place stands for; among translations, the English one. */
export function fileOfPlace(
  { path }: RecipePlace,
  model: string | undefined,
  { files }: ProjectView,
): string | undefined {
  if (isOneFile(path)) return path;
  if (hasName(path)) return siblingsAt(path, files).get(foldName(model ?? ''))?.path;
  const matching = files.filter((file) => matchesPattern(path, file));
  return matching.find((file) => /(^|[/_.-])en([-_]us)?[/.]/i.test(file)) ?? matching[0];
}

export function describePlace(
  place: RecipePlace,
  form: RecipeForm,
  siblings: Siblings,
  view: ProjectView,
): RecipePlace {
  const isOneOfMany = place.path.includes('*') && !place.every;
  const file = isOneOfMany ? undefined : fileOfPlace(place, siblings.model, view);
  const text = file && view.read(file);
  if (!file || !text) return place;
  const generatedBy = generatorOf(file, view);
  if (generatedBy !== undefined) return { ...place, generatedBy };
  if (place.action === 'create') return place;
  if (form === 'routine') {
    const found = lineOfVersion(text, siblings.recent);
    return found ? { ...place, example: shortExample(found.text) } : place;
  }
  const holdsMany = ({ listed }: Insertion): boolean =>
    siblings.recent.filter((name) => listed.has(foldName(name))).length >= (place.share?.count ?? 0) / 2;
  const [first, ...more] = planInsertions(file, text, siblings).filter(holdsMany);
  if (!first) return place;
  const note = [
    first.where,
    more.length > 0 && `and ${more.length === 1 ? 'one more list' : `${more.length} more lists`} in this file`,
  ];
  return { ...place, example: shortExample(first.example), note: note.filter(Boolean).join(', ') || undefined };
}

/** The places that are a member's own files, each with a name that follows from the member's. */
export const ownFiles = (places: RecipePlace[]): RecipePlace[] =>
  places.filter(({ action, path }) => action === 'create' && hasName(path) && !path.includes('*'));

/** How many of the usual files a member lacks, and how many it has that a scaffold would not copy. */
export const unusualFiles = (name: string, places: RecipePlace[], { files }: ProjectView): number =>
  ownFiles(places).filter((place) => isNearlyAlways(place) !== siblingsAt(place.path, files).has(foldName(name)))
    .length;

/** The best member to copy: a recent one that has all the usual files and few others, and of those the shortest. */
export function chooseModel(instances: Instance[], places: RecipePlace[], view: ProjectView): string | undefined {
  const ranked = instances.slice(0, COUNTED_INSTANCES).map(({ name }) => ({
    name,
    unusual: unusualFiles(name, places, view),
    size: sumOf(ownFiles(places), (place) => view.read(fileOfPlace(place, name, view) ?? '')?.length ?? 0),
  }));
  return ranked.sort((a, b) => a.unusual - b.unusual || a.size - b.size)[0]?.name;
}
