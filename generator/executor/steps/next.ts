import type { Project } from '../../base/project/root.js';
import { nextStep, type Plan } from '../../identifier/plan/model.js';
import { nextInPlan } from '../../identifier/plan/present.js';
import { currentRun, isOwn, labelOf } from './current-step.js';
import { listRuns } from './records.js';

/** What to do next, from the disk alone. */
export function whatIsNext(project: Project, plan?: Plan): string {
  const run = currentRun(listRuns(project, plan));
  if (!run) return plan ? nextInPlan(plan) : 'for a task, use /nature-do, or run `nature step start --request TEXT`.';
  if (isOwn(run)) {
    return `go on with ${labelOf(run)}: \`nature step start\` gives its brief again, and \`nature step verify\` shows how far it has come.`;
  }
  const resume = `resume ${labelOf(run)} with /${run.task.executor}, or with \`nature step start ${run.step?.number ?? `--nature ${run.task.nature}`}\`.`;
  return run.step || !plan ? resume : `${resume} Or ${nextInPlan(plan)}`;
}

/** Like `whatIsNext`, but undefined after a single step that leaves nothing to go on with. */
export function nextAfterStep(project: Project, plan?: Plan): string | undefined {
  const runs = listRuns(project, plan);
  const goesOn = currentRun(runs) || (plan && (nextStep(plan) || runs[0]?.step));
  return goesOn ? whatIsNext(project, plan) : undefined;
}
