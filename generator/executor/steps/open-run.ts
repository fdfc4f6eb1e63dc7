import { textHash } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import type { Plan, Step, Task } from '../../identifier/plan/model.js';
import type { Identification } from '../../identifier/routing/model.js';
import { type Checkpoint, takeCheckpoint } from '../checkpoints/checkpoint.js';
import { treeHash } from '../checkpoints/tree.js';
import { conversation } from './current-step.js';
import { readCheckpoint, type StepRecord, type StepRun, saveCheckpoint, saveRecord } from './records.js';
import { scopeDetails, withLinkTargets } from './scope.js';
import { protectedPathsOf } from './task-terms.js';

export const RESTARTED =
  'The step’s checkpoint is missing, so a new one was taken: earlier edits will not be verified or undone.';

export interface Started {
  run: StepRun;
  plan?: Plan;
  checkpoint: Checkpoint;
  resumed: boolean;
  /** What the executor must know before it begins, each in a sentence. */
  notes: string[];
  /** How the request was read, when the step has just been opened from one. */
  identification?: Identification;
}

/** Ties an open step to this conversation. Undefined when there is none, or its checkpoint is gone. */
export function resumeRun(project: Project, run?: StepRun): Started | undefined {
  const checkpoint = run && readCheckpoint(project, run.record.id);
  if (!run || !checkpoint) return undefined;
  // A terminal has no conversation, and resuming from there leaves the step with the one that it had.
  const record = { ...run.record, task: run.task, session: conversation() ?? run.record.session };
  saveRecord(project, record);
  return { run: { ...run, record }, checkpoint, resumed: true, notes: [] };
}

/** Takes a checkpoint, and records the step as open. */
export async function openRun(
  project: Project,
  runs: StepRun[],
  task: Task,
  { step, request }: { step?: Step; request?: string },
): Promise<Started> {
  const protectedPaths = protectedPathsOf(project, task.nature);
  const checkpoint = await takeCheckpoint(
    project,
    withLinkTargets(project, task.files),
    withLinkTargets(project, protectedPaths),
  );
  const startPrint = treeHash(new Map(checkpoint.entries));
  const idOf = (serial: number): string => textHash(JSON.stringify([serial, startPrint, task])).slice(0, 10);
  const [last] = runs;
  // A start that was killed before it wrote the plan has left this very record, which is then written again.
  const isRepeat = last?.state === 'dropped' && last.record.id === idOf(last.record.serial);
  const serial = (last?.record.serial ?? 0) + (isRepeat ? 0 : 1);
  const record: StepRecord = {
    id: idOf(serial),
    serial,
    state: 'open',
    planned: step !== undefined,
    session: conversation(),
    task,
    request,
    protectedPaths,
    startPrint,
    ...(await scopeDetails(project, task, checkpoint)),
  };
  saveCheckpoint(project, record.id, checkpoint);
  saveRecord(project, record);
  const opened = step && { ...step, state: 'in-progress' as const, checkpoint: record.id };
  return { run: { record, state: 'open', task: opened ?? task, step: opened }, checkpoint, resumed: false, notes: [] };
}
