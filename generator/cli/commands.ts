import type { Command } from 'commander';

type Load = () => Promise<{ define(command: Command): void }>;

/** Each command's summary, and its file, which is loaded only when it is run. */
export const COMMANDS: Record<string, [summary: string, load: Load]> = {
  scan: ['show the kinds of change (natures) that the history suggests', () => import('./scan.js')],
  populate: ['set the project up: write its natures, their skills and maps', () => import('./populate.js')],
  build: ['write each nature’s skill (its executor) from nature-taxonomy.md', () => import('./build.js')],
  identify: ['say which nature a request has, and predict its files and risk', () => import('./identify.js')],
  scaffold: ['write the routine part of an addition, copied from an earlier one', () => import('./scaffold.js')],
  impact: ['show what depends on some files, and what usually changes with them', () => import('./impact.js')],
  review: ['say what a change forgot: the uncommitted one, the staged one, or a branch', () => import('./review.js')],
  map: ['write or check maps, the short outlines of files and folders', () => import('./map.js')],
  plan: ['write, show, amend or close the plan for a task of several steps', () => import('./plan.js')],
  step: ['start, verify, finish or undo one change', () => import('./step.js')],
  check: ['run a test or lint command, and record its result for the step', () => import('./check.js')],
  status: ['say where things stand and what is next', () => import('./status.js')],
  lint: ['find faults in skills, agents, hooks, manifests and nature’s own files', () => import('./lint.js')],
  proposals: ['list, show, accept or reject suggested updates to the natures', () => import('./proposals.js')],
  taxonomy: ['add, edit, rename, merge, split or remove natures', () => import('./taxonomy.js')],
  learn: ['record a pitfall of a nature, or a request that belongs to it', () => import('./learn.js')],
  library: ['share natures between projects', () => import('./library.js')],
  install: ['copy the plugin’s skills into the project, for use without the plugin', () => import('./install.js')],
  backtest: ['measure the predictions on this project’s own history', () => import('./backtest.js')],
  report: ['write an HTML page about the project', () => import('./report.js')],
};
