import type { Command } from 'commander';
import { PLAN_FILE } from '../base/project/layout.js';
import { nextAfterStep } from '../executor/steps/next.js';
import {
  listing,
  NOTHING_OPEN,
  nextAfterProblems,
  nextAfterVerify,
  verificationLines,
} from '../executor/steps/present.js';
import { requireText, scopeEntries } from '../identifier/plan/draft.js';
import { readPlanIfValid } from '../identifier/plan/store.js';
import { print, projectOf } from './context.js';
import { defineStart } from './step-start.js';
import { defineUndo } from './step-undo.js';

async function scope(paths: string[], { reason }: { reason: string }, command: Command): Promise<void> {
  const project = projectOf(command);
  const { widenScope } = await import('../executor/steps/widen.js');
  const entries = scopeEntries(project, paths);
  const widened = await widenScope(project, entries, requireText(reason, 'reason'));
  const next = 'when the change is complete and every check has run, `nature step done`.';
  print(command, { ...widened, next }, () => [
    listing('Now in scope', entries),
    listing('Still protected, so ask the user before changing', widened.protected),
    `Next: ${next}`,
  ]);
}

async function verify(_options: object, command: Command): Promise<void> {
  const { verifyStep } = await import('../executor/steps/verify.js');
  const verification = await verifyStep(projectOf(command));
  const next = nextAfterVerify(verification);
  if (!verification.ok) process.exitCode = 1;
  print(command, { ...verification, next }, () => [...verificationLines(verification), `Next: ${next}`]);
}

async function done(remarks: Record<string, string>, command: Command): Promise<void> {
  const project = projectOf(command);
  for (const [flag, text] of Object.entries(remarks))
    if (text || flag === 'reason') requireText(text, `text of --${flag}`);
  const { finishStep, formatReport, LAST_REPORT_FILE } = await import('../executor/steps/done.js');
  const { run, verification, report, maps, notes } = await finishStep(project, remarks);
  if (!report) {
    process.exitCode = 1;
    const next = nextAfterProblems(verification, 'done');
    const [, ...details] = verificationLines(verification);
    const heading = `Verification of ${verification.label} FAILED, so it stays open.`;
    return print(command, { done: false, ...verification, next }, () => [heading, ...details, `Next: ${next}`]);
  }
  const next = nextAfterStep(project, readPlanIfValid(project));
  const written = run.step ? PLAN_FILE : LAST_REPORT_FILE;
  // The report has said what did not pass, and the caller knows the reason and the hand-off that it gave.
  const shown = { ...report, accepted: '', handoff: '', leftUndone: '' };
  const advice = verification.advice.filter((text) => !report.remainingRisk.includes(text));
  const onlyUnchecked =
    verification.problems.length ===
    verification.checks.filter(({ state }) => ['not-run', 'could-not-run'].includes(state)).length;
  const failure = onlyUnchecked ? 'scope and syntax are in order, but not every check ran' : 'verification failed';
  const outcome = verification.ok ? 'verification passed' : `${failure}, and the reason is recorded`;
  print(command, { done: true, ...verification, report, written, maps, notes, next: next ?? NOTHING_OPEN }, () => [
    `Finished ${verification.label}: ${outcome}.`,
    formatReport(shown).trimEnd(),
    ...(onlyUnchecked ? [] : verification.problems.map((problem) => `accepted: ${problem}`)),
    ...advice.map((text) => `advice: ${text}`),
    listing('Maps refreshed', maps),
    ...notes,
    next !== undefined && `Next: ${next}`,
  ]);
}

export function define(command: Command): void {
  defineStart(command);
  command
    .command('scope')
    .description('let the open step change more files')
    .argument('<path...>', 'files, folders or globs')
    .requiredOption('--reason <text>', 'why they belong to the step')
    .action(scope);
  command.command('verify').description('check what the step has changed so far, and leave it open').action(verify);
  command
    .command('done')
    .description('verify the step, say what it may have forgotten, and end it')
    .option('--handoff <text>', 'what the next step needs to know')
    .option('--risk <text>', 'the risk that remains')
    .option('--undone <text>', 'what was left undone')
    .option('--reason <text>', 'finish although verification fails, for this reason')
    .action(done);
  defineUndo(command);
}
