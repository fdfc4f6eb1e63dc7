import { syncMarkers } from "../hooks/markers.js";
import { endRun } from "../steps/changes.js";
import { listRuns } from "../steps/records.js";
import { archivePlan, readPlanIfSound } from "./store.js";
async function closePlan(project, dispose) {
  const archived = archivePlan(project);
  for (const run of listRuns(project, readPlanIfSound(project))) {
    if (run.record.planned && (run.state === "open" || run.state === "dropped")) await endRun(project, run);
  }
  dispose();
  syncMarkers(project);
  return archived;
}
export {
  closePlan
};
