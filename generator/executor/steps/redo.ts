import { someOf } from '../../base/common/fit.js';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import type { Step } from '../../identifier/plan/model.js';
import { readPlanIfSound, type StoredPlan, savePlan } from '../../identifier/plan/store.js';
import { carryOver } from './changes.js';
import { currentTree } from './checkpoint.js';
import { conversation, labelOf } from './current.js';
import { logFinished } from './finished.js';
import { syncMarkers } from './markers.js';
import { listRuns, requireCheckpoint, saveRecord } from './records.js';
import { refreshMapsAfter } from './refresh.js';
import { restore } from './restore.js';
import { isFileChange, sameEntry } from './tree.js';
import { type Reversal, summarize } from './undo.js';

/** Gives the plan's step the state and the report that it had, unless it has been started anew. */
function reinstate(project: Project, plan: StoredPlan, was: Step): void {
  const candidates = plan.steps.filter(({ state, nature }) => state === 'pending' && nature === was.nature);
  const step =
    candidates.find(({ goal }) => goal === was.goal) ?? candidates.find(({ number }) => number === was.number);
  if (!step) return;
  const { state, checkpoint, changed, commands, handoff, remainingRisk, leftUndone, accepted } = was;
  const fields = { state, checkpoint, changed, commands, handoff, remainingRisk, leftUndone, accepted };
  savePlan(project, updateStep(plan.document.text, step.number, fields), plan);
}

/** Takes the last undo back. */
export function redoStep(project: Project): Promise<Reversal> {
  return withLock(project, async () => {
    const plan = readPlanIfSound(project);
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
    const reversal = summarize(labelOf({ task, step: undo.step }), changes, restore(project, changes), []);
    if (reversal.notRestored.length > 0) return reversal;

    carryOver(
      project,
      run,
      runs,
      changes.map(({ path, before, after }) => ({ path, before: after, after: before })),
    );
    const files = [...reversal.restored, ...reversal.removed];
    if (undo.state === 'done') {
      reversal.notes.push(...(await refreshMapsAfter(project, files)).notes);
      logFinished(project, record.id, { nature: task.nature, goal: task.goal, files });
    }
    if (plan && undo.step) reinstate(project, plan, undo.step);
    saveRecord(project, { ...record, state: undo.state, undo: undefined, session: conversation() ?? record.session });
    syncMarkers(project);
    return reversal;
  });
}
