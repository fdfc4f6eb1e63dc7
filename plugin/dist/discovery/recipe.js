import { isHousekeeping } from "../evidence/intent.js";
import { findSetbacks } from "../evidence/setbacks.js";
import { ingredientsOf } from "./ingredients.js";
import { indexPatterns } from "./patterns.js";
import { bestPrecedents } from "./precedents.js";
import { isCode, samplesOf } from "./shares.js";
const RECENT_COMMITS = 60;
const RECENT_ADDITIONS = 10;
const LATEST_ADDITIONS = 2;
const MOST_INGREDIENTS = 8;
const MOST_STEPS = 10;
const MOST_PRECEDENTS = 4;
const MOST_SETBACKS = 4;
const FEWEST_ADDITIONS = 4;
const EXTRA_STEPS = 3;
const WIRED_FILES = 3;
const MOSTLY = 0.6;
function addsCode({ commit, files }) {
  const code = files.filter(({ path }) => isCode(path));
  return code.length >= WIRED_FILES && code.some(({ status }) => status === "A") && !isHousekeeping(commit.subject);
}
function stepsToAdd(adding, usual, files) {
  if (adding.length < FEWEST_ADDITIONS) return [];
  const current = new Set(adding.slice(0, LATEST_ADDITIONS).flatMap((sample) => sample.files.map(({ path }) => path)));
  const isCurrent = ({ path }) => indexPatterns(files).filesOf(path).some((file) => current.has(file)) || current.has(path);
  const steps = ingredientsOf(adding, files).filter(isCurrent).slice(0, MOST_STEPS);
  const isUsual = ({ path }) => usual.ingredients.some((other) => other.path === path && other.count >= usual.commits * MOSTLY);
  return steps.filter((step) => step.count >= adding.length * MOSTLY && !isUsual(step)).length >= EXTRA_STEPS ? steps : [];
}
function lessonsOf(setbacks) {
  const rank = ({ kind, why }) => (kind === "revert" ? 2 : 0) + (why ? 1 : 0);
  const ranked = setbacks.toSorted((a, b) => rank(b) - rank(a));
  const told = /* @__PURE__ */ new Map();
  for (const setback of ranked) if (!told.has(setback.change.subject)) told.set(setback.change.subject, setback);
  return [...told.values()].slice(0, MOST_SETBACKS);
}
function recipeOf(id, membership, commits, files) {
  const own = new Set(membership.membersOf(id).map(({ hash }) => hash));
  const members = samplesOf(commits, files).filter(({ commit }) => own.has(commit.hash));
  const recent = members.slice(0, RECENT_COMMITS);
  const recipe = {
    commits: recent.length,
    ingredients: ingredientsOf(recent, files).slice(0, MOST_INGREDIENTS),
    precedents: [],
    setbacks: lessonsOf(findSetbacks(commits).filter(({ change }) => own.has(change.hash)))
  };
  const adding = members.filter(addsCode).slice(0, RECENT_ADDITIONS);
  const steps = stepsToAdd(adding, recipe, files);
  if (steps.length > 0) recipe.whenAdding = { commits: adding.length, ingredients: steps };
  const precedents = /* @__PURE__ */ new Set([
    ...steps.length > 0 ? bestPrecedents(adding, commits, 1) : [],
    ...bestPrecedents(members, commits, MOST_PRECEDENTS)
  ]);
  recipe.precedents = [...precedents].slice(0, MOST_PRECEDENTS).map(({ commit: { hash, subject } }) => ({ hash, subject }));
  return recipe;
}
export {
  recipeOf
};
