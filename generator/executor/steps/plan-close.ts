import type { Project } from '../../base/project/root.js';
import { archivePlan, readPlanIfValid } from '../../identifier/plan/store.js';
import { endRun } from './changes.js';
import { listRuns } from './records.js';

/**
 * Keeps a copy of the plan, has `dispose` remove or replace it, and returns where the copy is. The edits of a step
 * that was open stay, and can still be undone. Call it inside `withStepLock`.
 */
export async function closePlan(project: Project, dispose: () => unknown): Promise<string> {
  const archived = archivePlan(project);
  for (const run of listRuns(project, readPlanIfValid(project))) {
    if (run.record.planned && (run.state === 'open' || run.state === 'dropped')) await endRun(project, run);
  }
  dispose();
  return archived;
}
