import { inScope } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { type Checkpoint, currentTree } from '../checkpoints/checkpoint.js';
import { copyObjectsFromGit, saveObject } from '../checkpoints/objects.js';
import { type Change, compareTrees, hasContent, readContent, sameEntry, type Tree } from '../checkpoints/tree.js';
import { isOpen, readCheckpoint, type StepRun, saveCheckpoint, saveRecord } from './records.js';
import { countsFor } from './task-terms.js';

export interface Comparison {
  tree: Tree;
  /** What the step changed, folders included. */
  changes: Change[];
  /** The same, and this product's files that it deleted: what an undo takes back. */
  reversible: Change[];
}

/** Compares the files as they are with the checkpoint, and secures the earlier bytes of those that differ. */
export async function compareWithCheckpoint(
  project: Project,
  run: StepRun,
  checkpoint: Checkpoint,
): Promise<Comparison> {
  const tree = await currentTree(project, checkpoint);
  const counts = countsFor(project, run);
  const reversible = compareTrees(new Map(checkpoint.entries), tree).filter(
    ({ path, after }) => !after || counts(path),
  );
  await copyObjectsFromGit(
    project,
    reversible.map(({ before }) => before),
  );
  return { tree, changes: reversible.filter(({ path }) => counts(path)), reversible };
}

/** What one step has just done to files outside another open step's scope is not that other step's doing. */
export function updateOtherCheckpoints(project: Project, from: StepRun, runs: StepRun[], changes: Change[]): void {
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

/** Ends a step that is given up. Its edits stay, and are noted so that an undo takes back those and no later ones. */
export async function endRun(project: Project, run: StepRun): Promise<void> {
  const checkpoint = readCheckpoint(project, run.record.id);
  const changes = checkpoint ? (await compareWithCheckpoint(project, run, checkpoint)).reversible : [];
  saveRecord(project, { ...run.record, state: 'done', task: run.task, changes });
}
