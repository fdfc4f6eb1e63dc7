import { unique } from '../../base/common/collections.js';
import { kebabCase } from '../../base/common/text.js';
import { blankNature, type Nature } from '../taxonomy/model.js';
import { thingAddedBy } from './added-things.js';
import { changesToMembers, outlinesFromRecipes } from './from-recipes.js';
import { outlinesFromRoles } from './from-roles.js';
import { outlinesFromSubjects } from './from-subjects.js';
import { lastWord, recipesWorthKeeping } from './kept-recipes.js';
import { RELEASE, SCHEMA, WORDED_KINDS } from './kinds.js';
import { groupByNature } from './labels.js';
import type { DiscoveryInput, Outline } from './model.js';
import { type Phrasebook, phrasebookOf } from './phrases.js';
import { recipeFinder } from './recipe-commits.js';
import { FEWEST_COMMITS, weighCommits, weightOf } from './weighted-commits.js';

/** So many recipes go before all else; further ones compete by their share of the work. */
const LEADING_RECIPES = 6;
/** The share of recent work that a kind needs, unless it sets its own. */
const LEAST_SHARE = 0.004;
/** When there are too many kinds, one that is particular to this project counts for this many of a common one. */
const PARTICULAR = 5;

export const natureOf = ({ name, category, definition, signals, paths = [], adds = [], recipe }: Outline): Nature => ({
  ...blankNature(name),
  ...{ category, definition, signals, paths, adds, recipe, executor: kebabCase(name) },
});

/** Of two outlines with one name the first stays. Changes to one kind of member, and to the schema, pool their globs. */
function withoutNamesakes(outlines: Outline[]): Outline[] {
  const byName = new Map<string, Outline>();
  for (const outline of outlines) {
    const first = byName.get(outline.name);
    if (!first) byName.set(outline.name, outline);
    else if (!first.instances || first.name === SCHEMA.name) {
      const pooled = (list: 'paths' | 'adds'): string[] => unique([...(first[list] ?? []), ...(outline[list] ?? [])]);
      byName.set(first.name, { ...first, paths: pooled('paths'), adds: pooled('adds') });
    }
  }
  return [...byName.values()];
}

/** "Add a DNS Provider", where the project writes DNS. */
function withAcronyms(outline: Outline, book: Phrasebook): Outline {
  const name = outline.name.replace(/\b[A-Z][a-z]{1,3}\b/g, (word) =>
    book.properName(word.toLowerCase()) === word.toUpperCase() ? word.toUpperCase() : word,
  );
  return { ...outline, name };
}

/** The operations that recipes, subjects, roles and words show, as far as they have commits. The most telling come first. */
export function findOperations({ commits, files, recipes = [], howTos = [] }: DiscoveryInput): Outline[] {
  const work = weighCommits(commits, files);
  const kept = recipesWorthKeeping(recipes, howTos, commits);
  const withRecipes = outlinesFromRecipes(kept);
  const recipeOf = recipeFinder(withRecipes.map(natureOf));
  const open = work.filter(
    ({ commit }) => thingAddedBy(commit).length > 0 && recipeOf(commit.files, commit.subject) === undefined,
  );
  const particular = [
    ...withRecipes,
    ...changesToMembers(kept, recipes),
    ...outlinesFromSubjects(
      open,
      commits,
      howTos,
      kept.map(({ noun }) => lastWord(noun)),
    ),
  ];
  const outlines = withoutNamesakes([...particular, ...outlinesFromRoles(work, files), RELEASE, ...WORDED_KINDS]);
  const { members } = groupByNature(outlines.map(natureOf), work, files);
  const rankOf = ({ name, recipe }: Outline, share: number): number => {
    const place = particular.findIndex((outline) => outline.name === name);
    return recipe && place < LEADING_RECIPES ? PARTICULAR + share : share * (place < 0 ? 1 : PARTICULAR);
  };
  return outlines
    .flatMap((outline, i) => {
      const own = members[i] ?? [];
      const share = weightOf(own) / weightOf(work) || 0;
      const isEnough = own.length >= FEWEST_COMMITS && share >= (outline.leastShare ?? LEAST_SHARE);
      return outline.instances || isEnough ? [{ outline, rank: rankOf(outline, share) }] : [];
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ outline }) => withAcronyms(outline, phrasebookOf(work)));
}
