import { addToGroup } from '../../base/common/collections.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import type { Warning } from '../../knowledge/omissions/model.js';
import { currentRecipe } from '../../knowledge/recipes/current.js';
import { parseRecipe } from '../../knowledge/recipes/format.js';
import { loadLearnedRecipes, loadProjectView } from '../../knowledge/recipes/load.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

export interface ReportedRecipe {
  title: string;
  /** The earlier one to copy; empty where there is none. */
  model: string;
  /** `example` and `share` are empty where they are unknown. */
  places: { verb: string; path: string; example: string; share: string }[];
}

/** The taxonomy's recipes as they hold today; where it has none, those that the history shows. */
export async function recipesToShow(project: Project, natures: Nature[]): Promise<ReportedRecipe[]> {
  const view = await loadProjectView(project);
  const written = natures
    .flatMap(({ recipe }) => parseRecipe(recipe) ?? [])
    .map((recipe) => currentRecipe(recipe, view));
  const recipes = natures.some(({ recipe }) => recipe) ? written : await loadLearnedRecipes(project);
  return recipes.map(({ title, models: [model = ''], places }) => ({
    title: redactSecrets(title),
    model,
    places: places.map(({ action, optional, every, path, example = '', share }) => ({
      verb: `${optional ? 'sometimes ' : ''}${action}${every ? ' every' : ''}`,
      path,
      example: redactSecrets(example),
      share: share ? `${share.count} of ${share.of}` : '',
    })),
  }));
}

/** The gaps of one file together, the file with the most first. */
export function gapsByFile(gaps: Warning[]): { path: string; gaps: Warning[] }[] {
  const byPath = new Map<string, Warning[]>();
  for (const gap of gaps) addToGroup(byPath, gap.path, gap);
  return [...byPath].map(([path, own]) => ({ path, gaps: own })).sort((a, b) => b.gaps.length - a.gaps.length);
}
