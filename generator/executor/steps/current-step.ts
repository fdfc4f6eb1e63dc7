import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import type { Plan, Task } from '../../identifier/plan/model.js';
import { isOpen, listRuns, lostCheckpoint, type StepRun } from './records.js';

/** The Claude Code conversation that this command runs in, if any. Its agents share the id. */
export function conversation(): string | undefined {
  const id = process.env.CLAUDE_CODE_SESSION_ID;
  return id && /^[\w-]{1,100}$/.test(id) ? id : undefined;
}

export const isOwn = ({ record }: StepRun): boolean => record.session === conversation();

/** The step that a command acts on: this conversation's newest open one, else the newest that is open at all. */
export const currentRun = (runs: StepRun[]): StepRun | undefined =>
  runs.filter(isOwn).find(isOpen) ?? runs.find(isOpen);

export function requireOpenRun(project: Project, plan?: Plan): StepRun {
  const run = currentRun(listRuns(project, plan));
  if (run) return run;
  if (plan?.steps.some(({ state }) => state === 'in-progress')) lostCheckpoint();
  throw new NatureError(
    'No step is open.',
    'Run `nature step start` for the plan’s next step, or `nature step start --request TEXT` for a single one.',
  );
}

export const labelOf = ({ step, task }: { step?: { number: number }; task: Task }): string =>
  step ? `step ${step.number} (${task.nature})` : `the single step (${task.nature})`;
