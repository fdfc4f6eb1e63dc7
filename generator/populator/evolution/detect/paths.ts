import { posix } from 'node:path';
import { inScope } from '../../../base/common/globs.js';
import { compareText, counted } from '../../../base/common/text.js';
import { isBookkeeping, isGeneratedPath, isTest } from '../../../knowledge/evidence/roles.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { byAge, FEWEST_COMMITS, globsOf, type ProjectState, type ProposedEdit, recurs, touching } from '../model.js';
import { extend } from '../operations.js';

const MOST_PATHS = 3;
/** At least this share of the nature's new commits touch the place. */
const SMALLEST_SHARE = 0.2;
/** Of the new commits that touch the place, at least this share is of the nature. */
const OWN_SHARE = 0.6;
/** The place goes with the nature this much more often than before; else it was left out on purpose. */
const RISE = 2;
/** Someone said that a step is of this nature, which is worth more than a guess about a commit. */
const STEP_WEIGHT = 1.5;

/** The folders that hold several of `paths` and nothing that `isClaimed`, then each path on its own. */
function placesOf(paths: string[], files: string[], isClaimed: (path: string) => boolean): string[] {
  const folders = paths.map((path) => posix.dirname(path));
  const shared = [...new Set(folders.filter((folder, i) => folder !== '.' && folders.indexOf(folder) < i))];
  const whole = shared.filter((folder) => !files.some((path) => path.startsWith(`${folder}/`) && isClaimed(path)));
  return [...whole.map((folder) => `${folder}/**`), ...paths];
}

/** Places outside the nature's paths that its new commits and its finished steps keep touching. */
export function findPaths(state: ProjectState, nature: Nature): ProposedEdit[] {
  const { fresh, old } = byAge(state, state.membership.membersOf(nature.id));
  const steps = state.steps.filter((step) => step.nature === nature.id);
  if (fresh.length + steps.length * STEP_WEIGHT < FEWEST_COMMITS) return [];
  const [isOwn, isClaimed] = [inScope(globsOf(nature)), inScope(state.natures.flatMap(globsOf))];
  const live = new Set(state.files);
  const committed = fresh.flatMap(({ files }) => files.map(({ path }) => path)).filter((path) => !isClaimed(path));
  const outside = [...new Set([...committed, ...steps.flatMap(({ files }) => files)])]
    .filter((path) => live.has(path) && !isOwn(path))
    .filter((path) => !isBookkeeping(path) && !isGeneratedPath(path) && !isTest(path))
    .sort(compareText);

  const candidates = placesOf(outside, state.files, isClaimed).flatMap((glob) => {
    const matches = inScope([glob]);
    const commits = touching(fresh, matches);
    const inSteps = steps.filter(({ files }) => files.some(matches)).length;
    const support = commits.length + inSteps * STEP_WEIGHT;
    if (support < FEWEST_COMMITS) return [];
    const share = commits.length / Math.max(1, fresh.length);
    const byHistory =
      share >= SMALLEST_SHARE &&
      recurs(state, commits) &&
      commits.length >= OWN_SHARE * touching(state.fresh, matches).length &&
      share >= (RISE * touching(old, matches).length) / Math.max(1, old.length);
    return byHistory || inSteps * STEP_WEIGHT >= FEWEST_COMMITS ? [{ glob, commits, inSteps, support }] : [];
  });

  const chosen: typeof candidates = [];
  const overlap = (a: string, b: string): boolean => inScope([a])(b) || inScope([b])(a);
  for (const candidate of candidates.sort((a, b) => b.support - a.support)) {
    if (chosen.length < MOST_PATHS && !chosen.some(({ glob }) => overlap(glob, candidate.glob))) chosen.push(candidate);
  }
  return chosen.map(({ glob, commits, inSteps }) => {
    const sources = [
      commits.length > 0 && `${commits.length} of its ${counted(fresh.length, 'new commit')}`,
      inSteps > 0 && counted(inSteps, 'finished step'),
    ];
    return {
      key: `path ${glob}`,
      label: `add ${glob}`,
      reason: `${glob} changed in ${sources.filter(Boolean).join(' and ')}.`,
      commits,
      apply: (revision) => extend(revision, nature.id, 'paths', [glob]),
    };
  });
}
