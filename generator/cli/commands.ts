import type { Command } from 'commander';

type Load = () => Promise<{ define(command: Command): void }>;

/** Each command's summary, and its file, which is loaded only when it is run. */
export const COMMANDS: Record<string, [summary: string, load: Load]> = {
  scan: ['report the evidence and the candidate natures', () => import('./scan.js')],
  populate: ['write the taxonomy, maps and executors; later, propose updates', () => import('./populate.js')],
  build: ['render the executors from the taxonomy', () => import('./build.js')],
  identify: ['classify a request, and predict its files and risk', () => import('./identify.js')],
  scaffold: ['write the routine part of an addition, from its recipe', () => import('./scaffold.js')],
  impact: ['show the blast radius of some files, or of the uncommitted change', () => import('./impact.js')],
  review: ['say what a change forgot: the uncommitted one, the staged one, or a branch', () => import('./review.js')],
  map: ['write or check semantic maps', () => import('./map.js')],
  plan: ['write, show, amend or close the execution plan', () => import('./plan.js')],
  step: ['start, verify, finish or undo a step', () => import('./step.js')],
  check: ['run a project check and record its result', () => import('./check.js')],
  status: ['say where things stand and what is next', () => import('./status.js')],
  lint: ['validate skills, agents, hooks, manifests and this product’s files', () => import('./lint.js')],
  proposals: ['list, show, accept or reject proposed updates', () => import('./proposals.js')],
  taxonomy: ['add, edit, rename, merge, split or remove natures', () => import('./taxonomy.js')],
  learn: ['record a gotcha or a corrected classification', () => import('./learn.js')],
  library: ['share natures between projects', () => import('./library.js')],
  install: ['write the skills into the project’s own .claude or .agents folder', () => import('./install.js')],
  backtest: ['measure the predictions on this project’s own history', () => import('./backtest.js')],
  report: ['write an HTML page about the project', () => import('./report.js')],
};
