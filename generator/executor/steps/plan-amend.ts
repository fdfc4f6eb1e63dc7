import { unique } from '../../base/common/collections.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import { draftPredictedTask, mergeStepInputs, missingPaths, type StepInput } from '../../identifier/plan/draft.js';
import { addAmendment, changeNature, insertStep, moveStep, updateStep } from '../../identifier/plan/edit.js';
import { planText } from '../../identifier/plan/format.js';
import { isUnfinished, NO_REPORT, type Plan, type Step } from '../../identifier/plan/model.js';
import { precedentsOf } from '../../identifier/plan/precedents.js';
import { requirePlan, requireStep, savePlan } from '../../identifier/plan/store.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { endRun } from './changes.js';
import { withStepLock } from './guard-markers.js';
import { listRuns } from './records.js';
import { coverFiles } from './widen.js';

export interface Amendment {
  reason: string;
  /** For the edited step, or else for every added one. */
  shared: StepInput;
  /** To add. */
  steps: (StepInput & { nature: string })[];
  edit?: number;
  nature?: string;
  dropFiles: string[];
  /** Where the added or edited step goes. */
  before?: number;
  skip?: number;
}

function unfinishedStep(plan: Plan, number: number): Step {
  const step = requireStep(plan, number);
  if (isUnfinished(step)) return step;
  const undo = step.state === 'done' ? `, or take it back with \`nature step undo ${number}\`` : '';
  throw new NatureError(`Step ${number} is ${step.state}, and is kept as it is.`, `Add a step with --step${undo}.`);
}

function editStep(project: Project, taxonomy: Taxonomy, text: string, step: Step, amendment: Amendment): string {
  const { shared: input, dropFiles } = amendment;
  const stray = dropFiles.find((path) => !step.files.includes(path));
  if (stray)
    throw new NatureError(`Step ${step.number} does not name ${stray}.`, '`nature plan show` lists its files.');
  const added = (input.files ?? []).filter((path) => !step.files.includes(path));
  const nature = amendment.nature === undefined ? undefined : requireNature(taxonomy, amendment.nature);
  const former = nature && taxonomy.natures.find(({ id }) => id === step.nature);
  const kept = step.constraints.filter((constraint) => !former?.constraints.map(planText).includes(constraint));
  const changes: Partial<Step> = {
    goal: input.goal ?? step.goal,
    doneWhen: input.doneWhen ?? step.doneWhen,
    files: [...step.files, ...added].filter((path) => !dropFiles.includes(path)),
    newFiles: [...step.newFiles, ...missingPaths(project, added)],
    constraints: unique([...kept, ...(nature?.constraints ?? []), ...(input.constraints ?? [])]),
    checks: input.checks?.length ? input.checks : (nature?.verify ?? step.checks),
  };
  if (!nature) return updateStep(text, step.number, changes);
  const { id, name, executor, risk } = nature;
  return changeNature(text, step.number, name, { ...changes, nature: id, executor, risk });
}

function requireOneChange({ steps, edit, skip, nature, dropFiles, shared, before }: Amendment): void {
  const describes = Object.values(shared).some((value) => value?.length);
  const editsOnly = nature !== undefined || dropFiles.length > 0;
  const hasDetail = describes || editsOnly || before !== undefined;
  if (edit ? steps.length === 0 && hasDetail : !editsOnly && (steps.length > 0 || (skip && !hasDetail))) return;
  throw new NatureError(
    'The flags do not say which step is to change, or how.',
    'Use --step NATURE to add one, --edit N with the flags that change it, or --skip N.',
  );
}

/** Changes the course of the plan and notes why. Finished steps stay as they are. */
export function amendPlan(project: Project, taxonomy: Taxonomy, amendment: Amendment): Promise<void> {
  const { reason, edit, skip, before } = amendment;
  return withStepLock(project, async () => {
    const plan = requirePlan(project);
    requireOneChange(amendment);
    const runOf = (number?: number) =>
      listRuns(project, plan).find(({ step, state }) => state === 'open' && step && step.number === number);
    const done: string[] = [];
    let { text } = plan.document;
    if (before) unfinishedStep(plan, before);
    if (skip) {
      done.push(`skipped step ${skip} (${unfinishedStep(plan, skip).nature})`);
      text = updateStep(text, skip, { state: 'skipped' });
    }
    if (edit) {
      const step = unfinishedStep(plan, edit);
      done.push(`${before ? 'moved' : 'changed'} step ${edit} (${step.nature})`);
      text = moveStep(editStep(project, taxonomy, text, step, amendment), edit, before ?? edit);
    }
    for (const [i, input] of amendment.steps.entries()) {
      const nature = requireNature(taxonomy, input.nature);
      const task = await draftPredictedTask(
        project,
        nature,
        mergeStepInputs({ goal: reason }, mergeStepInputs(amendment.shared, input)),
      );
      const number = (before ?? plan.steps.length + 1) + i;
      done.push(`added step ${number} (${nature.id})`);
      const precedents = await precedentsOf(project, task, plan.request);
      text = insertStep(text, { ...task, ...NO_REPORT, precedents, number, state: 'pending' }, nature.name);
    }
    const [skipped, edited] = [runOf(skip), runOf(edit)];
    if (skipped) await endRun(project, skipped);
    if (edited) await coverFiles(project, edited, amendment.shared.files ?? []);
    savePlan(
      project,
      addAmendment(
        text,
        done.join(', ').replace(/^./, (first) => first.toUpperCase()),
        reason,
      ),
      plan,
    );
  });
}
