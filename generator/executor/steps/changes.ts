import type { Project } from '../../base/project/root.js';
import { baselineOf } from '../checkpoints/baseline.js';
import { type Checkpoint, currentTree, positionsIn } from '../checkpoints/checkpoint.js';
import { copyObjectsFromGit, saveEntry } from '../checkpoints/objects.js';
import { positionOf } from '../checkpoints/repositories.js';
import { type Change, compareTrees, sameEntry, type Tree } from '../checkpoints/tree.js';
import { isOpen, readCheckpoint, type StepRecord, type StepRun, saveCheckpoint, saveRecord } from './records.js';
import { countsFor, isNamedBy } from './scope.js';

/** What a step has done, as far as that can be told from what git has done meanwhile. */
export interface StepChanges {
  /** The step's uncommitted changes, folders included, and this product's files that it deleted. An undo takes these back. */
  changes: Change[];
  /** Files in its scope that were committed in this work tree during the step, as changes from the checkpoint. */
  committed: Change[];
  /** Files where its edits, if there are any, cannot be separated from commits. */
  inseparable: string[];
}

export interface Comparison extends StepChanges {
  tree: Tree;
  /** What verification judges: `changes` and `committed` together, without this product's files. */
  judged: Change[];
  /** Files outside the scope that were committed in this work tree during the step. */
  committedOutside: string[];
}

/** `changes`, with those of `preferred` in place of any to the same paths. Sorted by path. */
export function withChanges(changes: Change[], preferred: Change[]): Change[] {
  const all = [...changes, ...preferred];
  const side = (key: 'before' | 'after'): Tree => {
    const latest = new Map(all.map((change) => [change.path, change[key]]));
    return new Map([...latest].flatMap(([path, entry]) => (entry ? [[path, entry] as const] : [])));
  };
  return compareTrees(side('before'), side('after'));
}

/** Compares the files as they are with the checkpoint, and saves the earlier bytes of those that differ. */
export async function compareWithCheckpoint(
  project: Project,
  run: StepRun,
  checkpoint: Checkpoint,
): Promise<Comparison> {
  const tree = await currentTree(project, checkpoint);
  const baseline = await baselineOf(project, checkpoint, tree);
  const [counts, isNamed] = [countsFor(project, run), isNamedBy(project, run)];
  const changes = compareTrees(baseline.tree, tree).filter(({ path, after }) => !after || counts(path));
  const committed = baseline.committedHere.filter(({ path }) => isNamed(path));
  await copyObjectsFromGit(
    project,
    [...changes, ...committed].map(({ before }) => before),
    positionsIn(checkpoint).map(({ prefix }) => prefix),
  );
  return {
    tree,
    changes,
    committed,
    inseparable: baseline.inseparable.filter(counts),
    judged: withChanges(changes, committed).filter(({ path }) => counts(path)),
    committedOutside: baseline.committedHere.map(({ path }) => path).filter((path) => counts(path) && !isNamed(path)),
  };
}

/** When one step changes files outside another open step's scope, that other step must not count them as its own. */
export function updateOtherCheckpoints(project: Project, from: StepRun, runs: StepRun[], changes: Change[]): void {
  for (const other of runs.filter((run) => isOpen(run) && run.record.id !== from.record.id)) {
    const checkpoint = readCheckpoint(project, other.record.id);
    if (!checkpoint) continue;
    const [tree, isTheirs] = [new Map(checkpoint.entries), isNamedBy(project, other)];
    for (const { path, before, after } of changes) {
      if (isTheirs(path) || !sameEntry(tree.get(path), before)) continue;
      if (after) tree.set(path, saveEntry(project, path, after));
      else tree.delete(path);
    }
    saveCheckpoint(project, other.record.id, { ...checkpoint, entries: [...tree] });
  }
}

/** The record of a step that ends now. It keeps the step's result too, so that an undo can tell later edits from it. */
export async function endedRecord(project: Project, run: StepRun, made?: StepChanges): Promise<StepRecord> {
  const checkpoint = readCheckpoint(project, run.record.id);
  const saved = (changes: Change[] = []): Change[] =>
    changes.map((change) => ({ ...change, after: change.after && saveEntry(project, change.path, change.after) }));
  return {
    ...run.record,
    state: 'done',
    task: run.task,
    changes: saved(made?.changes),
    committed: saved(made?.committed),
    inseparable: made?.inseparable,
    endPositions:
      checkpoint && (await Promise.all(positionsIn(checkpoint).map(({ prefix }) => positionOf(project, prefix)))),
  };
}

/** Ends a step that is given up. Its edits stay, and are noted so that an undo takes back those and no later ones. */
export async function endRun(project: Project, run: StepRun): Promise<void> {
  const checkpoint = readCheckpoint(project, run.record.id);
  const made = checkpoint && (await compareWithCheckpoint(project, run, checkpoint));
  saveRecord(project, await endedRecord(project, run, made));
}
