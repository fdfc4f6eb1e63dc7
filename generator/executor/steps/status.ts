import type { Project } from '../../base/project/root.js';
import { findSkill } from '../../base/project/skill-names.js';
import type { Plan } from '../../identifier/plan/model.js';
import { readPlan } from '../../identifier/plan/store.js';
import { checkPlan, type PlanProblem } from '../../identifier/plan/validate.js';
import { mapStatus } from '../../knowledge/maps/status.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import { listKeptFolders } from '../checkpoints/kept-files.js';
import { labelOf } from './current-step.js';
import { whatIsNext } from './next.js';
import { isOpen, listRuns } from './records.js';

export interface Status {
  populated: boolean;
  natures: number;
  missingExecutors: string[];
  staleMaps: { source: string; state: string }[];
  plan?: Plan;
  problems: PlanProblem[];
  openSteps: { label: string; number?: number; nature: string; goal: string; files: string[]; verified: boolean }[];
  /** Folders with copies that an undo or a redo kept. */
  keptFolders: string[];
  next: string;
}

/** An executor is a skill, command or agent of the project's; one named `plugin:skill` lives elsewhere. */
const hasExecutor = (project: Project, { executor }: Nature): boolean =>
  executor.includes(':') || findSkill(project.root, executor) !== undefined;

/** Reads where things stand. It writes only cache. */
export async function readStatus(project: Project): Promise<Status> {
  const [taxonomy, plan] = [readTaxonomy(project), readPlan(project)];
  const natures = taxonomy?.natures ?? [];
  const missingExecutors = natures.filter((nature) => !hasExecutor(project, nature)).map(({ executor }) => executor);
  const problems = plan ? checkPlan(project, plan, taxonomy) : [];
  const maps = await mapStatus(project);
  const openSteps = listRuns(project, plan)
    .filter(isOpen)
    .map((run) => {
      const { nature, goal, files } = run.task;
      return {
        label: labelOf(run),
        number: run.step?.number,
        nature,
        goal,
        files,
        verified: Boolean(run.record.verified),
      };
    });
  const first = [
    !taxonomy && 'use /nature-populator, or run `nature populate --yes`.',
    problems.some(({ severity }) => severity === 'error') && 'mend the errors in the plan.',
    missingExecutors.length > 0 &&
      openSteps.length === 0 &&
      `\`nature build\` writes the executors. Then ${whatIsNext(project, plan)}`,
  ].find((advice) => typeof advice === 'string');
  return {
    populated: taxonomy !== undefined,
    natures: natures.length,
    missingExecutors,
    staleMaps: maps.filter(({ state }) => state !== 'fresh').map(({ source, state }) => ({ source, state })),
    plan,
    problems,
    openSteps,
    keptFolders: listKeptFolders(project),
    next: first ?? whatIsNext(project, plan),
  };
}
