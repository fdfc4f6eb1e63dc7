import type { Commit } from '../evidence/history.js';
import { type FileRole, roleOf } from '../evidence/roles.js';
import { findSetbacks } from '../evidence/setbacks.js';
import type { Ingredient, Membership, Recipe } from './model.js';
import { indexPatterns, type PatternIndex, pickGlobs } from './patterns.js';
import { addsCode, bestPrecedents } from './precedents.js';
import { addTo, isCode, type Sample, samplesOf } from './shares.js';

const RECENT_COMMITS = 60;
const MOST_INGREDIENTS = 8;
const MOST_PRECEDENTS = 4;
const MOST_SETBACKS = 4;
/** What is in fewer of the commits than this is not part of the recipe. */
const USUAL = 0.2;
const FEWEST_ADDITIONS = 3;
/** Adding has a recipe of its own when it needs this many more files, most times, than editing does. */
const EXTRA_STEPS = 2;

const ROLE_NOUN: Record<FileRole, string> = {
  source: 'source file',
  template: 'template',
  style: 'stylesheet',
  asset: 'image or font',
  translation: 'translation',
  migration: 'migration',
  schema: 'schema file',
  test: 'test',
  docs: 'documentation page',
  example: 'example',
  manifest: 'manifest',
  lockfile: 'lockfile',
  changelog: 'changelog',
  ci: 'CI workflow',
  packaging: 'packaging file',
  build: 'build file',
  config: 'config file',
  generated: 'generated file',
};

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Single files that most commits edit, then the other files by role, each under the glob that best covers them. */
function ingredientsOf(samples: Sample[], index: PatternIndex): Ingredient[] {
  const enough = Math.max(Math.min(2, samples.length), samples.length * USUAL);
  const edits = new Map<string, number>();
  for (const { files } of samples) {
    for (const { path, status } of files) if (status !== 'A' && roleOf(path) !== 'translation') addTo(edits, path, 1);
  }
  const regulars = [...edits].filter(([, count]) => count >= enough);
  const named = new Set(regulars.map(([path]) => path));
  const labelOf = (path: string, status: string): string =>
    withArticle(`${status === 'A' ? 'new ' : ''}${ROLE_NOUN[roleOf(path)]}`);

  const byLabel = new Map<string, Map<string, number>>();
  for (const { files } of samples) {
    for (const { path, status } of files) {
      if (status !== 'A' && named.has(path)) continue;
      const paths = byLabel.get(labelOf(path, status)) ?? new Map<string, number>();
      byLabel.set(labelOf(path, status), paths);
      addTo(paths, path, 1);
    }
  }
  const families = [...byLabel].flatMap(([label, paths]) => {
    const role = roleOf([...paths.keys()][0] ?? '');
    const costOf = (path: string): number => (roleOf(path) === role ? 0.03 : 0.3);
    return pickGlobs(index, paths, costOf, 2).map((glob) => {
      const covered = new Set(index.filesOf(glob));
      const holds = ({ files }: Sample): boolean =>
        files.some(({ path, status }) => covered.has(path) && paths.has(path) && labelOf(path, status) === label);
      return { label, path: glob, count: samples.filter(holds).length };
    });
  });
  return [
    ...regulars.map(([path, count]) => ({ label: `the ${ROLE_NOUN[roleOf(path)]}`, path, count })),
    ...families.filter(({ count }) => count >= enough),
  ]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_INGREDIENTS + 2);
}

/** How the nature's recent commits were made, which of them to imitate, and what went wrong with others. */
export function recipeOf(id: string, membership: Membership, commits: Commit[], files: string[]): Recipe {
  const own = new Set(membership.membersOf(id).map(({ hash }) => hash));
  const members = samplesOf(commits, files).filter(({ commit }) => own.has(commit.hash));
  const index = indexPatterns(files);
  const recent = members.slice(0, RECENT_COMMITS);
  const ingredients = ingredientsOf(recent, index).slice(0, MOST_INGREDIENTS);

  const adding = members.filter(addsCode).slice(0, RECENT_COMMITS / 3);
  const steps = adding.length >= FEWEST_ADDITIONS ? ingredientsOf(adding, index) : [];
  const extra = steps.filter(
    ({ path, count }) =>
      isCode(path) &&
      count * 2 > adding.length &&
      !ingredients.some((usual) => usual.path === path && usual.count * 2 > recent.length),
  );
  const hasOwnRecipe = extra.length >= EXTRA_STEPS;
  const precedents = new Set([
    ...(hasOwnRecipe ? bestPrecedents(adding, commits, 1) : []),
    ...bestPrecedents(members, commits, MOST_PRECEDENTS),
  ]);
  const setbacks = findSetbacks(commits).filter(({ change }) => own.has(change.hash));
  return {
    commits: recent.length,
    ingredients,
    ...(hasOwnRecipe && { whenAdding: { commits: adding.length, ingredients: steps } }),
    precedents: [...precedents].slice(0, MOST_PRECEDENTS).map(({ commit: { hash, subject } }) => ({ hash, subject })),
    setbacks: setbacks
      .toSorted((a, b) => Number(b.kind === 'revert') - Number(a.kind === 'revert'))
      .slice(0, MOST_SETBACKS),
  };
}
