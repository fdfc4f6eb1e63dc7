import { syncMarkers } from "../hooks/markers.js";
import { codeSpan } from "../markdown/values.js";
import { updateStep } from "../plan/edit.js";
import { formatFields, planText } from "../plan/format.js";
import { encodePlan, readPlan, savePlan } from "../plan/store.js";
import { STATE_DIR } from "../project/layout.js";
import { withLock } from "../project/lock.js";
import { writeInside } from "../project/write.js";
import { carryOver } from "./changes.js";
import { baselineRuns, readCheckLog } from "./check-log.js";
import { labelOf, requireOpenRun } from "./current.js";
import { logFinished } from "./finished.js";
import { listRuns, pruneRuns, saveRecord } from "./records.js";
import { refreshMapsAfter } from "./refresh.js";
import { checkSentence } from "./verdict.js";
import { examine } from "./verify.js";
const LAST_REPORT_FILE = `${STATE_DIR}/last-step.md`;
const COMMANDS_REPORTED = 20;
function commandsOf(project, record) {
  const log = readCheckLog(project);
  const baseline = baselineRuns(log, record);
  const runs = log.filter(({ step }) => step === record.id);
  return [...new Set(runs.map(({ command }) => command))].slice(-COMMANDS_REPORTED).map((command) => {
    const own = runs.filter((run) => run.command === command).slice(-COMMANDS_REPORTED);
    const codes = own.map((run) => `${run.exitCode}${baseline.includes(run) ? " (baseline)" : ""}`);
    return `${codeSpan(command)}: exit ${codes.join(", then ")}`;
  });
}
function reportOn(project, { record }, verification, remarks) {
  const { ok, changed, checks, problems } = verification;
  const doubts = checks.filter(({ state }) => state === "failed-before" || state === "narrower").map(checkSentence);
  const unchecked = checks.length === 0 && changed.length > 0 ? ["No check was run."] : [];
  const risks = [remarks.risk?.replace(/(?<=[\p{L}\p{N}])$/u, doubts.length + unchecked.length > 0 ? "." : "")];
  return {
    changed,
    commands: commandsOf(project, record),
    handoff: planText(remarks.handoff ?? ""),
    remainingRisk: planText([...risks, ...doubts, ...unchecked].join(" ")),
    leftUndone: planText(remarks.undone ?? ""),
    accepted: ok ? "" : planText(`${remarks.reason} — although verification failed. ${problems.join(" ")}`)
  };
}
function formatReport(report) {
  const said = {
    remainingRisk: report.remainingRisk || "none noted",
    leftUndone: report.leftUndone || "nothing noted"
  };
  return `${report.changed.length > 0 ? "" : "- Changed: nothing\n"}${formatFields({ ...report, ...said })}`;
}
function finishStep(project, remarks) {
  return withLock(project, async () => {
    const plan = readPlan(project);
    const run = requireOpenRun(project, plan);
    const { verification, reversible } = await examine(project, run);
    if (!verification.ok && !remarks.reason) return { run, verification, maps: [], notes: [] };
    const { record, task, step } = run;
    const report = reportOn(project, run, verification, remarks);
    const said = Object.fromEntries(Object.entries(report).filter(([, value]) => value.length > 0));
    const text = plan && step && updateStep(plan.document.text, step.number, { ...said, state: "done" });
    if (text) encodePlan(text, plan.document);
    const refreshed = await refreshMapsAfter(project, report.changed);
    const widenings = (record.widenings ?? []).map((line) => `- Scope widened: ${line}
`).join("");
    const page = `# Report on ${labelOf(run)}
- Goal: ${task.goal}
${formatReport(report)}${widenings}`;
    writeInside(project.root, LAST_REPORT_FILE, page);
    carryOver(project, run, listRuns(project, plan), reversible);
    logFinished(project, record.id, { nature: task.nature, goal: task.goal, files: report.changed });
    saveRecord(project, { ...record, task, state: "done", changes: reversible });
    if (text) savePlan(project, text, plan);
    syncMarkers(project);
    pruneRuns(project, listRuns(project, readPlan(project)));
    return { run, verification, report, ...refreshed };
  });
}
export {
  LAST_REPORT_FILE,
  finishStep,
  formatReport
};
