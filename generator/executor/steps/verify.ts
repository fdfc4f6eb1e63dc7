import { unique } from '../../base/common/collections.js';
import { isGlob, matcherOf } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { GOAL_IS_MET, type Task } from '../../identifier/plan/model.js';
import { readPlan } from '../../identifier/plan/store.js';
import { syntaxErrors } from '../../knowledge/graph/syntax.js';
import { textAfter, textBefore } from '../checkpoints/changed-text.js';
import { positionsIn } from '../checkpoints/checkpoint.js';
import { foldersAbove } from '../checkpoints/file-names.js';
import { headCommit } from '../checkpoints/git-queries.js';
import { requireNoNewOperation } from '../checkpoints/repositories.js';
import { type Change, isFileChange, treeHash } from '../checkpoints/tree.js';
import { judgeChecks } from '../checks/judge.js';
import { readCheckLog } from '../checks/log.js';
import { type Comparison, compareWithCheckpoint } from './changes.js';
import { leftOut, loadHabits } from './companions.js';
import { labelOf, requireOpenRun } from './current-step.js';
import { withStepLock } from './guard-markers.js';
import { requireCheckpoint, type StepRun, saveRecord } from './records.js';
import { namesChange, scopeRulesOf, withLinkTargets } from './scope.js';
import { isSupporting, subjectOf, supportsStep } from './supporting-files.js';
import { checksOf, riskOf, taxonomyIfValid } from './task-terms.js';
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

/** A parser can trail its language, so only a file that had no fault counts as broken; the others are doubtful. */
async function checkSyntax(
  project: Project,
  changes: Change[],
): Promise<Pick<VerificationFacts, 'broken' | 'doubtful'>> {
  const [broken, doubtful]: [string[], string[]] = [[], []];
  for (const change of changes.filter(({ after }) => after?.kind === 'file')) {
    const { text } = textAfter(project, change);
    const now = text === undefined ? 0 : await syntaxErrors(change.path, text);
    if (!now) continue;
    const earlier = textBefore(project, change).text;
    const before = earlier ? await syntaxErrors(change.path, earlier) : undefined;
    if (before === 0) broken.push(change.path);
    else if (now > (before ?? 0)) doubtful.push(change.path);
  }
  return { broken, doubtful };
}

/** Whether the taxonomy names a check, or one was ever run here. */
export const hasChecks = (project: Project): boolean =>
  taxonomyIfValid(project)?.natures.some(({ verify }) => verify.length > 0) || readCheckLog(project).length > 0;

/** A project that has no checks hears of it once, in its first step. */
function uncheckedAdvice(project: Project, { record }: StepRun): string[] {
  if (hasChecks(project)) return [NO_CHECK];
  return record.serial === 1 && !record.verified
    ? [`${NO_CHECK} No nature names one, so in this project look at each result yourself.`]
    : [];
}

/** No file comparison can tell whether the step has done what it is for. */
const toConfirm = ({ doneWhen }: Task): string[] =>
  doneWhen && !doneWhen.startsWith(GOAL_IS_MET) ? [`See for yourself that this holds. Done when: ${doneWhen}`] : [];

/** The changed files that neither the scope names nor belong with those that it names. */
function outOfScope(project: Project, run: StepRun, files: Change[]): string[] {
  const { own, support } = scopeRulesOf(project, run);
  const [isOwn, isNamed] = [matcherOf(own), namesChange(project, run)];
  // A scope may be a folder or a glob, so the files that were changed in it are subjects too.
  const changedCode = files.filter((change) => isNamed(change) && !isSupporting(change.path));
  const clues = {
    ...support,
    subjects: unique([...support.subjects, ...changedCode.map(({ path }) => subjectOf(path))]),
  };
  const supports = (change: Change): boolean =>
    change.after?.kind === 'file' &&
    supportsStep(change.path, !change.before, clues, () => textAfter(project, change).text ?? '');
  return files.filter((change) => !isOwn(change.path) && !isNamed(change) && !supports(change)).map(({ path }) => path);
}

/** Judges the open step by the files as they are. */
export async function judgeStep(project: Project, run: StepRun): Promise<Comparison & { verification: Verification }> {
  const checkpoint = requireCheckpoint(project, run.record.id);
  await requireNoNewOperation(project, positionsIn(checkpoint));
  const [comparison, habits] = await Promise.all([
    compareWithCheckpoint(project, run, checkpoint),
    loadHabits(project, await headCommit(project)),
  ]);
  const files = comparison.judged.filter(isFileChange);
  const changed = files.map(({ path }) => path);

  const isFile = (entry: string): boolean =>
    !isGlob(entry) && !/(^\.|\/)$/.test(entry) && comparison.tree.get(entry)?.kind !== 'folder';
  const touched = new Set(changed.flatMap((path) => [path, ...foldersAbove(path)]));

  const facts: VerificationFacts = {
    risk: riskOf(project, run.task),
    changed,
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
    companions: leftOut(habits, changed, (path) => comparison.tree.has(path)),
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
