import { matchesAtAnyDepth } from "../common/globs.js";
import { syncMarkers } from "../hooks/markers.js";
import { newAmong } from "../plan/draft.js";
import { addAmendment, updateStep } from "../plan/edit.js";
import { planText } from "../plan/format.js";
import { someOf } from "../plan/present.js";
import { readPlan, savePlan } from "../plan/store.js";
import { withLock } from "../project/lock.js";
import { protectedPathsIn } from "./bounds.js";
import { widenCheckpoint } from "./checkpoint.js";
import { requireOpenRun } from "./current.js";
import { readCheckpoint, saveCheckpoint, saveRecord } from "./records.js";
async function coverFiles(project, { record }, entries) {
  const checkpoint = readCheckpoint(project, record.id);
  if (checkpoint) saveCheckpoint(project, record.id, await widenCheckpoint(project, checkpoint, entries));
}
function widenScope(project, entries, reason) {
  return withLock(project, async () => {
    const plan = readPlan(project);
    const run = requireOpenRun(project, plan);
    const { record, task, step } = run;
    const added = entries.filter((path) => !task.files.includes(path));
    const scope = { files: [...task.files, ...added], newFiles: [...task.newFiles, ...newAmong(project, added)] };
    await coverFiles(project, run, entries);
    if (added.length > 0) {
      const widenings = [...record.widenings ?? [], planText(`${someOf(added)}: ${reason}`)];
      saveRecord(project, { ...record, task: { ...task, ...scope }, widenings });
    }
    if (added.length > 0 && plan && step) {
      const text = updateStep(plan.document.text, step.number, scope);
      savePlan(project, addAmendment(text, `Step ${step.number} also covers ${someOf(added)}`, reason), plan);
    }
    syncMarkers(project);
    return { files: scope.files, protected: entries.filter(matchesAtAnyDepth(protectedPathsIn(project, run))) };
  });
}
export {
  coverFiles,
  widenScope
};
