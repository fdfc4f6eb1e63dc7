import { unique } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { matchesAtAnyDepth } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { missingPaths } from '../../identifier/plan/draft.js';
import { addAmendment, updateStep } from '../../identifier/plan/edit.js';
import { planText } from '../../identifier/plan/format.js';
import { readPlan, savePlan } from '../../identifier/plan/store.js';
import { widenCheckpoint } from '../checkpoints/checkpoint.js';
import { requireOpenRun } from './current-step.js';
import { withStepLock } from './guard-markers.js';
import { readCheckpoint, type StepRun, saveCheckpoint, saveRecord } from './records.js';
import { scopeDetails, withLinkTargets } from './scope.js';
import { protectedPathsIn } from './task-terms.js';

/** Makes the step's checkpoint cover these entries of its scope, which matters where git ignores them. */
export async function coverFiles(project: Project, { record }: StepRun, entries: string[]): Promise<void> {
  const checkpoint = readCheckpoint(project, record.id);
  if (checkpoint)
    saveCheckpoint(project, record.id, await widenCheckpoint(project, checkpoint, withLinkTargets(project, entries)));
}

export interface Widening {
  files: string[];
  /** Those of the entries that stay protected. */
  protected: string[];
}

/** Adds entries to the open step's scope, and notes why. */
export function widenScope(project: Project, entries: string[], reason: string): Promise<Widening> {
  return withStepLock(project, async () => {
    const plan = readPlan(project);
    const run = requireOpenRun(project, plan);
    const { record, task, step } = run;
    const added = entries.filter((path) => !task.files.includes(path));
    const scope = { files: [...task.files, ...added], newFiles: [...task.newFiles, ...missingPaths(project, added)] };
    await coverFiles(project, run, entries);
    if (added.length > 0) {
      const widenings = unique([...(record.widenings ?? []), planText(`${someOf(added)}: ${reason}`)]);
      const [widened, checkpoint] = [{ ...task, ...scope }, readCheckpoint(project, record.id)];
      const details = checkpoint && (await scopeDetails(project, widened, checkpoint));
      saveRecord(project, { ...record, ...details, task: widened, widenings });
    }
    if (added.length > 0 && plan && step) {
      const text = updateStep(plan.document.text, step.number, scope);
      savePlan(project, addAmendment(text, `Step ${step.number} also covers ${someOf(added)}`, reason), plan);
    }
    return { files: scope.files, protected: entries.filter(matchesAtAnyDepth(protectedPathsIn(project, run))) };
  });
}
