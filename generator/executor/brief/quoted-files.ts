// Which files a brief quotes from.
import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import type { RecipeUse } from '../../identifier/routing/recipes/use.js';
import { isCode, isTest } from '../../knowledge/evidence/roles.js';
import { loadGraph } from '../../knowledge/graph/load.js';
import { testsFor } from '../../knowledge/graph/queries.js';
import { membersOf } from '../../knowledge/recipes/current.js';
import { foldName } from '../../knowledge/recipes/mentions.js';
import { isNearlyAlways } from '../../knowledge/recipes/places.js';
import type { ResolvedPlace } from '../../knowledge/recipes/resolve.js';
import type { Scaffold } from '../scaffold/scaffold.js';
import type { Started } from '../steps/open-run.js';
import { MINOR_BYTES, type Quoted } from './code.js';

const SIMILAR_FILES = 2;

function quotedPlace(
  { path, place, line, insertions, copyOf }: ResolvedPlace,
  { recipe }: RecipeUse,
  scaffold?: Scaffold,
): Quoted[] {
  if (place.generatedBy !== undefined || scaffold?.files.some((file) => file.path === path)) return [];
  if (place.action === 'create') return copyOf && isNearlyAlways(place) && !scaffold ? [{ path: copyOf.path }] : [];
  const lines = insertions.length > 0 ? insertions.map((insertion) => insertion.line) : line ? [line] : [];
  const isEntryCode = recipe.form === 'entry' && isCode(path);
  if (isNearlyAlways(place)) return [{ path, lines, isPlaceOnly: lines.length > 0 && !isEntryCode }];
  // The reader decides whether such a place is needed. For a member, the request's words show that better than its list.
  return [{ path, lines: recipe.form === 'entry' ? lines : [], isMinor: true }];
}

/** The main files of siblings that do much the same, other than the one that was copied. */
function similarCode({ recipe, similar, view }: RecipeUse, { like }: Scaffold): Quoted[] {
  const siblings = membersOf(recipe, view);
  const others = similar.filter((name) => name !== like).map((name) => siblings.get(foldName(name))?.path ?? '');
  // A part of a long sibling shows little.
  const short = others.filter((path) => (view.read(path)?.length ?? 0) <= MINOR_BYTES);
  return short.slice(0, SIMILAR_FILES).map((path) => ({ path, isMinor: true }));
}

/** The likeliest first. After a scaffold, the places that it wrote to need no quoting. */
export async function filesToQuote(
  project: Project,
  { run, identification }: Started,
  use?: RecipeUse,
  scaffold?: Scaffold,
): Promise<Quoted[]> {
  const files = await listFiles(project);
  const ranked = identification?.files ?? [];
  const rank = (path: string): number => ranked.findIndex((file) => file.path === path) + 1 || ranked.length + 1;
  // Of all the translations of a file, the first is enough.
  const places = (use?.places ?? []).filter(({ place }, i, all) => !place.every || all[i - 1]?.place !== place);
  const ofRecipe = use ? places.flatMap((place) => quotedPlace(place, use, scaffold)) : [];
  const exists = ({ path }: Quoted): boolean => files.includes(path);
  if (use && scaffold) {
    const isShared = (path: string): boolean =>
      use.recipe.form === 'member' && isCode(path) && !places.some((place) => place.path === path);
    const shared = run.task.files.filter(isShared).map((path) => ({ path, isMinor: true }));
    return [...shared, ...ofRecipe, ...similarCode(use, scaffold)].filter(exists);
  }
  const own = run.task.files
    .filter((path) => !places.some((place) => place.path === path))
    .sort((a, b) => rank(a) - rank(b))
    .map((path) => ({
      path,
      lines: ranked[rank(path) - 1]?.basis.flatMap(({ kind, line }) => (line && kind !== 'text' ? [line] : [])),
    }));
  const quoted = [...ofRecipe, ...own].filter(exists);
  const code = quoted.find(({ path }) => isCode(path));
  if (!code || quoted.some(({ path }) => isTest(path))) return quoted;
  const [test] = testsFor(await loadGraph(project), files, [code.path]);
  return test ? [...quoted, { path: test.path }] : quoted;
}
