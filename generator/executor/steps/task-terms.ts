// A step's checks, constraints, risk and protected paths. What the plan leaves out, or the taxonomy has gained since,
// comes from the step's nature.
import { NatureError } from '../../base/project/errors.js';
import { once, type Project } from '../../base/project/root.js';
import { planText } from '../../identifier/plan/format.js';
import type { Task } from '../../identifier/plan/model.js';
import type { Nature, Risk, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import type { StepRun } from './records.js';

/** A step that is under way does not depend on the taxonomy: it must stay possible to undo what broke it. */
export function taxonomyIfValid(project: Project): Taxonomy | undefined {
  return once(project, 'valid taxonomy', () => {
    try {
      return readTaxonomy(project);
    } catch (error) {
      if (error instanceof NatureError) return undefined;
      throw error;
    }
  });
}

export const natureOf = (project: Project, id: string): Nature | undefined =>
  taxonomyIfValid(project)?.natures.find((nature) => nature.id === id);

export const checksOf = (project: Project, { checks, nature }: Task): string[] =>
  checks.length > 0 ? checks : (natureOf(project, nature)?.verify ?? []);

export const constraintsOf = (project: Project, { constraints, nature }: Task): string[] => [
  ...new Set([...constraints, ...(natureOf(project, nature)?.constraints.map(planText) ?? [])]),
];

export const riskOf = (project: Project, { risk, nature }: Task): Risk =>
  risk ?? natureOf(project, nature)?.risk ?? 'MEDIUM';

export const protectedPathsOf = (project: Project, id: string): string[] => [
  ...(taxonomyIfValid(project)?.protectedPaths ?? []),
  ...(natureOf(project, id)?.protectedPaths ?? []),
];

export const protectedPathsIn = (project: Project, { record, task }: StepRun): string[] => [
  ...new Set([...record.protectedPaths, ...protectedPathsOf(project, task.nature)]),
];
