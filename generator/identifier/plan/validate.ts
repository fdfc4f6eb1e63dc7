import { lstatSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { inScope, isGlob, matchesAtAnyDepth } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { STEP_FIELDS, type StepField, stepFields } from './labels.js';
import { isUnfinished, type Plan, type Step } from './model.js';
import type { ParsedPlan } from './parse.js';

export interface PlanProblem {
  /** An error keeps the step from running as written; advice comes from history. */
  severity: 'error' | 'warning' | 'advice';
  /** The step's number. */
  step: number;
  line: number;
  message: string;
  remedy: string;
}

type FieldProblem = Omit<PlanProblem, 'step' | 'line'> & { field: StepField };

/** The first unfinished step that creates a path. */
type CreatorOf = (path: string) => Step | undefined;

export function pathExists({ root }: Project, path: string): boolean {
  try {
    return lstatSync(join(root, path)) !== undefined;
  } catch {
    return false;
  }
}

/** The unfinished steps that the taxonomy puts ahead of this nature. */
export const prerequisites = ({ steps }: Plan, nature: Pick<Nature, 'after'>): Step[] =>
  steps.filter((step) => isUnfinished(step) && nature.after.includes(step.nature));

function checkPath(project: Project, step: Step, path: string, creatorOf: CreatorOf): FieldProblem | undefined {
  const error = (what: string, remedy: string): FieldProblem => ({
    severity: 'error',
    field: 'files',
    message: `Step ${step.number} names ${path}, which ${what}.`,
    remedy,
  });
  if (isAbsolute(path) || path.split('/').includes('..')) {
    return error('is not a path inside the project', 'Write it relative to the project’s root.');
  }
  // A step in progress may have deleted its files.
  if (step.state !== 'pending' || isGlob(path) || step.newFiles.includes(path) || pathExists(project, path)) return;
  const creator = creatorOf(path);
  if (!creator) return error('does not exist', 'Correct the path, or write (new) after it.');
  if (creator.number > step.number)
    return error(`only step ${creator.number} creates`, 'Change the order of the steps.');
}

function checkStep(plan: Plan, step: Step, taxonomy?: Taxonomy): FieldProblem[] {
  const problems: FieldProblem[] = [];
  const add = (severity: FieldProblem['severity'], field: StepField, what: string, remedy: string): void => {
    problems.push({ severity, field, message: `Step ${step.number} ${what}.`, remedy });
  };
  const amend = `nature plan amend --edit ${step.number}`;
  if (step.files.length === 0) add('warning', 'files', 'names no files', `Run \`${amend} --file PATH --reason TEXT\`.`);
  const open = plan.steps.find(({ state }) => state === 'in-progress');
  if (step.state === 'in-progress' && open !== step) {
    add('error', 'state', `is in progress, and so is step ${open?.number}`, 'Set one of them back to pending.');
  }
  const nature = taxonomy?.natures.find(({ id }) => id === step.nature);
  if (taxonomy && !nature) {
    const ids = taxonomy.natures.map(({ id }) => id).join(', ');
    add(
      'error',
      'nature',
      `has the nature "${step.nature}", which the taxonomy lacks`,
      `Run \`${amend} --nature ID --reason TEXT\`. Use one of: ${ids}.`,
    );
  }
  if (!taxonomy || !nature) return problems;
  for (const { number, nature: id } of prerequisites(plan, nature).filter(({ number }) => number > step.number)) {
    const remedy = `Unless that order is meant, run \`nature plan amend --edit ${number} --before ${step.number} --reason TEXT\`.`;
    add(
      'warning',
      'nature',
      `(${nature.id}) comes before step ${number} (${id}), which the taxonomy puts first`,
      remedy,
    );
  }
  for (const path of step.files.filter(matchesAtAnyDepth([...taxonomy.protectedPaths, ...nature.protectedPaths]))) {
    add('warning', 'files', `names ${path}, which is protected`, 'Ask the user before it is changed.');
  }
  return problems;
}

/** The errors and warnings for the plan's unfinished steps. Without a taxonomy, only the files are checked. */
export function checkPlan(project: Project, plan: ParsedPlan, taxonomy?: Taxonomy): PlanProblem[] {
  const unfinished = plan.steps.filter(isUnfinished);
  const creators = unfinished.map((step) => ({ step, creates: inScope(step.newFiles) }));
  const creatorOf: CreatorOf = (path) => creators.find(({ creates }) => creates(path))?.step;
  return unfinished.flatMap((step) => {
    const { fields = [], section } = plan.source.steps[step.number - 1] ?? {};
    const lines = new Map(STEP_FIELDS.map((field) => [field, stepFields(fields, field)[0]?.line]));
    const paths = step.files.flatMap((path) => checkPath(project, step, path, creatorOf) ?? []);
    return [...paths, ...checkStep(plan, step, taxonomy)].map(({ field, ...problem }) => ({
      ...problem,
      step: step.number,
      line: lines.get(field) ?? section?.line ?? 1,
    }));
  });
}
