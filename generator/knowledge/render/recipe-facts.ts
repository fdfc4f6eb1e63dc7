import { oneLine, shortHash } from '../../base/common/text.js';
import type { Ingredient, Recipe } from '../discovery/model.js';
import type { Precedent } from '../evidence/setbacks.js';

interface IngredientFact {
  label: string;
  path: string;
  frequency: string;
}

/** A recipe in the words that executors and the report print. */
export interface RecipeFacts {
  commits: number;
  ingredients: IngredientFact[];
  /** How many of the commits brought a new source file, and what those touched. */
  additions: number;
  whenAdding: IngredientFact[];
  precedents: Precedent[];
  setbacks: (Precedent & { outcome: string; remedy: string; why: string })[];
}

// Twelve skills and twelve agents must leave room for the maps within the artifacts' budget.
const MOST = { precedents: 3, setbacks: 2, subject: 80, why: 120 };

/** Small counts are given as they are: "1 of 2" should not pass for a rate. */
function frequency(count: number, total: number): string {
  if (count === total) return 'every time';
  if (total < 10) return `${count} of ${total}`;
  const tenths = Math.min(9, Math.max(1, Math.round((10 * count) / total)));
  return `${tenths === 1 ? 'once' : `${tenths} times`} in 10`;
}

const listed = (ingredients: Ingredient[], total: number): IngredientFact[] =>
  ingredients.map(({ label, path, count }) => ({
    label: oneLine(label),
    path: oneLine(path),
    frequency: frequency(count, total),
  }));

const cite = ({ hash, subject }: Precedent): Precedent => ({
  hash: shortHash(hash),
  subject: oneLine(subject, MOST.subject),
});

export function recipeFacts({ commits, ingredients, whenAdding, precedents, setbacks }: Recipe): RecipeFacts {
  return {
    commits,
    ingredients: listed(ingredients, commits),
    additions: whenAdding?.commits ?? 0,
    whenAdding: whenAdding ? listed(whenAdding.ingredients, whenAdding.commits) : [],
    precedents: precedents.slice(0, MOST.precedents).map(cite),
    setbacks: setbacks.slice(0, MOST.setbacks).map(({ kind, change, remedy, why }) => ({
      ...cite(change),
      outcome: kind === 'revert' ? 'reverted' : 'fixed',
      remedy: shortHash(remedy.hash),
      // A fix's subject says what was wrong; a revert's only repeats the change.
      why: oneLine(kind === 'fix' ? remedy.subject : (why ?? ''), MOST.why),
    })),
  };
}
