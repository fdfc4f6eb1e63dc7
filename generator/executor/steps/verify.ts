import { isGlob, matcherOf, scopePatterns } from '../../base/common/globs.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { GOAL_IS_MET, type Task } from '../../identifier/plan/model.js';
import { editable } from '../../identifier/plan/scope.js';
import { readPlan } from '../../identifier/plan/store.js';
import { syntaxErrors } from '../../knowledge/graph/syntax.js';
import { textAfter, textBefore } from '../checkpoints/changed-text.js';
import { foldersAbove } from '../checkpoints/file-names.js';
import { type Change, isFileChange, treeHash } from '../checkpoints/tree.js';
import { judgeChecks } from '../checks/judge.js';
import { readCheckLog } from '../checks/log.js';
import { type Comparison, compareWithCheckpoint } from './changes.js';
import { leftOut, loadHabits } from './companions.js';
import { labelOf, requireOpenRun } from './current-step.js';
import { syncMarkers } from './guard-markers.js';
import { requireCheckpoint, type StepRun, saveRecord } from './records.js';
import { boundsOf, checksOf, riskOf, taxonomyIfValid } from './task-terms.js';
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
const toConfirm = ({ goal, doneWhen }: Task): string =>
  `See for yourself that this holds. ${doneWhen && !doneWhen.startsWith(GOAL_IS_MET) ? `Done when: ${doneWhen}` : `Goal: ${goal}`}`;

/** Judges the open step by the files as they are. */
export async function judgeStep(project: Project, run: StepRun): Promise<Comparison & { verification: Verification }> {
  const checkpoint = requireCheckpoint(project, run.record.id);
  const [comparison, habits] = await Promise.all([
    compareWithCheckpoint(project, run, checkpoint),
    loadHabits(project, checkpoint.head),
  ]);
  const files = comparison.changes.filter(isFileChange);
  const changed = files.map(({ path }) => path);
  const bounds = boundsOf(project, run);
  const mayAdd = matcherOf([...bounds.scope, ...bounds.own]);
  const mayEdit = matcherOf([...scopePatterns(editable(run.task)), ...bounds.own]);

  const isFile = (entry: string): boolean =>
    !isGlob(entry) && !/(^\.|\/)$/.test(entry) && comparison.tree.get(entry)?.kind !== 'folder';
  const touched = new Set(changed.flatMap((path) => [path, ...foldersAbove(path)]));

  const facts: VerificationFacts = {
    risk: riskOf(project, run.task),
    changed,
    untouched: run.task.files.filter((entry) => isFile(entry) && !touched.has(entry)),
    outOfScope: files.filter(({ path, before }) => !(before ? mayEdit : mayAdd)(path)).map(({ path }) => path),
    protected: changed.filter(matcherOf(bounds.protected)),
    ...(await checkSyntax(project, files)),
    checks: judgeChecks(checksOf(project, run.task), readCheckLog(project), run.record, treeHash(comparison.tree)),
    companions: leftOut(habits, changed, (path) => comparison.tree.has(path)),
  };
  const problems = problemsIn(facts);
  const unchecked = facts.checks.length === 0 ? uncheckedAdvice(project, run) : [];
  const advice = [...adviceOn(facts), ...unchecked, toConfirm(run.task)];
  const verdict = { ok: problems.length === 0, label: labelOf(run), problems, advice };
  return { ...comparison, verification: { ...facts, ...verdict } };
}

export function verifyStep(project: Project): Promise<Verification> {
  return withLock(project, async () => {
    const at = Date.now();
    const run = requireOpenRun(project, readPlan(project));
    const { verification, changes } = await judgeStep(project, run);
    const { ok, risk, changed } = verification;
    const verified = ok ? { at, files: changed.slice(0, FILES_REMEMBERED) } : undefined;
    saveRecord(project, { ...run.record, task: run.task, verified });
    syncMarkers(project);
    if (risk !== 'HIGH' || changed.length === 0) return verification;
    const { writeReview } = await import('./reviewer-file.js');
    return { ...verification, review: writeReview(project, run, changes.filter(isFileChange)) };
  });
}
