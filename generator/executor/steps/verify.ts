import { isGlob, matcherOf } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { GOAL_IS_MET, type Task } from '../../identifier/plan/model.js';
import { readPlan } from '../../identifier/plan/store.js';
import { positionsIn } from '../checkpoints/checkpoint.js';
import { foldersAbove } from '../checkpoints/file-names.js';
import { requireNoNewOperation } from '../checkpoints/repositories.js';
import { isFileChange, treeHash } from '../checkpoints/tree.js';
import { judgeChecks } from '../checks/judge.js';
import { readCheckLog } from '../checks/log.js';
import { stillUnfinished } from '../scaffold/unfinished.js';
import { type Comparison, compareWithCheckpoint } from './changes.js';
import { labelOf, requireOpenRun } from './current-step.js';
import { withStepLock } from './guard-markers.js';
import { requireCheckpoint, type StepRun, saveRecord } from './records.js';
import { scopeRulesOf, withLinkTargets } from './scope.js';
import { checksOf, riskOf, taxonomyIfValid } from './task-terms.js';
import { checkSyntax, findForgotten, outOfScope } from './verify-files.js';
import { adviceOn, NO_CHECK, problemsIn, type VerificationFacts } from './verify-messages.js';

const FILES_REMEMBERED = 200;

export interface Verification extends VerificationFacts {
  ok: boolean;
  label: string;
  /** Each in a sentence. Any problem fails the step; advice does not. */
  problems: string[];
  advice: string[];
  /** The file for the reviewer agent. */
  review?: string;
}

/** Whether the taxonomy names a check, or one was ever run here. */
export const hasChecks = (project: Project): boolean =>
  taxonomyIfValid(project)?.natures.some(({ verify }) => verify.length > 0) || readCheckLog(project).length > 0;

/** A project that has no checks hears of it once, in its first step. */
function uncheckedAdvice(project: Project, { record }: StepRun): string[] {
  if (hasChecks(project)) return [NO_CHECK];
  return record.serial === 1 && !record.verified
    ? [`${NO_CHECK} The taxonomy names none, so look at the result yourself.`]
    : [];
}

/** No file comparison can tell whether the step has done what it is for. */
const toConfirm = ({ doneWhen }: Task): string[] =>
  doneWhen && !doneWhen.startsWith(GOAL_IS_MET) ? [`See for yourself that this holds. Done when: ${doneWhen}`] : [];

/** Judges the open step by the files as they are. */
export async function judgeStep(project: Project, run: StepRun): Promise<Comparison & { verification: Verification }> {
  const checkpoint = requireCheckpoint(project, run.record.id);
  await requireNoNewOperation(project, positionsIn(checkpoint));
  const comparison = await compareWithCheckpoint(project, run, checkpoint);
  const files = comparison.judged.filter(isFileChange);
  const changed = files.map(({ path }) => path);

  const isFile = (entry: string): boolean =>
    !isGlob(entry) && !/(^\.|\/)$/.test(entry) && comparison.tree.get(entry)?.kind !== 'folder';
  const touched = new Set(changed.flatMap((path) => [path, ...foldersAbove(path)]));

  const facts: VerificationFacts = {
    risk: riskOf(project, run.task),
    changed,
    unfinished: stillUnfinished(project, changed),
    // The files of a step that was started from a request are only a prediction.
    untouched: run.record.request
      ? []
      : run.task.files.filter(
          (entry) => isFile(entry) && !withLinkTargets(project, [entry]).some((path) => touched.has(path)),
        ),
    outOfScope: outOfScope(project, run, files),
    protected: changed.filter(matcherOf(scopeRulesOf(project, run).protected)),
    committed: comparison.committedOutside,
    inseparable: comparison.inseparable,
    ...(await checkSyntax(project, files)),
    checks: judgeChecks(checksOf(project, run.task), readCheckLog(project), run.record, treeHash(comparison.tree)),
    companions: await findForgotten(project, files),
  };
  const problems = problemsIn(facts);
  const unchecked = facts.checks.length === 0 ? uncheckedAdvice(project, run) : [];
  const advice = [...adviceOn(facts), ...unchecked, ...toConfirm(run.task)];
  const verdict = { ok: problems.length === 0, label: labelOf(run), problems, advice };
  return { ...comparison, verification: { ...facts, ...verdict } };
}

export function verifyStep(project: Project): Promise<Verification> {
  return withStepLock(project, async () => {
    const at = Date.now();
    const run = requireOpenRun(project, readPlan(project));
    const { verification, judged } = await judgeStep(project, run);
    const { ok, risk, changed } = verification;
    const verified = ok ? { at, files: changed.slice(0, FILES_REMEMBERED) } : undefined;
    saveRecord(project, { ...run.record, task: run.task, verified });
    if (risk !== 'HIGH' || changed.length === 0) return verification;
    const { writeReview } = await import('./reviewer-file.js');
    return { ...verification, review: writeReview(project, run, judged.filter(isFileChange)) };
  });
}
