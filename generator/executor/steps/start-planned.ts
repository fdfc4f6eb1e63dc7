import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import { isUnfinished, type Step } from '../../identifier/plan/model.js';
import { type StoredPlan, savePlan } from '../../identifier/plan/store.js';
import { checkPlan, prerequisites } from '../../identifier/plan/validate.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { openRun, RESTARTED, resumeRun, type Started } from './open-run.js';
import { isOpen, type StepRun } from './records.js';

function requireStartable(project: Project, taxonomy: Taxonomy, plan: StoredPlan, step: Step): void {
  const { number, state } = step;
  if (state === 'done' || state === 'skipped') {
    const remedy = state === 'done' ? `\`nature step undo ${number}\` takes it back` : 'Set its State to pending';
    throw new NatureError(`Step ${number} is ${state}.`, `${remedy}; \`nature step start\` takes the next one.`);
  }
  const open = plan.steps.find((other) => other.state === 'in-progress' && other !== step);
  if (open && state === 'pending') {
    throw new NatureError(`Step ${open.number} is still open.`, 'Run `nature step done` or `nature step undo` first.');
  }
  const fault = checkPlan(project, plan, taxonomy).find((found) => found.severity === 'error' && found.step === number);
  if (fault) throw new NatureError(fault.message, fault.remedy, { file: PLAN_FILE, line: fault.line });
  const first = prerequisites(plan, requireNature(taxonomy, step.nature)).find((other) => other.number < number);
  if (!first || state === 'in-progress') return;
  throw new NatureError(
    `Step ${number} (${step.nature}) goes after step ${first.number} (${first.nature}), which is not done.`,
    `Run \`nature step start ${first.number}\`, or \`nature plan amend --skip ${first.number} --reason TEXT\`.`,
  );
}

function outOfTurn({ steps }: StoredPlan, step: Step): string[] {
  const skipped = steps.find((other) => other.number < step.number && isUnfinished(other));
  if (!skipped) return [];
  return [
    `Out of turn: step ${skipped.number} (${skipped.nature}) comes first and is not done. If that was not meant, run \`nature step undo\`, then \`nature step start\`.`,
  ];
}

/** Opens a step of the plan, or resumes it. */
export async function startPlanned(
  project: Project,
  taxonomy: Taxonomy,
  plan: StoredPlan,
  step: Step,
  runs: StepRun[],
): Promise<Started> {
  const resumed = resumeRun(
    project,
    runs.find((run) => isOpen(run) && run.step === step),
  );
  if (resumed) return resumed;
  requireStartable(project, taxonomy, plan, step);
  const started = await openRun(project, runs, step, { step });
  const changes = { state: 'in-progress', checkpoint: started.run.record.id } as const;
  savePlan(project, updateStep(plan.document.text, step.number, changes), plan);
  return { ...started, notes: step.state === 'in-progress' ? [RESTARTED] : outOfTurn(plan, step) };
}
