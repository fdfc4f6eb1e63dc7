import { nextInPlan } from "../plan/present.js";
import { currentRun, isOwn, labelOf } from "./current.js";
import { listRuns } from "./records.js";
function whatIsNext(project, plan) {
  const run = currentRun(listRuns(project, plan));
  if (!run) return plan ? nextInPlan(plan) : "for a task, use /nature-identifier or `nature plan new REQUEST`.";
  if (isOwn(run)) {
    return `go on with ${labelOf(run)}: \`nature step start\` gives its brief again, and \`nature step verify\` shows how far it has come.`;
  }
  const resume = `resume ${labelOf(run)} with /${run.task.executor}, or with \`nature step start ${run.step?.number ?? `--nature ${run.task.nature}`}\`.`;
  return run.step || !plan ? resume : `${resume} Or ${nextInPlan(plan)}`;
}
export {
  whatIsNext
};
