import type { Project } from '../../base/project/root.js';
import type { NatureMatch } from '../../knowledge/discovery/model.js';
import type { ChangedFile } from '../../knowledge/omissions/model.js';
import { ownPattern } from '../../knowledge/recipes/current.js';
import { parseRecipe } from '../../knowledge/recipes/format.js';
import { matchesPattern } from '../../knowledge/recipes/patterns.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

const NATURES_NAMED = 3;

/** Adding a widget and changing one touch the same paths. Only a new file of the recipe's own form tells them apart. */
function byNewMember({ id, recipe: lines }: Nature, files: ChangedFile[]): NatureMatch[] {
  const recipe = parseRecipe(lines);
  const pattern = recipe && ownPattern(recipe);
  const added = pattern && files.find(({ path, status }) => status === 'A' && matchesPattern(pattern, path));
  const isMoved = pattern && files.some(({ path, status }) => status === 'D' && matchesPattern(pattern, path));
  return added && !isMoved ? [{ id, confidence: 1, reason: `${added.path} is new, as its recipe describes` }] : [];
}

/** The natures of a change, the best first. Only the history up to `base` counts. */
export async function naturesOfChange(
  project: Project,
  files: ChangedFile[],
  natures: Nature[] = [],
  base?: string,
): Promise<NatureMatch[]> {
  if (natures.length === 0 || files.length === 0) return [];
  const { loadMembership } = await import('../../knowledge/discovery/load.js');
  const byPaths = (await loadMembership(project, natures, base)).ofPaths(files.map(({ path }) => path));
  const adding = natures.flatMap((nature) => byNewMember(nature, files));
  return [...adding, ...byPaths.filter(({ id }) => !adding.some((match) => match.id === id))].slice(0, NATURES_NAMED);
}
