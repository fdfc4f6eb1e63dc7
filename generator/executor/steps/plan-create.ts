import { oneLine, textHash } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { writeInside } from '../../base/project/write.js';
import {
  draftPredictedTask,
  GOAL_CHARACTERS,
  identify,
  mergeStepInputs,
  type StepInput,
  taskOfStep,
} from '../../identifier/plan/draft.js';
import { formatPlan } from '../../identifier/plan/format.js';
import { isUnfinished, NO_REPORT, type Step, type Task } from '../../identifier/plan/model.js';
import { MAX_STEPS } from '../../identifier/plan/parse.js';
import { precedentsOf } from '../../identifier/plan/precedents.js';
import { encodePlan, hasPlan, readPlan } from '../../identifier/plan/store.js';
import type { Identification } from '../../identifier/routing/model.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { withStepLock } from './guard-markers.js';
import { closePlan } from './plan-close.js';

export interface NewPlanOptions {
  request: string;
  /** For every step. */
  shared: StepInput;
  /** Left to the identifier when empty. */
  steps: (StepInput & { nature: string })[];
  replace?: boolean;
}

interface Drafted {
  tasks: Task[];
  /** What the user should know of how the request was read. */
  notes: string[];
}

function refuseUnclear({ status, reason, questions, steps }: Identification, { natures }: Taxonomy): never {
  const ids = natures.map(({ id }) => id).join(', ');
  const guess =
    steps.length > 0 ? ` The best guess is ${steps.map(({ nature }) => `--step ${nature}`).join(' ')}.` : '';
  throw new NatureError(
    [`The request is ${status}, so no plan was written: ${reason}.`, ...questions.map((text) => `- ${text}`)].join(
      '\n',
    ),
    `Say more in the request, or name each step with --step NATURE (${ids}).${guess}`,
  );
}

async function identifiedTasks(
  project: Project,
  taxonomy: Taxonomy,
  { request, shared }: NewPlanOptions,
): Promise<Drafted> {
  const found = await identify(project, request);
  if (found.status === 'ambiguous' || found.status === 'unmatched') refuseUnclear(found, taxonomy);
  const tasks = found.steps.map((step) => taskOfStep(project, taxonomy, step, found, shared));
  const notes = found.unplaced.map((part) => `No step covers “${oneLine(part, GOAL_CHARACTERS)}”: it fits no nature.`);
  return { tasks, notes: found.trivial ? [...notes, 'A change this small needs no plan.'] : notes };
}

async function givenTasks(project: Project, taxonomy: Taxonomy, options: NewPlanOptions): Promise<Drafted> {
  const { request, shared, steps } = options;
  const natures = steps.map((step) => requireNature(taxonomy, step.nature).id);
  const allFiles = [shared, ...steps].flatMap(({ files = [] }) => files);
  // Each step without a goal of its own gets the part of the request that it answers.
  const needsParts = steps.length > 1 && !shared.goal && steps.some(({ goal }) => !goal);
  const parts = needsParts ? (await identify(project, request, natures)).steps : [];
  const tasks: Task[] = [];
  for (const step of steps) {
    const nature = requireNature(taxonomy, step.nature);
    const { goal, files, ...rest } = mergeStepInputs(shared, step);
    const part = oneLine(parts.find((found) => found.nature === nature.id)?.goal || request, GOAL_CHARACTERS);
    const input = { ...rest, goal: goal ?? part, files: files?.length ? files : allFiles };
    tasks.push(await draftPredictedTask(project, nature, input));
  }
  return { tasks, notes: [] };
}

function refuseToReplace(project: Project): void {
  const remedy = 'If the user wants it dropped, add --replace; a copy is kept.';
  let left: Step[];
  try {
    left = readPlan(project)?.steps.filter(isUnfinished) ?? [];
  } catch (error) {
    throw error instanceof NatureError
      ? new NatureError(error.message, `${error.remedy} ${remedy}`, error.place)
      : error;
  }
  if (left.length === 0) return;
  throw new NatureError(
    `An unfinished plan is here: step ${left[0]?.number} (${left[0]?.nature}) is ${left[0]?.state.replace('-', ' ')}.`,
    `Go on with \`nature status\`, or change it with \`nature plan amend\`. ${remedy}`,
    { file: PLAN_FILE },
  );
}

/** Writes a new plan. Returns what the user should know of it. */
export async function createPlan(project: Project, taxonomy: Taxonomy, options: NewPlanOptions): Promise<string[]> {
  if (options.steps.length > MAX_STEPS) throw new NatureError(`A plan has at most ${MAX_STEPS} steps.`, 'Split it.');
  if (!options.replace) refuseToReplace(project);
  const { tasks, notes } = await (options.steps.length > 0 ? givenTasks : identifiedTasks)(project, taxonomy, options);
  const steps: Step[] = [];
  for (const task of tasks) {
    const precedents = await precedentsOf(project, task, options.request);
    steps.push({ ...task, ...NO_REPORT, precedents, number: steps.length + 1, state: 'pending' });
  }
  const id = textHash(JSON.stringify([options.request, steps])).slice(0, 8);
  const titleOf = (step: Step): string => requireNature(taxonomy, step.nature).name;
  const bytes = encodePlan(formatPlan({ id, request: options.request, steps }, titleOf));
  return withStepLock(project, async () => {
    if (!options.replace) refuseToReplace(project);
    const write = (): unknown => writeInside(project.root, PLAN_FILE, bytes);
    if (hasPlan(project)) return [...notes, `The earlier plan is kept in ${await closePlan(project, write)}.`];
    write();
    return notes;
  });
}
