import type { Commit } from '../evidence/history.js';
import { isAddition, isHousekeeping } from '../evidence/intent.js';
import { isCode } from '../evidence/roles.js';
import type { Setback } from '../evidence/setbacks.js';
import { findSetbacks } from '../evidence/setbacks.js';
import { ingredientsOf } from './ingredients.js';
import type { Ingredient, Membership, Recipe } from './model.js';
import { indexPatterns } from './patterns.js';
import { bestPrecedents } from './precedents.js';
import { type Sample, samplesOf } from './shares.js';

const RECENT_COMMITS = 60;
const RECENT_ADDITIONS = 10;
const LATEST_ADDITIONS = 2;
const MOST_INGREDIENTS = 8;
const MOST_STEPS = 10;
const MOST_PRECEDENTS = 4;
const MOST_SETBACKS = 4;
const FEWEST_ADDITIONS = 4;
/** Where this many commits brought a new source file, one of them is a precedent, however many edits came since. */
const FEWEST_NEWCOMERS = 6;
/** Adding has a recipe of its own when it mostly needs this many things that editing mostly does not. */
const EXTRA_STEPS = 3;
const WIRED_FILES = 3;
const MOSTLY = 0.6;

/** A new source file that had to be wired in, as opposed to one that was moved or split off. */
function addsCode({ commit, files }: Sample): boolean {
  const code = files.filter(({ path }) => isCode(path));
  return code.length >= WIRED_FILES && code.some(({ status }) => status === 'A') && !isHousekeeping(commit.subject);
}

const bringsFile = ({ commit, files }: Sample): boolean =>
  isAddition(commit.subject) && files.some(({ path, status }) => status === 'A' && isCode(path));

function stepsToAdd(adding: Sample[], usual: Recipe, files: string[]): Ingredient[] {
  if (adding.length < FEWEST_ADDITIONS) return [];
  // A file that none of the latest additions needed belongs to a layout that the project has left.
  const current = new Set(adding.slice(0, LATEST_ADDITIONS).flatMap((sample) => sample.files.map(({ path }) => path)));
  const isCurrent = ({ path }: Ingredient): boolean =>
    indexPatterns(files)
      .filesOf(path)
      .some((file) => current.has(file)) || current.has(path);
  const steps = ingredientsOf(adding, files).filter(isCurrent).slice(0, MOST_STEPS);
  const isUsual = ({ path }: Ingredient): boolean =>
    usual.ingredients.some((other) => other.path === path && other.count >= usual.commits * MOSTLY);
  return steps.filter((step) => step.count >= adding.length * MOSTLY && !isUsual(step)).length >= EXTRA_STEPS
    ? steps
    : [];
}

/** One for each change that went wrong: reverts first, then those that say why. */
function lessonsOf(setbacks: Setback[]): Setback[] {
  const rank = ({ kind, why }: Setback): number => (kind === 'revert' ? 2 : 0) + (why ? 1 : 0);
  const ranked = setbacks.toSorted((a, b) => rank(b) - rank(a));
  const told = new Map<string, Setback>();
  for (const setback of ranked) if (!told.has(setback.change.subject)) told.set(setback.change.subject, setback);
  return [...told.values()].slice(0, MOST_SETBACKS);
}

/** The commits that a nature's counts, risk and recipe are all told from. Newest first. */
export function evidenceOf(id: string, membership: Membership, commits: Commit[], files: string[]): Sample[] {
  return samplesOf(commits, files).filter(({ commit }) => membership.ofCommit(commit) === id);
}

/** How the nature's recent commits were made, which of them to imitate, and what went wrong with others. */
export function recipeOf(id: string, membership: Membership, commits: Commit[], files: string[]): Recipe {
  const members = evidenceOf(id, membership, commits, files);
  const own = new Set(members.map(({ commit }) => commit.hash));
  const recent = members.slice(0, RECENT_COMMITS);
  const recipe: Recipe = {
    commits: recent.length,
    ingredients: ingredientsOf(recent, files).slice(0, MOST_INGREDIENTS),
    precedents: [],
    setbacks: lessonsOf(findSetbacks(commits).filter(({ change }) => own.has(change.hash))),
  };
  const adding = members.filter(addsCode).slice(0, RECENT_ADDITIONS);
  const steps = stepsToAdd(adding, recipe, files);
  if (steps.length > 0) recipe.whenAdding = { commits: adding.length, ingredients: steps };
  const newcomers = members.filter(bringsFile);
  const additions = steps.length > 0 ? adding : newcomers.length >= FEWEST_NEWCOMERS ? newcomers : [];
  const precedents = new Set([
    ...bestPrecedents(additions, commits, 1),
    ...bestPrecedents(members, commits, MOST_PRECEDENTS),
  ]);
  recipe.precedents = [...precedents]
    .slice(0, MOST_PRECEDENTS)
    .map(({ commit: { hash, subject } }) => ({ hash, subject }));
  return recipe;
}
