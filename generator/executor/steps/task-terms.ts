import { anyDepthPatterns, matcherOf, scopePatterns } from '../../base/common/globs.js';
import { NatureError } from '../../base/project/errors.js';
import { agentPath, MAPS_DIR, PLAN_FILE, SKILLS_DIR, STATE_DIR, TAXONOMY_FILE } from '../../base/project/layout.js';
import { once, type Project } from '../../base/project/root.js';
import { planText } from '../../identifier/plan/format.js';
import type { Task } from '../../identifier/plan/model.js';
import type { Nature, Risk, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import type { StepRun } from './records.js';

/** What a step may touch, as sources of regular expressions. The hook and `step verify` judge by the same ones. */
export interface Bounds {
  scope: string[];
  protected: string[];
  /** This product's own files, which are never out of scope. */
  own: string[];
}

/** A step that is under way does not depend on the taxonomy: it must stay possible to undo what broke it. */
export function taxonomyIfValid(project: Project): Taxonomy | undefined {
  return once(project, 'sound taxonomy', () => {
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

// What a plan typed by hand leaves out, and what the taxonomy has learnt since, comes from the nature.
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

export function boundsOf(project: Project, run: StepRun): Bounds {
  const executors = [run.task, ...(taxonomyIfValid(project)?.natures ?? [])].map(({ executor }) => executor);
  const generated = ['nature-*', ...executors].flatMap((name) => [`${SKILLS_DIR}/${name}`, agentPath(name)]);
  return {
    scope: scopePatterns(run.task.files),
    protected: anyDepthPatterns(protectedPathsIn(project, run)),
    own: scopePatterns([TAXONOMY_FILE, PLAN_FILE, MAPS_DIR, STATE_DIR, ...generated]),
  };
}

/** Whether a change to a path is the step's doing. This product's files count only where the step names them. */
export function countsFor(project: Project, run: StepRun): (path: string) => boolean {
  const isOwn = matcherOf(boundsOf(project, run).own);
  const named = [...run.task.files, ...protectedPathsIn(project, run)].filter(isOwn);
  const isNamed = matcherOf(scopePatterns(named));
  return (path) => !isOwn(path) || isNamed(path);
}
