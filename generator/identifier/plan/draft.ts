import { statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import { isGlob } from '../../base/common/globs.js';
import { NatureError } from '../../base/project/errors.js';
import { LIMITS } from '../../base/project/limits.js';
import { projectPath, resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import type { Identification } from '../routing/model.js';
import { planText } from './format.js';
import { GOAL_IS_MET, type Task } from './model.js';
import { pathExists } from './validate.js';

/** What the flags say of one step. */
export interface Wishes {
  goal?: string;
  files?: string[];
  constraints?: string[];
  doneWhen?: string;
  checks?: string[];
}

/** `own` on top of `shared`: lists add up, and text is replaced. */
export const mergeWishes = (shared: Wishes, own: Wishes): Wishes => ({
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

export const newAmong = (project: Project, files: string[]): string[] =>
  files.filter((path) => !isGlob(path) && !pathExists(project, path));

/** A task of this nature. The `files` of the wishes are scope entries already. */
export function draftTask(project: Project, nature: Nature, wishes: Wishes): Task {
  const files = unique(wishes.files ?? []);
  const added = nature.adds.filter((glob) => !nature.paths.includes(glob));
  const checks = wishes.checks?.length ? wishes.checks : nature.verify;
  const proof = checks.length > 0 ? 'the checks pass, ' : '';
  return {
    nature: nature.id,
    executor: nature.executor,
    risk: nature.risk,
    goal: planText(wishes.goal || nature.definition),
    files,
    newFiles: files.filter((path) => added.includes(path) || newAmong(project, [path]).length > 0),
    constraints: unique([...(wishes.constraints ?? []), ...nature.constraints].map(planText)).filter(Boolean),
    doneWhen: planText(wishes.doneWhen || `${GOAL_IS_MET}, ${proof}and nothing outside these files has changed.`),
    checks: unique(checks.map(planText)).filter(Boolean),
    precedents: [],
  };
}

/** The identifier is slow to load, and work that names its files does without it. */
export async function identify(project: Project, request: string, natures?: string[]): Promise<Identification> {
  const { loadIdentifier } = await import('../routing/identify.js');
  return (await loadIdentifier(project))(request, { natures });
}

/** The files that the identifier expects, and the places where such a change adds new ones. */
export const expectedFiles = (nature: Nature, predicted: string[]): string[] => [
  ...(predicted.length > 0 ? predicted : nature.paths),
  ...nature.adds,
];

/** Like `draftTask`, but predicts the files from the goal where none are given. */
export async function draftPredictedTask(project: Project, nature: Nature, wishes: Wishes): Promise<Task> {
  if (wishes.files?.length) return draftTask(project, nature, wishes);
  const { steps, constraints } = await identify(project, wishes.goal || nature.definition, [nature.id]);
  const files = expectedFiles(nature, steps[0]?.files ?? []);
  return draftTask(project, nature, mergeWishes(wishes, { files, constraints }));
}
