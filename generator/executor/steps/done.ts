import { codeSpan } from '../../base/markdown/values.js';
import { STATE_DIR } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { writeInside } from '../../base/project/write.js';
import { updateStep } from '../../identifier/plan/edit.js';
import { formatFields, planText } from '../../identifier/plan/format.js';
import type { Report } from '../../identifier/plan/model.js';
import { encodePlan, readPlan, savePlan } from '../../identifier/plan/store.js';
import { baselineRuns, readCheckLog } from '../checks/log.js';
import { endedRecord, updateOtherCheckpoints } from './changes.js';
import { labelOf, requireOpenRun } from './current-step.js';
import { logFinished } from './finished-log.js';
import { withStepLock } from './guard-markers.js';
import { listRuns, pruneRuns, type StepRecord, type StepRun, saveRecord } from './records.js';
import { refreshMapsAfter } from './refresh-maps.js';
import { hasChecks, judgeStep, type Verification } from './verify.js';
import { checkSentence, NO_CHECK } from './verify-messages.js';

export const LAST_REPORT_FILE = `${STATE_DIR}/last-step.md`;
const COMMANDS_REPORTED = 20;

/** The parts of the report that the flags of `step done` give. */
export interface ReportInput {
  handoff?: string;
  risk?: string;
  undone?: string;
  /** Why it is finished although verification fails. */
  reason?: string;
}

export interface Finish {
  run: StepRun;
  verification: Verification;
  /** Absent when the step stays open. */
  report?: Report;
  maps: string[];
  notes: string[];
}

/** Each command with its exit codes in order, as in "`npm test`: exit 0 (baseline), 1, 0". */
function commandsOf(project: Project, record: StepRecord): string[] {
  const log = readCheckLog(project);
  const baseline = baselineRuns(log, record);
  const runs = log.filter(({ step }) => step === record.id);
  return [...new Set(runs.map(({ command }) => command))].slice(-COMMANDS_REPORTED).map((command) => {
    const own = runs.filter((run) => run.command === command).slice(-COMMANDS_REPORTED);
    const codes = own.map((run) => `${run.exitCode}${baseline.includes(run) ? ' (baseline)' : ''}`);
    return `${codeSpan(command)}: exit ${codes.join(', then ')}`;
  });
}

function reportOn(project: Project, { record }: StepRun, verification: Verification, remarks: ReportInput): Report {
  const { ok, changed, checks, problems } = verification;
  const doubts = checks.filter(({ state }) => state !== 'passed').map(checkSentence);
  const unchecked = checks.length === 0 && changed.length > 0 && hasChecks(project) ? [NO_CHECK] : [];
  const risks = [remarks.risk?.replace(/(?<=[\p{L}\p{N}])$/u, doubts.length + unchecked.length > 0 ? '.' : '')];
  return {
    changed,
    commands: commandsOf(project, record),
    handoff: planText(remarks.handoff ?? ''),
    remainingRisk: planText([...risks, ...doubts, ...unchecked].join(' ')),
    leftUndone: planText(remarks.undone ?? ''),
    accepted: ok ? '' : planText(`${remarks.reason} — although verification failed. ${problems.join(' ')}`),
  };
}

/** In the plan's own form. */
export const formatReport = (report: Report): string =>
  `${report.changed.length > 0 ? '' : '- Changed: nothing\n'}${formatFields(report)}`;

/** Verifies the open step, and finishes it if that passes or a reason is given. */
export function finishStep(project: Project, remarks: ReportInput): Promise<Finish> {
  return withStepLock(project, async () => {
    const plan = readPlan(project);
    const run = requireOpenRun(project, plan);
    const { verification, ...made } = await judgeStep(project, run);
    if (!verification.ok && !remarks.reason) return { run, verification, maps: [], notes: [] };

    const { record, task, step } = run;
    const report = reportOn(project, run, verification, remarks);
    // What a person has typed into one of these fields stays, unless the report has something to say there.
    const said = Object.fromEntries(Object.entries(report).filter(([, value]) => value.length > 0));
    const text = plan && step && updateStep(plan.document.text, step.number, { ...said, state: 'done' });
    // A plan that cannot hold the report refuses it now, before anything is written.
    if (text) encodePlan(text, plan.document);
    const refreshed = await refreshMapsAfter(project, report.changed);
    const widenings = (record.widenings ?? []).map((line) => `- Scope widened: ${line}\n`).join('');
    const page = `# Report on ${labelOf(run)}\n- Goal: ${task.goal}\n${formatReport(report)}${widenings}`;
    writeInside(project.root, LAST_REPORT_FILE, page);
    updateOtherCheckpoints(project, run, listRuns(project, plan), made.changes);
    logFinished(project, record.id, { nature: task.nature, goal: task.goal, files: report.changed });
    // The plan comes last: until it says done, a killed command leaves the step open.
    saveRecord(project, await endedRecord(project, run, made));
    if (text) savePlan(project, text, plan);
    pruneRuns(project, listRuns(project, readPlan(project)));
    return { run, verification, report, ...refreshed };
  });
}
