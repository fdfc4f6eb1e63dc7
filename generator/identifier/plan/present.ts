import { someOf } from '../../base/common/fit.js';
import { oneLine } from '../../base/common/text.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import { highestRisk } from '../../knowledge/taxonomy/model.js';
import { nextStep, type Plan, type Task } from './model.js';
import type { PlanProblem } from './validate.js';

const LINE_CHARACTERS = 200;

export const markedFiles = ({ files, newFiles }: Task): string[] =>
  files.map((path) => (newFiles.includes(path) ? `${path} (new)` : path));

/** The plan as JSON gives it. */
export const planData = ({ id, request, steps }: Plan): object => ({
  id,
  request,
  risk: highestRisk(steps.flatMap(({ risk, state }) => (risk && state !== 'skipped' ? [risk] : []))),
  steps,
});

export function planLines({ id, request, steps }: Plan, { files = true } = {}): string[] {
  return [
    `Plan ${id} (${PLAN_FILE}): ${oneLine(request, LINE_CHARACTERS)}`,
    ...steps.flatMap((step) => [
      `${step.number}. [${step.state.replace('-', ' ')}] ${step.nature}${step.risk ? `, risk ${step.risk}` : ''}: ${oneLine(step.goal, LINE_CHARACTERS)}`,
      ...(files && step.files.length > 0 ? [`   ${someOf(markedFiles(step))}`] : []),
    ]),
  ];
}

export const problemLine = ({ severity, line, message, remedy }: PlanProblem): string =>
  `${severity}: ${PLAN_FILE}:${line}: ${message} ${remedy}`;

/** What to do next in this plan. */
export function nextInPlan(plan: Plan): string {
  const step = nextStep(plan);
  if (!step) return 'the plan is finished. Look over the change; `nature plan close` puts the plan away.';
  const verb = step.state === 'in-progress' ? 'resume' : 'start';
  return `${verb} step ${step.number} with /${step.executor}, or with \`nature step start\`.`;
}
