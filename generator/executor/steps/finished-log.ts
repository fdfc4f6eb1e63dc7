import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import { readPlanIfValid } from '../../identifier/plan/store.js';

export interface FinishedStep {
  nature: string;
  goal: string;
  /** The files that it changed. */
  files: string[];
}

type Entry = FinishedStep & { checkpoint: string };

const LOG = 'finished.json';
const STEPS_KEPT = 200;
const FILES_KEPT = 200;

const readLog = (project: Project): Entry[] => readState<Entry[]>(project, LOG) ?? [];

/** Logs a finished step, for proposals to learn from after its plan is closed. Without `step`, removes an undone one. */
export function logFinished(project: Project, checkpoint: string, step?: FinishedStep): void {
  const others = readLog(project).filter((entry) => entry.checkpoint !== checkpoint);
  const added = step ? [{ ...step, files: step.files.slice(0, FILES_KEPT), checkpoint }] : [];
  writeState(project, LOG, [...others, ...added].slice(-STEPS_KEPT));
}

/** The plan's finished steps, after the single steps and the steps of closed plans that this clone remembers. */
export function finishedSteps(project: Project): FinishedStep[] {
  const planned = readPlanIfValid(project)?.steps ?? [];
  return [
    ...readLog(project)
      .filter(({ checkpoint }) => !planned.some((step) => step.checkpoint === checkpoint))
      .map(({ nature, goal, files }) => ({ nature, goal, files })),
    ...planned
      .filter(({ state }) => state === 'done')
      .map(({ nature, goal, changed, files }) => ({ nature, goal, files: changed.length > 0 ? changed : files })),
  ];
}
