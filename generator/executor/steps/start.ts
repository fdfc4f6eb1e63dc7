import { inScope } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { draftPredictedTask, GOAL_CHARACTERS, identify } from '../../identifier/plan/draft.js';
import { planProse } from '../../identifier/plan/format.js';
import { nextStep, type Plan, type Step, type Task } from '../../identifier/plan/model.js';
import { noPlan, readPlan, requireStep } from '../../identifier/plan/store.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { isOwn, labelOf } from './current-step.js';
import { withStepLock } from './guard-markers.js';
import { openRun, RESTARTED, resumeRun, type Started } from './open-run.js';
import { isOpen, listRuns, readCheckpoint, removeRecord, type StepRun } from './records.js';
import type { NotStarted } from './request.js';
import { startPlanned } from './start-planned.js';

const CONFIRM_HIGH_RISK =
  'The risk is HIGH: confirm with the user before the first edit. The step is open; if they decline, run `nature step undo`.';

export interface StartOptions {
  number?: number;
  nature?: string;
  goal?: string;
  /** The name of what the request adds. */
  name?: string;
  /** The caller asked for a scaffold, so the commands that are suggested to it ask for one too. */
  scaffold?: boolean;
  /** Scope entries. */
  files: string[];
}

/** Whether this task has the nature, the goal and all the files that the options give. */
const matchesTask = ({ nature, goal, files }: StartOptions, task: Task): boolean =>
  (!nature || nature === task.nature) &&
  (!goal || planProse(goal) === planProse(task.goal)) &&
  files.every((path) => task.files.includes(path) || inScope(task.files)(path));

const isOpenSingle = (run: StepRun): boolean => isOpen(run) && !run.step;

function chooseStep(plan: Plan | undefined, options: StartOptions): Step | undefined {
  if (options.number) return requireStep(plan ?? noPlan(), options.number);
  const step = plan && nextStep(plan);
  return step && matchesTask(options, step) ? step : undefined;
}

/** A conversation has one single step at a time. One whose checkpoint is gone could never end, so it is forgotten. */
function requireNoOwnSingle(project: Project, runs: StepRun[]): void {
  for (const own of runs.filter((run) => isOpenSingle(run) && isOwn(run))) {
    if (readCheckpoint(project, own.record.id)) {
      throw new NatureError(
        `There is an open step already: ${labelOf(own)}, “${own.task.goal}”.`,
        'Widen it with `nature step scope`, or end it with `nature step done` or `nature step undo`.',
      );
    }
    removeRecord(project, own.record.id);
  }
}

/** Says that a single step has gone ahead of an unfinished plan. */
function aheadOfPlan(plan: Plan | undefined, { nature }: Task): string[] {
  const next = plan && nextStep(plan);
  if (!next) return [];
  const meant = plan.steps.find((step) => step.state === 'pending' && step.nature === nature);
  const instead = meant
    ? ` If step ${meant.number} was meant, run \`nature step undo\`, then \`nature step start ${meant.number}\`.`
    : '';
  return [
    `Out of turn: this step is outside the plan, whose step ${next.number} (${next.nature}) comes next.${instead}`,
  ];
}

function resumeSingle(project: Project, matching: StepRun[]): Started | undefined {
  return resumeRun(project, matching.find(isOwn) ?? matching[0]);
}

function nothingToStart(): never {
  throw new NatureError(
    'The plan has no step left to start.',
    'Run `nature plan close`, or add one with `nature plan amend --step NATURE --reason TEXT`.',
  );
}

const withNatureId = (taxonomy: Taxonomy, options: StartOptions): StartOptions => ({
  ...options,
  nature: options.nature && requireNature(taxonomy, options.nature).id,
});

/** Opens a step with a checkpoint, or resumes one that is open and ties it to this conversation. */
export function startStep(project: Project, taxonomy: Taxonomy, typed: StartOptions): Promise<Started> {
  const options = withNatureId(taxonomy, typed);
  return withStepLock(project, async () => {
    const plan = readPlan(project);
    const runs = listRuns(project, plan);
    const matching = runs.filter((run) => isOpenSingle(run) && matchesTask(options, run.task));
    const step = matching.some(isOwn) && !options.number ? undefined : chooseStep(plan, options);
    if (plan && step) return { ...(await startPlanned(project, taxonomy, plan, step, runs)), plan };
    const resumed = resumeSingle(project, matching);
    if (resumed) return { ...resumed, plan };
    const lost = matching.find(isOwn);
    if (!options.nature && !lost) return plan ? nothingToStart() : noPlan();
    requireNoOwnSingle(project, runs);
    const task =
      lost?.task ?? (await draftPredictedTask(project, requireNature(taxonomy, options.nature ?? ''), options));
    return { ...(await openRun(project, runs, task, {})), plan, notes: lost ? [RESTARTED] : aheadOfPlan(plan, task) };
  });
}

/** Classifies a request and opens a single step for it, unless it is not one step. The same request again resumes it. */
export function startRequest(
  project: Project,
  taxonomy: Taxonomy,
  text: string,
  typed: StartOptions,
): Promise<Started | NotStarted> {
  const [options, request] = [withNatureId(taxonomy, typed), redactSecrets(text)];
  return withStepLock(project, async () => {
    const plan = readPlan(project);
    const runs = listRuns(project, plan);
    const matching = runs.filter(
      (run) => isOpenSingle(run) && run.record.request === request && matchesTask(options, run.task),
    );
    const resumed = resumeSingle(project, matching);
    if (resumed) return { ...resumed, plan };
    requireNoOwnSingle(project, runs);
    const { taskOfRequest, whyNotOneStep } = await import('./request.js');
    const identification = await identify(project, text, options.nature ? [options.nature] : undefined, options.name);
    const notStarted = options.nature
      ? undefined
      : await whyNotOneStep(project, taxonomy, text, identification, options.scaffold);
    if (notStarted) return notStarted;
    const task = await taskOfRequest(project, taxonomy, text, identification, options);
    const notes = [
      ...([task.risk, identification.risk].includes('HIGH') ? [CONFIRM_HIGH_RISK] : []),
      ...aheadOfPlan(plan, task),
      ...identification.unplaced.map(
        (part) =>
          `This part of the request fits no nature, so its files are not listed: “${oneLine(part, GOAL_CHARACTERS)}”.`,
      ),
    ];
    return { ...(await openRun(project, runs, task, { request })), plan, notes, identification };
  });
}
