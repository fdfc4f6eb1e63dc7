import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { updateStep } from '../../identifier/plan/edit.js';
import { NO_REPORT, type Plan } from '../../identifier/plan/model.js';
import { noPlan, readPlanIfValid, requireStep, savePlan } from '../../identifier/plan/store.js';
import { type Checkpoint, currentTree } from '../checkpoints/checkpoint.js';
import { headCommit } from '../checkpoints/git-queries.js';
import type { RestoreFailure } from '../checkpoints/restore.js';
import { revert } from '../checkpoints/revert.js';
import { type Change, hasContent, isFileChange, sameEntry } from '../checkpoints/tree.js';
import { compareWithCheckpoint, updateOtherCheckpoints } from './changes.js';
import { conversation, isOwn, labelOf } from './current-step.js';
import { logFinished } from './finished-log.js';
import { syncMarkers } from './guard-markers.js';
import { isOpen, listRuns, lostCheckpoint, pruneRuns, requireCheckpoint, type StepRun, saveRecord } from './records.js';
import { isAnyMapped, refreshMapsAfter } from './refresh-maps.js';

/** Putting an ignore file back can bring to light new files that it hid, which takes another pass. */
const PASSES = 4;

export interface UndoResult {
  label: string;
  restored: string[];
  removed: string[];
  notRestored: RestoreFailure[];
  notes: string[];
}

export function summarize(
  label: string,
  changes: Change[],
  notRestored: RestoreFailure[],
  notes: string[],
): UndoResult {
  const failed = new Set(notRestored.map(({ path }) => path));
  const done = changes.filter((change) => isFileChange(change) && !failed.has(change.path));
  const paths = (kept: boolean): string[] =>
    [...new Set(done.filter(({ before }) => hasContent(before) === kept).map(({ path }) => path))].sort(compareText);
  return { label, restored: paths(true), removed: paths(false), notRestored, notes };
}

function numberedRun(runs: StepRun[], plan: Plan, number: number): StepRun {
  if (requireStep(plan, number).state === 'pending') {
    throw new NatureError(`Step ${number} has not been started.`, 'There is nothing to undo.');
  }
  const run = runs.find(({ step }) => step?.number === number);
  if (!run)
    throw new NatureError(`The checkpoint of step ${number} is no longer here.`, 'Take its changes back by hand.');
  return run;
}

function requireNoLaterStep({ step, record }: StepRun, runs: StepRun[]): void {
  const later = runs.find((run) => run.step && run.step.state !== 'pending' && run.record.serial > record.serial)?.step;
  if (!step || !later) return;
  throw new NatureError(
    `Step ${later.number} came after step ${step.number}, and may build on it.`,
    `Run \`nature step undo ${later.number}\` first.`,
  );
}

/** This conversation's open or last step, else anyone's last. A second undo never goes further back unasked. */
function latestRun(runs: StepRun[], plan?: Plan): StepRun {
  const open = runs.filter(isOpen);
  if (open.length === 0 && plan?.steps.some(({ state }) => state === 'in-progress')) lostCheckpoint();
  const run = open.find(isOwn) ?? (conversation() ? runs.find(isOwn) : undefined) ?? runs[0];
  if (!run) throw new NatureError('No step has been started here.', 'There is nothing to undo.');
  if (run.state !== 'undone') return run;
  throw new NatureError(
    'The last step is undone already.',
    '`nature step redo` takes that undo back; `nature step undo N` undoes an earlier step of the plan.',
  );
}

/** For a step that has ended, only the files that it changed: later work elsewhere is not its doing. */
async function changesToRevert(project: Project, run: StepRun, checkpoint: Checkpoint): Promise<Change[]> {
  const ended = run.state === 'done' ? run.record.changes : undefined;
  if (!ended) return (await compareWithCheckpoint(project, run, checkpoint)).reversible;
  const tree = await currentTree(project, checkpoint);
  return ended
    .map(({ path, before }) => ({ path, before, after: tree.get(path) }))
    .filter(({ before, after }) => !sameEntry(before, after));
}

function laterEdits({ state, record }: StepRun, changes: Change[]): string[] {
  const ended = new Map(state === 'done' ? record.changes?.map(({ path, after }) => [path, after]) : []);
  const edited = changes.filter(({ path, after }) => ended.has(path) && !sameEntry(ended.get(path), after));
  return edited.filter(isFileChange).map(({ path }) => `${path} was edited after the step ended; that went back too.`);
}

/** Puts the files back as they were before a step, and makes the step pending again once all of them are. */
export function undoStep(project: Project, number?: number): Promise<UndoResult> {
  return withLock(project, async () => {
    const plan = readPlanIfValid(project);
    const runs = listRuns(project, plan);
    const run = number ? numberedRun(runs, plan ?? noPlan(), number) : latestRun(runs, plan);
    requireNoLaterStep(run, runs);
    const { record, step } = run;
    const checkpoint = requireCheckpoint(project, record.id);
    const turn = 1 + Math.max(...runs.map((other) => other.record.undo?.turn ?? 0));
    // What an undo that was killed has saved already stays saved.
    const undo = record.undo ?? { turn, changes: [], state: run.state === 'done' ? 'done' : 'open', step };
    const note = (back: Change[]): void => {
      undo.changes = [...new Map([...undo.changes, ...back].map((change) => [change.path, change])).values()];
      saveRecord(project, { ...record, undo });
    };
    const reverted: Change[] = [];
    let obstacles: RestoreFailure[] = [];
    // Maps that never followed the step are as they were before it, and stay so.
    let mapsFollowed = run.state === 'done';
    for (let pass = 0; pass < PASSES; pass++) {
      const changes = await changesToRevert(project, run, checkpoint);
      mapsFollowed ||= await isAnyMapped(
        project,
        changes.map(({ path }) => path),
      );
      obstacles = await revert(project, changes, note);
      reverted.push(...changes);
      if (!changes.some(({ path }) => path.endsWith('.gitignore'))) break;
    }

    const moved = checkpoint.head !== (await headCommit(project));
    const notes = [
      ...laterEdits(run, reverted),
      ...(moved ? ['Commits made since the step started stay as they are.'] : []),
    ];
    const result = summarize(labelOf(run), reverted, obstacles, notes);
    updateOtherCheckpoints(
      project,
      run,
      runs,
      undo.changes.filter(({ path }) => !obstacles.some((found) => found.path === path)),
    );
    if (mapsFollowed) notes.push(...(await refreshMapsAfter(project, [...result.restored, ...result.removed])).notes);
    if (obstacles.length > 0) return result;

    logFinished(project, record.id);
    const pending = { ...(step?.state === 'done' && NO_REPORT), state: 'pending', checkpoint: undefined } as const;
    if (plan && step) savePlan(project, updateStep(plan.document.text, step.number, pending), plan);
    saveRecord(project, { ...record, undo, state: 'undone', verified: undefined });
    syncMarkers(project);
    pruneRuns(project, listRuns(project, readPlanIfValid(project)));
    return result;
  });
}
