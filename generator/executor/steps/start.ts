import { inScope } from '../../base/common/globs.js';
import { textHash } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { draftPredictedTask } from '../../identifier/plan/draft.js';
import { updateStep } from '../../identifier/plan/edit.js';
import { planText } from '../../identifier/plan/format.js';
import { nextStep, type Plan, type Step, type Task } from '../../identifier/plan/model.js';
import { noPlan, readPlan, requireStep, type StoredPlan, savePlan } from '../../identifier/plan/store.js';
import { checkPlan, prerequisites } from '../../identifier/plan/validate.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { type Checkpoint, takeCheckpoint } from '../checkpoints/checkpoint.js';
import { headCommit } from '../checkpoints/git-queries.js';
import { treeHash } from '../checkpoints/tree.js';
import { conversation, isOwn, labelOf } from './current-step.js';
import { syncMarkers } from './guard-markers.js';
import {
  isOpen,
  listRuns,
  readCheckpoint,
  type StepRecord,
  type StepRun,
  saveCheckpoint,
  saveRecord,
} from './records.js';
import { protectedPathsOf } from './task-terms.js';

const RESTARTED = 'Its checkpoint was not here, so a new one was taken: earlier edits will not be verified or undone.';
const COMMITS_SINCE =
  'Another commit is checked out than at its start: verify and undo take those changes as this step’s.';

export interface StartOptions {
  number?: number;
  nature?: string;
  goal?: string;
  /** Scope entries. */
  files: string[];
}

export interface Started {
  run: StepRun;
  plan?: Plan;
  checkpoint: Checkpoint;
  resumed: boolean;
  /** What the executor should know of the checkpoint. */
  caveat?: string;
}

/** Whether this task has the nature, the goal and all the files that the options give. */
const matchesTask = ({ nature, goal, files }: StartOptions, task: Task): boolean =>
  (!nature || nature === task.nature) &&
  (!goal || planText(goal) === task.goal) &&
  files.every((path) => task.files.includes(path) || inScope(task.files)(path));

function chooseStep(plan: StoredPlan | undefined, options: StartOptions): Step | undefined {
  if (options.number) return requireStep(plan ?? noPlan(), options.number);
  const step = plan && nextStep(plan);
  return step && matchesTask(options, step) ? step : undefined;
}

function requireStartable(project: Project, taxonomy: Taxonomy, plan: StoredPlan, step: Step): void {
  const { number, state } = step;
  if (state === 'done' || state === 'skipped') {
    const remedy = state === 'done' ? `\`nature step undo ${number}\` takes it back` : 'Set its State to pending';
    throw new NatureError(`Step ${number} is ${state}.`, `${remedy}; \`nature step start\` takes the next one.`);
  }
  const open = plan.steps.find((other) => other.state === 'in-progress' && other !== step);
  if (open && state === 'pending') {
    throw new NatureError(`Step ${open.number} is still open.`, 'Run `nature step done` or `nature step undo` first.');
  }
  const fault = checkPlan(project, plan, taxonomy).find((found) => found.severity === 'error' && found.step === number);
  if (fault) throw new NatureError(fault.message, fault.remedy, { file: PLAN_FILE, line: fault.line });
  const first = prerequisites(plan, requireNature(taxonomy, step.nature)).find((other) => other.number < number);
  if (!first || state === 'in-progress') return;
  throw new NatureError(
    `Step ${number} (${step.nature}) goes after step ${first.number} (${first.nature}), which is not done.`,
    `Run \`nature step start ${first.number}\`, or \`nature plan amend --skip ${first.number} --reason TEXT\`.`,
  );
}

async function resume(project: Project, run?: StepRun): Promise<Started | undefined> {
  const checkpoint = run && readCheckpoint(project, run.record.id);
  if (!run || !checkpoint) return undefined;
  // A look from a terminal does not take the step away from its conversation.
  const record = { ...run.record, task: run.task, session: conversation() ?? run.record.session };
  saveRecord(project, record);
  const caveat = checkpoint.head === (await headCommit(project)) ? undefined : COMMITS_SINCE;
  return { run: { ...run, record }, checkpoint, resumed: true, caveat };
}

async function begin(project: Project, runs: StepRun[], task: Task, step?: Step): Promise<Started> {
  const protectedPaths = protectedPathsOf(project, task.nature);
  const checkpoint = await takeCheckpoint(project, task.files, protectedPaths);
  const [serial, startPrint] = [(runs[0]?.record.serial ?? 0) + 1, treeHash(new Map(checkpoint.entries))];
  const id = textHash(JSON.stringify([serial, startPrint, task])).slice(0, 10);
  const planned = step !== undefined;
  const record: StepRecord = {
    id,
    serial,
    state: 'open',
    planned,
    session: conversation(),
    task,
    protectedPaths,
    startPrint,
  };
  saveCheckpoint(project, id, checkpoint);
  saveRecord(project, record);
  const opened = step && { ...step, state: 'in-progress' as const, checkpoint: id };
  const run: StepRun = { record, state: 'open', task: opened ?? task, step: opened };
  return { run, checkpoint, resumed: false, caveat: step?.state === 'in-progress' ? RESTARTED : undefined };
}

async function startPlanned(
  project: Project,
  taxonomy: Taxonomy,
  plan: StoredPlan,
  step: Step,
  runs: StepRun[],
): Promise<Started> {
  const resumed = await resume(
    project,
    runs.find((run) => isOpen(run) && run.step === step),
  );
  if (resumed) return resumed;
  requireStartable(project, taxonomy, plan, step);
  const started = await begin(project, runs, step, step);
  const changes = { state: 'in-progress', checkpoint: started.run.record.id } as const;
  savePlan(project, updateStep(plan.document.text, step.number, changes), plan);
  return started;
}

async function startSingle(
  project: Project,
  taxonomy: Taxonomy,
  options: StartOptions,
  runs: StepRun[],
): Promise<Started | undefined> {
  const open = runs.filter((run) => isOpen(run) && !run.step && readCheckpoint(project, run.record.id));
  const fitting = open.filter(({ task }) => matchesTask(options, task));
  const resumed = await resume(project, fitting.find(isOwn) ?? fitting[0]);
  if (resumed || !options.nature) return resumed;
  const own = open.find(isOwn);
  if (own) {
    throw new NatureError(
      `There is an open step already: ${labelOf(own)}, “${own.task.goal}”.`,
      'Widen it with `nature step scope`, or end it with `nature step done` or `nature step undo`.',
    );
  }
  return begin(project, runs, await draftPredictedTask(project, requireNature(taxonomy, options.nature), options));
}

function nothingToStart(): never {
  throw new NatureError(
    'The plan has no step left to start.',
    'Run `nature plan close`, or add one with `nature plan amend --step NATURE --reason TEXT`.',
  );
}

/** Opens a step with a checkpoint, or resumes one that is open and ties it to this conversation. */
export function startStep(project: Project, taxonomy: Taxonomy, typed: StartOptions): Promise<Started> {
  const options = { ...typed, nature: typed.nature && requireNature(taxonomy, typed.nature).id };
  return withLock(project, async () => {
    const plan = readPlan(project);
    const runs = listRuns(project, plan);
    const ownSingle = runs.some((run) => isOpen(run) && !run.step && isOwn(run) && matchesTask(options, run.task));
    const step = ownSingle && !options.number ? undefined : chooseStep(plan, options);
    const started =
      plan && step
        ? await startPlanned(project, taxonomy, plan, step, runs)
        : ((await startSingle(project, taxonomy, options, runs)) ?? (plan ? nothingToStart() : noPlan()));
    syncMarkers(project);
    return { ...started, plan };
  });
}
