import { statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import { isGlob } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { LIMITS } from '../../base/project/limits.js';
import { projectPath, resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import type { Identification, Step } from '../routing/model.js';
import { planText } from './format.js';
import { GOAL_IS_MET, type Task } from './model.js';
import { pathExists } from './validate.js';

export const GOAL_CHARACTERS = 300;

/** What the user's flags give for one step. */
export interface StepInput {
  goal?: string;
  files?: string[];
  constraints?: string[];
  doneWhen?: string;
  checks?: string[];
}

/** Lists are joined. For the goal and Done when, `own` replaces `shared`. */
export const mergeStepInputs = (shared: StepInput, own: StepInput): StepInput => ({
  goal: own.goal ?? shared.goal,
  doneWhen: own.doneWhen ?? shared.doneWhen,
  files: [...(shared.files ?? []), ...(own.files ?? [])],
  constraints: [...(shared.constraints ?? []), ...(own.constraints ?? [])],
  checks: [...(shared.checks ?? []), ...(own.checks ?? [])],
});

export function requireText(text: string, what: string): string {
  if (!text.trim()) throw new NatureError(`The ${what} is empty.`, 'Give it in a few words.');
  if (text.length <= LIMITS.requestCharacters) return text;
  throw new NatureError(
    `The ${what} has ${text.length} characters; the limit is ${LIMITS.requestCharacters}.`,
    'Keep what says what is to change.',
  );
}

/** Typed paths as entries of a scope: relative to the root, and a folder with its slash. */
export function scopeEntries(project: Project, typed: string[]): string[] {
  return unique(
    typed.map((text) => {
      const path = projectPath(project, requireText(text, 'path'));
      resolveInside(project.root, path);
      const isFolder = statSync(join(project.root, path), { throwIfNoEntry: false })?.isDirectory();
      return path !== '.' && (isFolder ?? text.endsWith('/')) ? `${path}/` : path;
    }),
  );
}

export const missingPaths = (project: Project, files: string[]): string[] =>
  files.filter((path) => !isGlob(path) && !pathExists(project, path));

/** A task of this nature. `input.files` must have gone through `scopeEntries`. */
export function draftTask(project: Project, nature: Nature, input: StepInput): Task {
  const files = unique(input.files ?? []);
  const added = nature.adds.filter((glob) => !nature.paths.includes(glob));
  const checks = input.checks?.length ? input.checks : nature.verify;
  const proof = checks.length > 0 ? 'the checks pass, ' : '';
  return {
    nature: nature.id,
    executor: nature.executor,
    risk: nature.risk,
    goal: planText(input.goal || nature.definition),
    files,
    newFiles: files.filter((path) => added.includes(path) || missingPaths(project, [path]).length > 0),
    constraints: unique([...(input.constraints ?? []), ...nature.constraints].map(planText)).filter(Boolean),
    doneWhen: planText(input.doneWhen || `${GOAL_IS_MET}, ${proof}and nothing outside these files has changed.`),
    checks: unique(checks.map(planText)).filter(Boolean),
    precedents: [],
  };
}

/** Loads the identifier on demand: it is slow to load, and a step whose files are given does not need it. */
export async function identify(
  project: Project,
  request: string,
  natures?: string[],
  name?: string,
): Promise<Identification> {
  const { loadIdentifier } = await import('../routing/identify.js');
  return (await loadIdentifier(project))(request, { natures, name });
}

/** The files that the identifier expects, and the places where such a change adds new ones. */
const expectedFiles = (nature: Nature, predicted: string[]): string[] => [
  ...(predicted.length > 0 ? predicted : nature.paths),
  ...nature.adds,
];

/** The task for one of the steps that the identifier found. What `input` gives replaces its goal and files. */
export function taskOfStep(
  project: Project,
  taxonomy: Taxonomy,
  step: Step,
  { constraints }: Identification,
  input: StepInput,
): Task {
  const nature = requireNature(taxonomy, step.nature);
  const files = input.files?.length ? [] : expectedFiles(nature, step.files);
  return draftTask(
    project,
    nature,
    mergeStepInputs({ goal: oneLine(step.goal, GOAL_CHARACTERS), files, constraints }, input),
  );
}

/** Like `draftTask`, but predicts the files from the goal where none are given. */
export async function draftPredictedTask(project: Project, nature: Nature, input: StepInput): Promise<Task> {
  if (input.files?.length) return draftTask(project, nature, input);
  const { steps, constraints } = await identify(project, input.goal || nature.definition, [nature.id]);
  const files = expectedFiles(nature, steps[0]?.files ?? []);
  return draftTask(project, nature, mergeStepInputs(input, { files, constraints }));
}
