import type { Risk } from '../../knowledge/taxonomy/model.js';

export type StepState = 'pending' | 'in-progress' | 'done' | 'skipped';

/** What a step is asked to do. A step outside any plan has this and no more. */
export interface Task {
  /** The id of its nature. */
  nature: string;
  executor: string;
  risk?: Risk;
  goal: string;
  /** The scope: files, folders and globs, relative to the root. */
  files: string[];
  /** Those of `files` that the step creates. */
  newFiles: string[];
  constraints: string[];
  doneWhen: string;
  /** Commands. They are shown and compared, never run from here. */
  checks: string[];
  /** Earlier commits to learn from, each as `hash subject`. */
  precedents: string[];
}

/** The report of a finished step. */
export interface Report {
  changed: string[];
  /** Each with its exit code. */
  commands: string[];
  handoff: string;
  remainingRisk: string;
  leftUndone: string;
  /** What verification found, and why the step was finished all the same. */
  accepted: string;
}

export interface Step extends Task, Report {
  /** Its place in the plan, from 1. */
  number: number;
  state: StepState;
  /** The id of the checkpoint taken when it started. */
  checkpoint?: string;
}

export interface Plan {
  id: string;
  request: string;
  steps: Step[];
}

/** The first words of the default Done when. */
export const GOAL_IS_MET = 'The goal is met';

export const NO_REPORT: Report = {
  changed: [],
  commands: [],
  handoff: '',
  remainingRisk: '',
  leftUndone: '',
  accepted: '',
};

export const isUnfinished = ({ state }: Step): boolean => state === 'pending' || state === 'in-progress';

/** The step in progress, else the first pending one. */
export const nextStep = ({ steps }: Plan): Step | undefined =>
  steps.find(({ state }) => state === 'in-progress') ?? steps.find(isUnfinished);
