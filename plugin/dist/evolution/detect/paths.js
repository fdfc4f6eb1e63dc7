import { posix } from "node:path";
import { inScope } from "../../common/globs.js";
import { isBookkeeping, isGeneratedPath, isTest } from "../../evidence/roles.js";
import { compareText, counted } from "../../project/text.js";
import { byAge, FEWEST_COMMITS, globsOf, recurs, touching } from "../model.js";
import { extend } from "../operations.js";
const MOST_PATHS = 3;
const SMALLEST_SHARE = 0.2;
const LOYALTY = 0.6;
const RISE = 2;
const STEP_WEIGHT = 1.5;
function placesOf(paths, files, isSpokenFor) {
  const folders = paths.map((path) => posix.dirname(path));
  const shared = [...new Set(folders.filter((folder, i) => folder !== "." && folders.indexOf(folder) < i))];
  const whole = shared.filter((folder) => !files.some((path) => path.startsWith(`${folder}/`) && isSpokenFor(path)));
  return [...whole.map((folder) => `${folder}/**`), ...paths];
}
function findPaths(survey, nature) {
  const { fresh, old } = byAge(survey, survey.membership.membersOf(nature.id));
  const steps = survey.steps.filter((step) => step.nature === nature.id);
  if (fresh.length + steps.length * STEP_WEIGHT < FEWEST_COMMITS) return [];
  const [isOwn, isClaimed] = [inScope(globsOf(nature)), inScope(survey.natures.flatMap(globsOf))];
  const live = new Set(survey.files);
  const committed = fresh.flatMap(({ files }) => files.map(({ path }) => path)).filter((path) => !isClaimed(path));
  const outside = [.../* @__PURE__ */ new Set([...committed, ...steps.flatMap(({ files }) => files)])].filter((path) => live.has(path) && !isOwn(path)).filter((path) => !isBookkeeping(path) && !isGeneratedPath(path) && !isTest(path)).sort(compareText);
  const candidates = placesOf(outside, survey.files, isClaimed).flatMap((glob) => {
    const matches = inScope([glob]);
    const commits = touching(fresh, matches);
    const inSteps = steps.filter(({ files }) => files.some(matches)).length;
    const support = commits.length + inSteps * STEP_WEIGHT;
    if (support < FEWEST_COMMITS) return [];
    const share = commits.length / Math.max(1, fresh.length);
    const byHistory = share >= SMALLEST_SHARE && recurs(survey, commits) && commits.length >= LOYALTY * touching(survey.fresh, matches).length && share >= RISE * touching(old, matches).length / Math.max(1, old.length);
    return byHistory || inSteps * STEP_WEIGHT >= FEWEST_COMMITS ? [{ glob, commits, inSteps, support }] : [];
  });
  const chosen = [];
  const overlap = (a, b) => inScope([a])(b) || inScope([b])(a);
  for (const candidate of candidates.sort((a, b) => b.support - a.support)) {
    if (chosen.length < MOST_PATHS && !chosen.some(({ glob }) => overlap(glob, candidate.glob))) chosen.push(candidate);
  }
  return chosen.map(({ glob, commits, inSteps }) => {
    const sources = [
      commits.length > 0 && `${commits.length} of its ${counted(fresh.length, "new commit")}`,
      inSteps > 0 && counted(inSteps, "finished step")
    ];
    return {
      key: `path ${glob}`,
      label: `add ${glob}`,
      reason: `${glob} changed in ${sources.filter(Boolean).join(" and ")}.`,
      commits,
      apply: (revision) => extend(revision, nature.id, "paths", [glob])
    };
  });
}
export {
  findPaths
};
