import { someOf } from '../../base/common/fit.js';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import type { Step } from '../../identifier/plan/model.js';
import { readPlanIfValid, type StoredPlan, savePlan } from '../../identifier/plan/store.js';
import { currentTree } from '../checkpoints/checkpoint.js';
import { keepFiles } from '../checkpoints/kept-files.js';
import { applyChange } from '../checkpoints/merge.js';
import { saveEntry } from '../checkpoints/objects.js';
import { restore } from '../checkpoints/restore.js';
import { type Change, type Entry, hasContent, isFileChange, sameEntry, type Tree } from '../checkpoints/tree.js';
import { updateOtherCheckpoints } from './changes.js';
import { conversation, labelOf } from './current-step.js';
import { logFinished } from './finished-log.js';
import { withStepLock } from './guard-markers.js';
import { listRuns, requireCheckpoint, saveRecord } from './records.js';
import { refreshMapsAfter } from './refresh-maps.js';
import { noteOn, summarize, type UndoResult } from './undo-result.js';

/** Gives the plan's step the state and the report that it had, unless it has been started anew. */
function restorePlanStep(project: Project, plan: StoredPlan, was: Step): void {
  const candidates = plan.steps.filter(({ state, nature }) => state === 'pending' && nature === was.nature);
  const step =
    candidates.find(({ goal }) => goal === was.goal) ?? candidates.find(({ number }) => number === was.number);
  if (!step) return;
  const { state, checkpoint, changed, commands, handoff, remainingRisk, leftUndone, accepted } = was;
  const fields = { state, checkpoint, changed, commands, handoff, remainingRisk, leftUndone, accepted };
  savePlan(project, updateStep(plan.document.text, step.number, fields), plan);
}

/** The changes that bring an undone step back into the files as they are now, and the files where that conflicts. */
async function changesToRedo(
  project: Project,
  saved: Change[],
  tree: Tree,
): Promise<{ changes: Change[]; conflicts: Change[] }> {
  const [changes, conflicts]: [Change[], Change[]] = [[], []];
  for (const change of saved.toSorted((a, b) => compareText(a.path, b.path))) {
    const { path, before: undone, after: restored } = change;
    const now = tree.get(path);
    if (sameEntry(now, undone)) continue;
    // A killed undo or redo can leave nothing at a path where a file and a folder change places.
    const isUntouched = sameEntry(now, restored) || (!hasContent(now) && !(hasContent(undone) && hasContent(restored)));
    const merged = isUntouched
      ? { entry: undone }
      : await applyChange(project, now && saveEntry(project, path, now), restored, undone);
    if (!merged) conflicts.push(change);
    else if (!sameEntry(now, merged.entry)) changes.push({ path, before: merged.entry, after: now });
  }
  return { changes, conflicts };
}

/** Takes the last undo back. With `keepEdits`, files that were edited since in the same lines are left as they are. */
export function redoStep(project: Project, { keepEdits = false } = {}): Promise<UndoResult> {
  return withStepLock(project, async () => {
    const plan = readPlanIfValid(project);
    const runs = listRuns(project, plan);
    const [run] = runs
      .filter(({ record }) => record.undo)
      .sort((a, b) => (b.record.undo?.turn ?? 0) - (a.record.undo?.turn ?? 0));
    const undo = run?.record.undo;
    if (!run || !undo) throw new NatureError('There is no undo to take back.', '`nature status` says what is next.');
    const { record, task } = run;

    const tree = await currentTree(project, requireCheckpoint(project, record.id));
    const { changes, conflicts } = await changesToRedo(project, undo.changes, tree);
    const edited = conflicts.map(({ path }) => path);
    if (edited.length > 0 && !keepEdits) {
      throw new NatureError(
        `Edited since the undo: ${someOf(edited)}. Nothing was changed.`,
        '`nature step redo --keep-edits` brings back the rest, and saves the step’s version of those files as plain copies.',
      );
    }
    const copies = conflicts.flatMap(({ path, before }) =>
      hasContent(before) ? [[path, before] as [string, Entry]] : [],
    );
    const keptIn = copies.length > 0 ? keepFiles(project, `redo-${record.serial}`, copies) : undefined;
    const result = {
      ...summarize(labelOf({ task, step: undo.step }), changes, restore(project, changes)),
      kept: copies.map(([path]) => path),
      keptIn,
      notes: noteOn('Left alone, because they were edited after the undo', edited),
    };
    if (result.notRestored.length > 0) return result;

    const applied = changes.map(({ path, before, after }) => ({ path, before: after, after: before }));
    updateOtherCheckpoints(project, run, runs, applied);
    if (undo.state === 'done') {
      const files = undo.changes.filter(isFileChange).map(({ path }) => path);
      result.notes.push(...(await refreshMapsAfter(project, files)).notes);
      logFinished(project, record.id, { nature: task.nature, goal: task.goal, files });
    }
    if (plan && undo.step) restorePlanStep(project, plan, undo.step);
    saveRecord(project, { ...record, state: undo.state, undo: undefined, session: conversation() ?? record.session });
    return result;
  });
}
