import { parseRecipe } from '../../knowledge/recipes/format.js';
import type { HistoryFacts } from '../../knowledge/render/history-facts.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

interface Ingredient {
  label: string;
  path: string;
  frequency: string;
}

/** How a nature's changes are made. These fields say it in the form that `report --json` has always had. */
export interface RecipeFields extends HistoryFacts {
  /** How many commits the `ingredients` were counted in. */
  commits: number;
  ingredients: Ingredient[];
  /** How many changes the recipe's places, `whenAdding`, were counted in. */
  additions: number;
  whenAdding: Ingredient[];
}

export function recipeFields({ recipe = [] }: Nature, facts: HistoryFacts): RecipeFields {
  const places = parseRecipe(recipe)?.places ?? [];
  return {
    ...facts,
    commits: facts.usualFiles[0]?.of ?? 0,
    ingredients: facts.usualFiles.map(({ path, count, of }) => ({
      label: 'edited',
      path,
      frequency: `${count} of ${of}`,
    })),
    additions: Math.max(0, ...places.map(({ share }) => share?.of ?? 0)),
    whenAdding: places.map(({ action, path, optional, share }) => ({
      label: action === 'create' ? 'created' : 'edited',
      path,
      frequency: share ? `${share.count} of ${share.of}` : optional ? 'sometimes' : 'every time',
    })),
  };
}
