import { relative } from 'node:path';
import { isGlob } from '../../base/common/globs.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import { toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { removeFilesExcept } from '../../base/project/state-file.js';
import { writeInside } from '../../base/project/write.js';
import { readPlanIfValid } from '../../identifier/plan/store.js';
import { labelOf } from './current-step.js';
import { isOpen, listRuns, type StepRun } from './records.js';
import { type ScopeRules, scopeRulesOf } from './scope.js';

/** All that the hook needs to know of a conversation's open step. Its file is the marker that guard.sh looks for. */
export interface Guard extends ScopeRules {
  /** The top of the work tree, from the project's root. The hook does not ask about files outside it. */
  top: string;
  step: string;
  label: string;
  files: string[];
  /** An edit to one of `files` after `at` makes the step unverified again. */
  verified?: { at: number; files: string[] };
}

const GUARD_DIR = `${STATE_DIR}/guard`;

function guardOf(project: Project, run: StepRun): Guard {
  const { id, verified } = run.record;
  const named = run.task.files.filter((entry) => !isGlob(entry));
  return {
    top: toPosix(relative(project.root, project.gitTop ?? project.root)),
    step: id,
    label: labelOf(run),
    files: run.task.files,
    verified: verified && { at: verified.at, files: [...new Set([...verified.files, ...named])] },
    ...scopeRulesOf(project, run),
  };
}

/** Leaves one marker for each conversation that has a step open, and no other. */
function syncMarkers(project: Project): void {
  const guarded = new Map<string, StepRun>();
  for (const run of listRuns(project, readPlanIfValid(project)).filter(isOpen).toReversed()) {
    if (run.record.session) guarded.set(run.record.session, run);
  }
  const wanted = [...guarded].flatMap(([session, { record }]) => [`${session}.json`, `${session}.json.${record.id}`]);
  removeFilesExcept(project, GUARD_DIR, wanted);
  for (const [session, run] of guarded) {
    writeInside(project.root, `${GUARD_DIR}/${session}.json`, JSON.stringify(guardOf(project, run)), { fsync: false });
  }
}

/** Runs a command that may open, change or end a step. Even if it is refused, markers that a kill left wrong are mended. */
export function withStepLock<T>(project: Project, work: () => Promise<T>): Promise<T> {
  return withLock(project, () => work().finally(() => syncMarkers(project)));
}
