import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { changeNature } from './edit.js';
import { readPlan, savePlan } from './store.js';

/** Points the plan's steps at the natures that replace theirs. Returns whether the plan changed. */
export function retargetPlan(project: Project, replacements: Map<string, Nature>): Promise<boolean> {
  return withLock(project, () => {
    const plan = readPlan(project);
    if (!plan) return false;
    let { text } = plan.document;
    for (const step of plan.steps) {
      const nature = replacements.get(step.nature);
      if (nature) text = changeNature(text, step.number, nature.name, { nature: nature.id, executor: nature.executor });
    }
    if (text === plan.document.text) return false;
    if (!project.readOnly) savePlan(project, text, plan);
    return true;
  });
}
