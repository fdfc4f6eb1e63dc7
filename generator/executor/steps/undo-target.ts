// Which step an undo acts on.
import { NatureError } from '../../base/project/errors.js';
import type { Plan } from '../../identifier/plan/model.js';
import { noPlan, requireStep } from '../../identifier/plan/store.js';
import { conversation, isOwn } from './current-step.js';
import { isOpen, lostCheckpoint, type StepRun } from './records.js';

function numberedRun(runs: StepRun[], plan: Plan, number: number): StepRun {
  if (requireStep(plan, number).state === 'pending') {
    // An undo that was killed may have made the step pending without marking its record as undone.
    const halfUndone = runs.find(({ state, record }) => state !== 'undone' && record.undo?.step?.number === number);
    if (halfUndone) return halfUndone;
    throw new NatureError(`Step ${number} has not been started.`, 'There is nothing to undo.');
  }
  const run = runs.find(({ step }) => step?.number === number);
  if (!run)
    throw new NatureError(`The checkpoint of step ${number} is no longer here.`, 'Take its changes back by hand.');
  return run;
}

function requireNoLaterStep({ step, record }: StepRun, runs: StepRun[]): void {
  const later = runs.find((run) => run.step && run.step.state !== 'pending' && run.record.serial > record.serial)?.step;
  if (!step || !later) return;
  throw new NatureError(
    `Step ${later.number} came after step ${step.number}, and may build on it.`,
    `Run \`nature step undo ${later.number}\` first.`,
  );
}

/** This conversation's open or last step, else anyone's last. A second undo never goes further back unasked. */
function latestRun(runs: StepRun[], plan?: Plan): StepRun {
  const open = runs.filter(isOpen);
  if (open.length === 0 && plan?.steps.some(({ state }) => state === 'in-progress')) lostCheckpoint();
  const run = open.find(isOwn) ?? (conversation() ? runs.find(isOwn) : undefined) ?? runs[0];
  if (!run) throw new NatureError('No step has been started here.', 'There is nothing to undo.');
  if (run.state !== 'undone') return run;
  throw new NatureError(
    'The last step is undone already.',
    '`nature step redo` takes that undo back; `nature step undo N` undoes an earlier step of the plan.',
  );
}

export function runToUndo(runs: StepRun[], plan?: Plan, number?: number): StepRun {
  const run = number ? numberedRun(runs, plan ?? noPlan(), number) : latestRun(runs, plan);
  requireNoLaterStep(run, runs);
  return run;
}
