import { inScope } from "../common/globs.js";
import { countsFor } from "./bounds.js";
import { currentTree } from "./checkpoint.js";
import { saveObject, secureObjects } from "./objects.js";
import { isOpen, readCheckpoint, saveCheckpoint, saveRecord } from "./records.js";
import { compareTrees, hasContent, readContent, sameEntry } from "./tree.js";
async function compareWithCheckpoint(project, run, checkpoint) {
  const tree = await currentTree(project, checkpoint);
  const counts = countsFor(project, run);
  const reversible = compareTrees(new Map(checkpoint.entries), tree).filter(
    ({ path, after }) => !after || counts(path)
  );
  await secureObjects(
    project,
    reversible.map(({ before }) => before)
  );
  return { tree, changes: reversible.filter(({ path }) => counts(path)), reversible };
}
function carryOver(project, from, runs, changes) {
  for (const { record, task } of runs.filter((run) => isOpen(run) && run.record.id !== from.record.id)) {
    const checkpoint = readCheckpoint(project, record.id);
    if (!checkpoint) continue;
    const [tree, isTheirs] = [new Map(checkpoint.entries), inScope(task.files)];
    for (const { path, before, after } of changes) {
      if (isTheirs(path) || !sameEntry(tree.get(path), before)) continue;
      if (hasContent(after) && !after.unread) saveObject(project, readContent(project.root, path, after.kind));
      if (after) tree.set(path, after);
      else tree.delete(path);
    }
    saveCheckpoint(project, record.id, { ...checkpoint, entries: [...tree] });
  }
}
async function endRun(project, run) {
  const checkpoint = readCheckpoint(project, run.record.id);
  const changes = checkpoint ? (await compareWithCheckpoint(project, run, checkpoint)).reversible : [];
  saveRecord(project, { ...run.record, state: "done", task: run.task, changes });
}
export {
  carryOver,
  compareWithCheckpoint,
  endRun
};
