import { existsSync, readdirSync, rmSync } from 'node:fs';
import { NatureError } from '../../base/project/errors.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import type { Plan, Step, Task } from '../../identifier/plan/model.js';
import type { Checkpoint } from '../checkpoints/checkpoint.js';
import { removeObjectsExcept } from '../checkpoints/objects.js';
import type { GitPosition } from '../checkpoints/repositories.js';
import type { Change } from '../checkpoints/tree.js';

/** How many steps that have ended keep their checkpoint. */
export const CHECKPOINTS_KEPT = 10;

/** What this clone knows of one run of a step. Where the plan gives the step another state, the plan wins. */
export interface StepRecord {
  /** Also the name of its checkpoint. */
  id: string;
  serial: number;
  state: 'open' | 'done' | 'undone';
  planned: boolean;
  /** The conversation that started or last resumed it. */
  session?: string;
  task: Task;
  /** Copied at the start, so that the step cannot lift a protection by editing the taxonomy. */
  protectedPaths: string[];
  /** The `treeHash` of the checkpoint. */
  startPrint: string;
  /** Where the symbolic links in its scope lead. */
  linkTargets?: string[];
  /** Where earlier changes to its files had their tests and pages. */
  supportPlaces?: string[];
  /** The request that it was started from, if it was. */
  request?: string;
  /** Each widening of the scope, with its reason. */
  widenings?: string[];
  /** When verification last passed, and the files that it saw changed. */
  verified?: { at: number; files: string[] };
  /** These three are the step's `StepChanges` when it ended. */
  changes?: Change[];
  committed?: Change[];
  inseparable?: string[];
  /** Where git stood then. */
  endPositions?: GitPosition[];
  /**
   * What a redo needs. In `changes`, `before` is what the undo replaced and `after` is what it put there. `state` and
   * `step` are from before the undo. `turn` counts the undos in this clone, so the latest has the highest.
   */
  undo?: { turn: number; changes: Change[]; state: 'open' | 'done'; step?: Step };
}

/** A record, read together with the plan. */
export interface StepRun {
  record: StepRecord;
  /** Dropped: it was open, and the plan no longer says so. */
  state: StepRecord['state'] | 'dropped';
  /** As the plan has it now, edits included. */
  task: Task;
  step?: Step;
}

const recordName = (id: string): string => `steps/${id}.json`;
const checkpointName = (id: string): string => `checkpoints/${id}.json`;

function namesIn({ root }: Project, folder: string): string[] {
  const absolute = resolveInside(root, `${STATE_DIR}/${folder}`);
  return existsSync(absolute) ? readdirSync(absolute).map((name) => `${folder}/${name}`) : [];
}

export function runOf(record: StepRecord, plan?: Plan): StepRun {
  const step = plan?.steps.find(({ checkpoint }) => checkpoint === record.id);
  const task = step ?? record.task;
  if (step?.state === 'in-progress') return { record, state: 'open', task, step };
  const dropped = record.planned && plan && record.state === 'open';
  return { record, state: dropped ? 'dropped' : record.state, task, step };
}

/** Newest first. */
export function listRuns(project: Project, plan?: Plan): StepRun[] {
  return namesIn(project, 'steps')
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => readState<StepRecord>(project, name) ?? [])
    .sort((a, b) => b.serial - a.serial)
    .map((record) => runOf(record, plan));
}

export const isOpen = ({ state }: StepRun): boolean => state === 'open';

export const saveRecord = (project: Project, record: StepRecord): void =>
  writeState(project, recordName(record.id), record);

export const removeRecord = ({ root }: Project, id: string): void =>
  rmSync(resolveInside(root, `${STATE_DIR}/${recordName(id)}`), { force: true });

export const saveCheckpoint = (project: Project, id: string, checkpoint: Checkpoint): void =>
  writeState(project, checkpointName(id), checkpoint);

export const readCheckpoint = (project: Project, id: string): Checkpoint | undefined =>
  readState<Checkpoint>(project, checkpointName(id));

export function lostCheckpoint(): never {
  throw new NatureError(
    `The step’s checkpoint is not in ${STATE_DIR}/, so there is nothing to compare the files with.`,
    'Start the step again with `nature step start`, to go on from the files as they are now. No file was changed.',
  );
}

export const requireCheckpoint = (project: Project, id: string): Checkpoint =>
  readCheckpoint(project, id) ?? lostCheckpoint();

/** Keeps the open steps and the last few others, and deletes the bytes that only the rest needed. */
export function pruneRuns(project: Project, runs: StepRun[]): void {
  const kept = [...runs.filter(isOpen), ...runs.filter((run) => !isOpen(run)).slice(0, CHECKPOINTS_KEPT)];
  if (kept.length === runs.length) return;
  const names = new Set(kept.flatMap(({ record: { id } }) => [recordName(id), checkpointName(id)]));
  for (const name of [...namesIn(project, 'steps'), ...namesIn(project, 'checkpoints')]) {
    if (!names.has(name)) rmSync(resolveInside(project.root, `${STATE_DIR}/${name}`), { force: true });
  }
  const needed = new Set<string>();
  for (const { record } of kept) {
    for (const [, { id }] of readCheckpoint(project, record.id)?.entries ?? []) needed.add(id);
    for (const { before, after } of [record.changes, record.committed, record.undo?.changes].flatMap(
      (list) => list ?? [],
    )) {
      for (const entry of [before, after]) if (entry) needed.add(entry.id);
    }
  }
  removeObjectsExcept(project, needed);
}
