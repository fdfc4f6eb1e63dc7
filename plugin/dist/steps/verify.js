import { matcherOf, scopePatterns } from "../common/globs.js";
import { syntaxErrors } from "../graph/syntax.js";
import { syncMarkers } from "../hooks/markers.js";
import { editable } from "../plan/scope.js";
import { readPlan } from "../plan/store.js";
import { withLock } from "../project/lock.js";
import { boundsOf, checksOf, riskOf } from "./bounds.js";
import { compareWithCheckpoint } from "./changes.js";
import { readCheckLog } from "./check-log.js";
import { leftOut, loadHabits } from "./companions.js";
import { labelOf, requireOpenRun } from "./current.js";
import { judgeChecks } from "./judge-checks.js";
import { requireCheckpoint, saveRecord } from "./records.js";
import { textAfter, textBefore } from "./texts.js";
import { isFileChange, treePrint } from "./tree.js";
import { adviceOn, problemsIn } from "./verdict.js";
const FILES_REMEMBERED = 200;
async function checkSyntax(project, changes) {
  const [broken, doubtful] = [[], []];
  for (const change of changes.filter(({ after }) => after?.kind === "file")) {
    const { text } = textAfter(project, change);
    const now = text === void 0 ? 0 : await syntaxErrors(change.path, text);
    if (!now) continue;
    const earlier = textBefore(project, change).text;
    const before = earlier ? await syntaxErrors(change.path, earlier) : void 0;
    if (before === 0) broken.push(change.path);
    else if (now > (before ?? 0)) doubtful.push(change.path);
  }
  return { broken, doubtful };
}
async function examine(project, run) {
  const checkpoint = requireCheckpoint(project, run.record.id);
  const [comparison, habits] = await Promise.all([
    compareWithCheckpoint(project, run, checkpoint),
    loadHabits(project, checkpoint.head)
  ]);
  const files = comparison.changes.filter(isFileChange);
  const changed = files.map(({ path }) => path);
  const bounds = boundsOf(project, run);
  const mayAdd = matcherOf([...bounds.scope, ...bounds.own]);
  const mayEdit = matcherOf([...scopePatterns(editable(run.task)), ...bounds.own]);
  const findings = {
    risk: riskOf(project, run.task),
    changed,
    outOfScope: files.filter(({ path, before }) => !(before ? mayEdit : mayAdd)(path)).map(({ path }) => path),
    protected: changed.filter(matcherOf(bounds.protected)),
    ...await checkSyntax(project, files),
    checks: judgeChecks(checksOf(project, run.task), readCheckLog(project), run.record, treePrint(comparison.tree)),
    companions: leftOut(habits, changed, (path) => comparison.tree.has(path))
  };
  const problems = problemsIn(findings);
  const verdict = { ok: problems.length === 0, label: labelOf(run), problems, advice: adviceOn(findings) };
  return { ...comparison, verification: { ...findings, ...verdict } };
}
function verifyStep(project) {
  return withLock(project, async () => {
    const at = Date.now();
    const run = requireOpenRun(project, readPlan(project));
    const { verification, changes } = await examine(project, run);
    const { ok, risk, changed } = verification;
    const verified = ok ? { at, files: changed.slice(0, FILES_REMEMBERED) } : void 0;
    saveRecord(project, { ...run.record, task: run.task, verified });
    syncMarkers(project);
    if (risk !== "HIGH" || changed.length === 0) return verification;
    const { writeReview } = await import("./review.js");
    return { ...verification, review: writeReview(project, run, changes.filter(isFileChange)) };
  });
}
export {
  examine,
  verifyStep
};
