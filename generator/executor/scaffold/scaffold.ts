// Writes the routine part of a recipe, and lists the rest.
import { lstatSync } from 'node:fs';
import { someOf } from '../../base/common/fit.js';
import { oneLine } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { type RecipeUse, useRecipe } from '../../identifier/routing/recipes/use.js';
import { planInsertions } from '../../knowledge/recipes/insertions.js';
import { countMentions, foldName } from '../../knowledge/recipes/mentions.js';
import { isNearlyAlways } from '../../knowledge/recipes/places.js';
import { nearestSibling, type ResolvedPlace } from '../../knowledge/recipes/resolve.js';
import { type NewName, requireUsableName } from '../../knowledge/recipes/spelling.js';
import { requireNature, requireNatures } from '../../knowledge/taxonomy/store.js';
import { planEdit } from './edits.js';
import type { Planned, PlannedFile, Todo } from './model.js';
import { planNewFile } from './new-files.js';
import { rollBack, writeAll } from './write.js';

export interface ScaffoldOptions {
  nature?: string;
  name?: string;
  like?: string;
}

export interface Scaffold {
  nature: string;
  name: string;
  /** The sibling that was copied. */
  like?: string;
  files: PlannedFile[];
  todo: Todo[];
  /** The places that only some such changes need. They were left alone. */
  sometimes: string[];
}

async function chooseRecipe(
  project: Project,
  request: string,
  { nature, name, like }: ScaffoldOptions,
): Promise<RecipeUse> {
  const taxonomy = requireNatures(project);
  const withRecipe = taxonomy.natures.filter(({ recipe }) => recipe?.length);
  const natures = nature ? [requireNature(taxonomy, nature)] : withRecipe;
  const use = await useRecipe(project, natures, request, { settled: Boolean(nature), name, like, existing: true });
  if (use) return use;
  if (withRecipe.length === 0)
    throw new NatureError(
      'No nature of this project has a recipe.',
      'Make the change by hand. `nature populate` proposes the recipes that the history shows.',
    );
  throw new NatureError(
    nature
      ? `The nature ${natures[0]?.id} has no recipe.`
      : 'This request does not ask for what one of the recipes makes.',
    `Name a nature with --nature: ${withRecipe.map(({ id }) => id).join(', ')}.`,
  );
}

/** The ids of a place's lists that have the name already. */
function listsWithName({ path, insertions }: ResolvedPlace, { view, recipe }: RecipeUse, name: NewName): string[] {
  const text = insertions.length > 0 ? (view.read(path) ?? '') : '';
  if (countMentions(text, [name.spelled], 1).size === 0) return [];
  const siblings = { ...recipe.siblings, names: [...recipe.siblings.names, name.spelled] };
  return planInsertions(path, text, siblings).flatMap(({ id, listed }) =>
    listed.has(foldName(name.spelled)) ? [id] : [],
  );
}

/** Where the name already stands: as a member, as a file that would be created, or in one of an entry's lists. */
function takenAt(project: Project, use: RecipeUse, name: NewName): string | undefined {
  const { recipe, places } = use;
  const folded = foldName(name.spelled);
  const created = places.filter(({ place }) => place.action === 'create' && !place.optional);
  const existing = created.find(({ path }) => lstatSync(resolveInside(project.root, path), { throwIfNoEntry: false }));
  const member = recipe.siblings.names.find((other) => foldName(other) === folded);
  if (existing || member) return existing?.path ?? `the name ${member}`;
  if (recipe.form === 'member') return undefined;
  const listing = places.find((place) => listsWithName(place, use, name).length > 0);
  return listing && `${name.spelled} in ${listing.path}`;
}

function requireName(project: Project, use: RecipeUse, like?: string): NewName {
  const { recipe, particulars, nature } = use;
  if (recipe.form === 'routine')
    throw new NatureError(
      `The recipe of ${nature.id} adds nothing, and a scaffold only adds.`,
      '`nature identify` gives the lines to change.',
    );
  const { name } = particulars;
  const { names, recent } = recipe.siblings;
  if (!name)
    throw new NatureError(
      'The request does not say what the new one is called.',
      `Give --name, in the style of ${someOf(recent, 3)}.`,
    );
  const taken = takenAt(project, use, name);
  if (taken)
    throw new NatureError(
      `There is already ${taken}. Nothing was written.`,
      'Choose another name with --name, or change the one that is there.',
    );
  if (like && !names.some((other) => foldName(other) === foldName(like)))
    throw new NatureError(
      `"${oneLine(like, 80)}" is not one of the siblings.`,
      `Give --like one such as ${someOf(recent, 5)}.`,
    );
  return name;
}

/** A member that was begun by hand may be listed already. */
function withoutListed(resolved: ResolvedPlace, use: RecipeUse, name: NewName): ResolvedPlace | undefined {
  const done = listsWithName(resolved, use, name);
  if (done.length === 0) return resolved;
  const insertions = resolved.insertions.filter(({ id }) => !done.includes(id));
  return insertions.length > 0 ? { ...resolved, insertions } : undefined;
}

async function planPlace(project: Project, resolved: ResolvedPlace, use: RecipeUse, name: NewName): Promise<Planned> {
  const { path, place } = resolved;
  const missing = place.action === 'edit' ? withoutListed(resolved, use, name) : resolved;
  if (!missing) return { todo: [] };
  if (place.generatedBy === undefined)
    return place.action === 'create' ? planNewFile(project, resolved, use, name) : planEdit(project, missing);
  // Plain wiring lets the project build at once. Everything else is the generator's to write, and so is all of a file
  // that the user marked as generated.
  const insertions = missing.insertions.filter(({ sure, detailsOf }) => sure && !detailsOf && place.share);
  const { file } = insertions.length > 0 ? await planEdit(project, { ...resolved, insertions }) : {};
  const reason = `generated: ${place.generatedBy ? `run \`${place.generatedBy}\`` : 'generate it again'} when the rest is done`;
  return { file, todo: [{ path, line: null, reason }] };
}

export async function planScaffold(project: Project, use: RecipeUse): Promise<Scaffold> {
  const name = requireName(project, use, use.particulars.like);
  const planned: Planned[] = [];
  const usual = new Map(
    use.places.filter(({ place }) => isNearlyAlways(place)).map((resolved) => [resolved.path, resolved]),
  );
  for (const resolved of usual.values()) planned.push(await planPlace(project, resolved, use, name));
  return {
    nature: use.nature.id,
    name: name.spelled,
    like: use.recipe.form === 'member' ? nearestSibling(use.recipe, use.particulars) : undefined,
    files: planned.flatMap(({ file }) => file ?? []),
    todo: planned.flatMap(({ todo }) => todo),
    sometimes: [
      ...new Set(
        use.places
          .filter(({ place }) => !isNearlyAlways(place))
          .map(({ path, place }) => (place.every ? place.path : path)),
      ),
    ],
  };
}

/** In a read-only project, as for a dry run, it only plans. */
export async function scaffold(project: Project, request: string, options: ScaffoldOptions = {}): Promise<Scaffold> {
  if (options.name !== undefined) requireUsableName(options.name);
  return withLock(project, async () => {
    if (!project.readOnly) rollBack(project);
    const planned = await planScaffold(project, await chooseRecipe(project, request, options));
    if (!project.readOnly) writeAll(project, planned);
    return planned;
  });
}
