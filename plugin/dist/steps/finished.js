import { readPlanIfSound } from "../plan/store.js";
import { readState, writeState } from "./state-file.js";
const LOG = "finished.json";
const STEPS_KEPT = 200;
const FILES_KEPT = 200;
const readLog = (project) => readState(project, LOG) ?? [];
function logFinished(project, checkpoint, step) {
  const others = readLog(project).filter((entry) => entry.checkpoint !== checkpoint);
  const added = step ? [{ ...step, files: step.files.slice(0, FILES_KEPT), checkpoint }] : [];
  writeState(project, LOG, [...others, ...added].slice(-STEPS_KEPT));
}
function finishedSteps(project) {
  const planned = readPlanIfSound(project)?.steps ?? [];
  return [
    ...readLog(project).filter(({ checkpoint }) => !planned.some((step) => step.checkpoint === checkpoint)).map(({ nature, goal, files }) => ({ nature, goal, files })),
    ...planned.filter(({ state }) => state === "done").map(({ nature, goal, changed, files }) => ({ nature, goal, files: changed.length > 0 ? changed : files }))
  ];
}
export {
  finishedSteps,
  logFinished
};
