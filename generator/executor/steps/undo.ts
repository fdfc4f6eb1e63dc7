import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import { NO_REPORT } from '../../identifier/plan/model.js';
import { readPlanIfValid, savePlan } from '../../identifier/plan/store.js';
import { type Checkpoint, uncoveredRepositories } from '../checkpoints/checkpoint.js';
import { headCommit } from '../checkpoints/git-queries.js';
import { keepFiles } from '../checkpoints/kept-files.js';
import type { RestoreFailure } from '../checkpoints/restore.js';
import { revert } from '../checkpoints/revert.js';
import { type Change, type Entry, hasContent } from '../checkpoints/tree.js';
import { updateOtherCheckpoints } from './changes.js';
import { labelOf } from './current-step.js';
import { logFinished } from './finished-log.js';
import { withStepLock } from './guard-markers.js';
import { listRuns, pruneRuns, requireCheckpoint, type StepRun, saveRecord } from './records.js';
import { isAnyMapped, refreshMapsAfter } from './refresh-maps.js';
import { namesChange } from './scope.js';
import { changesToUndo, type UndoChanges, type UndoOptions } from './undo-changes.js';
import { noteOn, summarize, type UndoResult } from './undo-result.js';
import { runToUndo } from './undo-target.js';

/** Putting an ignore file back can bring to light new files that it hid, which takes another pass. */
const PASSES = 4;

async function notesOn(project: Project, checkpoint: Checkpoint, found: UndoChanges): Promise<string[]> {
  const moved = checkpoint.head !== (await headCommit(project));
  return [
    ...noteOn('Later edits to the step’s own lines are undone too, in', found.editedLater),
    ...noteOn('Left alone, because they are outside the scope', found.leftOutside),
    ...noteOn('Left alone, because commits have changed them', found.leftCommitted),
    ...(moved ? ['Commits made since the step started stay as they are.'] : []),
    ...noteOn(
      'Nested repositories that the step does not name are not covered',
      uncoveredRepositories(project, checkpoint),
    ),
  ];
}

/** Tells the changes whose result may be the user's own work, and so must be kept as a plain file. */
function mayBeUsers(project: Project, run: StepRun, { editedLater }: UndoChanges): (change: Change) => boolean {
  const isNamed = namesChange(project, run);
  return (change) => hasContent(change.after) && (!isNamed(change) || editedLater.includes(change.path));
}

/** Puts the files back as they were before a step, and makes the step pending again once all of them are. */
export function undoStep(project: Project, options: UndoOptions = {}): Promise<UndoResult> {
  return withStepLock(project, async () => {
    const plan = readPlanIfValid(project);
    const runs = listRuns(project, plan);
    const run = runToUndo(runs, plan, options.number);
    const { record, step } = run;
    const checkpoint = requireCheckpoint(project, record.id);
    const found = await changesToUndo(project, run, checkpoint, options);
    const [notes, needsCopy] = [await notesOn(project, checkpoint, found), mayBeUsers(project, run, found)];
    if (options.dryRun) {
      const kept = found.changes.filter(needsCopy).map(({ path }) => path);
      return { ...summarize(labelOf(run), found.changes, []), kept, notes };
    }

    const turn = 1 + Math.max(...runs.map((other) => other.record.undo?.turn ?? 0));
    // An undo that was killed has saved some files already, and they stay saved.
    const undo = record.undo ?? { turn, changes: [], state: run.state === 'done' ? 'done' : 'open', step };
    let copies: [string, Entry][] = [];
    let keptIn: string | undefined;
    const onSaved = (opposite: Change[]): void => {
      undo.changes = [...new Map([...undo.changes, ...opposite].map((change) => [change.path, change])).values()];
      saveRecord(project, { ...record, undo });
      copies = undo.changes.flatMap(({ path, before, after }) =>
        before && needsCopy({ path, before: after, after: before }) ? [[path, before] as [string, Entry]] : [],
      );
      if (copies.length > 0) keptIn = keepFiles(project, `undo-${record.serial}`, copies);
    };
    const reverted: Change[] = [];
    let failures: RestoreFailure[] = [];
    // A map that was not updated during the step still describes the earlier files, and needs no refresh.
    let mapsWereUpdated = run.state === 'done';
    for (let pass = 1, { changes } = found; ; pass++) {
      mapsWereUpdated ||= await isAnyMapped(
        project,
        changes.map(({ path }) => path),
      );
      failures = revert(project, changes, onSaved);
      reverted.push(...changes);
      if (pass === PASSES || run.state === 'done' || !changes.some(({ path }) => path.endsWith('.gitignore'))) break;
      ({ changes } = await changesToUndo(project, run, checkpoint, { commits: 'keep', ...options }));
    }

    const result = {
      ...summarize(labelOf(run), reverted, failures),
      kept: copies.map(([path]) => path),
      keptIn,
      notes,
    };
    const applied = undo.changes.filter(({ path }) => !failures.some((failure) => failure.path === path));
    updateOtherCheckpoints(project, run, runs, applied);
    if (mapsWereUpdated)
      notes.push(
        ...(
          await refreshMapsAfter(
            project,
            applied.map(({ path }) => path),
          )
        ).notes,
      );
    if (failures.length > 0) return result;

    logFinished(project, record.id);
    const pending = { ...(step?.state === 'done' && NO_REPORT), state: 'pending', checkpoint: undefined } as const;
    if (plan && step) savePlan(project, updateStep(plan.document.text, step.number, pending), plan);
    saveRecord(project, { ...record, undo, state: 'undone', verified: undefined });
    pruneRuns(project, listRuns(project, readPlanIfValid(project)));
    return result;
  });
}
