import { someOf } from '../../base/common/fit.js';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import type { Step } from '../../identifier/plan/model.js';
import { readPlanIfValid, type StoredPlan, savePlan } from '../../identifier/plan/store.js';
import { currentTree } from '../checkpoints/checkpoint.js';
import { restore } from '../checkpoints/restore.js';
import { isFileChange, sameEntry } from '../checkpoints/tree.js';
import { updateOtherCheckpoints } from './changes.js';
import { conversation, labelOf } from './current-step.js';
import { logFinished } from './finished-log.js';
import { syncMarkers } from './guard-markers.js';
import { listRuns, requireCheckpoint, saveRecord } from './records.js';
import { refreshMapsAfter } from './refresh-maps.js';
import { summarize, type UndoResult } from './undo.js';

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

/** Takes the last undo back. */
export function redoStep(project: Project): Promise<UndoResult> {
  return withLock(project, async () => {
    const plan = readPlanIfValid(project);
    const runs = listRuns(project, plan);
    const [run] = runs
      .filter(({ record }) => record.undo)
      .sort((a, b) => (b.record.undo?.turn ?? 0) - (a.record.undo?.turn ?? 0));
    const undo = run?.record.undo;
    if (!run || !undo) throw new NatureError('There is no undo to take back.', '`nature status` says what is next.');
    const { record, task } = run;

    const tree = await currentTree(project, requireCheckpoint(project, record.id));
    const pending = undo.changes.filter(({ path, before }) => !sameEntry(tree.get(path), before));
    const edited = pending.filter(
      (change) => isFileChange(change) && tree.has(change.path) && !sameEntry(tree.get(change.path), change.after),
    );
    if (edited.length > 0) {
      throw new NatureError(
        `Edited since the undo: ${someOf(edited.map(({ path }) => path))}.`,
        'Move those files away, or undo the step that edited them, and run `nature step redo` again. Nothing was changed.',
      );
    }
    const changes = pending
      .map(({ path, before }) => ({ path, before, after: tree.get(path) }))
      .sort((a, b) => compareText(a.path, b.path));
    const result = summarize(labelOf({ task, step: undo.step }), changes, restore(project, changes), []);
    if (result.notRestored.length > 0) return result;

    updateOtherCheckpoints(
      project,
      run,
      runs,
      changes.map(({ path, before, after }) => ({ path, before: after, after: before })),
    );
    const files = [...result.restored, ...result.removed];
    if (undo.state === 'done') {
      result.notes.push(...(await refreshMapsAfter(project, files)).notes);
      logFinished(project, record.id, { nature: task.nature, goal: task.goal, files });
    }
    if (plan && undo.step) restorePlanStep(project, plan, undo.step);
    saveRecord(project, { ...record, state: undo.state, undo: undefined, session: conversation() ?? record.session });
    syncMarkers(project);
    return result;
  });
}
