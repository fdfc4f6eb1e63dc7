import { NatureError } from "../project/errors.js";
import { isOpen, listRuns, lostCheckpoint } from "./records.js";
function conversation() {
  const id = process.env.CLAUDE_CODE_SESSION_ID;
  return id && /^[\w-]{1,100}$/.test(id) ? id : void 0;
}
const isOwn = ({ record }) => record.session === conversation();
const currentRun = (runs) => runs.filter(isOwn).find(isOpen) ?? runs.find(isOpen);
function requireOpenRun(project, plan) {
  const run = currentRun(listRuns(project, plan));
  if (run) return run;
  if (plan?.steps.some(({ state }) => state === "in-progress")) lostCheckpoint();
  throw new NatureError(
    "No step is open.",
    "Run `nature step start` for the plan’s next step, or `nature step start --nature ID` for a single one."
  );
}
const labelOf = ({ step, task }) => step ? `step ${step.number} (${task.nature})` : `the single step (${task.nature})`;
export {
  conversation,
  currentRun,
  isOwn,
  labelOf,
  requireOpenRun
};
