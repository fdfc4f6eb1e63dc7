import type { Command } from 'commander';
import { NatureError } from '../base/project/errors.js';
import { PLAN_FILE } from '../base/project/layout.js';
import type { Project } from '../base/project/root.js';
import { nextAfterStep } from '../executor/steps/next.js';
import { finishRetargeting } from '../executor/steps/plan-retargeting.js';
import { listing, nextAfterVerify, undoLines, verificationLines } from '../executor/steps/present.js';
import { taxonomyIfValid } from '../executor/steps/task-terms.js';
import type { UndoResult } from '../executor/steps/undo.js';
import { remediesFor } from '../executor/steps/verify-messages.js';
import { requireText, scopeEntries } from '../identifier/plan/draft.js';
import { readPlanIfValid } from '../identifier/plan/store.js';
import { requireTaxonomy } from '../knowledge/taxonomy/store.js';
import { positiveInteger, print, projectOf, repeated } from './context.js';

async function start(
  number: number | undefined,
  { nature, goal, file = [] }: { nature?: string; goal?: string; file?: string[] },
  command: Command,
): Promise<void> {
  const project = projectOf(command);
  await finishRetargeting(project);
  const files = scopeEntries(project, file);
  if (number ? nature || goal || files.length > 0 : !nature && (goal || files.length > 0)) {
    throw new NatureError(
      'A step is given by its number in the plan, or by --nature with its --goal and --file.',
      'Use one of the two. `nature plan amend --edit N` changes a step of the plan.',
    );
  }
  const [{ startStep }, { nextAfterStart, writeBrief }] = await Promise.all([
    import('../executor/steps/start.js'),
    import('../executor/steps/brief.js'),
  ]);
  const order = { number, nature, files, goal: goal && requireText(goal, 'goal') };
  const started = await startStep(project, taxonomyIfValid(project) ?? requireTaxonomy(project), order);
  const { run, resumed } = started;
  const brief = await writeBrief(project, started);
  const next = nextAfterStart(project, started);
  print(command, { step: run.task, resumed, checkpoint: run.record.id, brief, next }, () => brief);
}

async function scope(paths: string[], { reason }: { reason: string }, command: Command): Promise<void> {
  const project = projectOf(command);
  const { widenScope } = await import('../executor/steps/widen.js');
  const widened = await widenScope(project, scopeEntries(project, paths), requireText(reason, 'reason'));
  const next = 'go on with the change; then run the checks and `nature step verify`.';
  print(command, { ...widened, next }, () => [
    listing('Scope', widened.files),
    listing('Protected all the same, so ask the user first', widened.protected),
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
    const next = `the step stays open: ${remediesFor(verification)}. If the user accepts it as it is, add --reason TEXT.`;
    print(command, { done: false, ...verification, next }, () => [...verificationLines(verification), `Next: ${next}`]);
    return;
  }
  const next = nextAfterStep(project, readPlanIfValid(project));
  const written = run.step ? PLAN_FILE : LAST_REPORT_FILE;
  print(command, { done: true, ...verification, report, written, maps, notes, next }, () => [
    `Finished ${verification.label}. Its report is in ${written}${project.gitTop ? '; nothing was committed' : ''}.`,
    formatReport(report).trimEnd(),
    listing('Maps refreshed', maps),
    ...notes,
    `Next: ${next}`,
  ]);
}

function printUndoResult(command: Command, project: Project, result: UndoResult, kind: 'undo' | 'redo'): void {
  const whole = result.notRestored.length === 0;
  const next = whole
    ? nextAfterStep(project, readPlanIfValid(project))
    : `the step stands as it did. Clear what is in the way and run \`nature step ${kind}\` again, or tell the user.`;
  if (!whole) process.exitCode = 1;
  print(command, { ...result, next }, () => [
    ...undoLines(result, kind, project.gitTop !== undefined),
    `Next: ${next}`,
  ]);
}

async function undo(number: number | undefined, _options: object, command: Command): Promise<void> {
  const project = projectOf(command);
  const { undoStep } = await import('../executor/steps/undo.js');
  printUndoResult(command, project, await undoStep(project, number), 'undo');
}

async function redo(_options: object, command: Command): Promise<void> {
  const project = projectOf(command);
  const { redoStep } = await import('../executor/steps/redo.js');
  printUndoResult(command, project, await redoStep(project), 'redo');
}

export function define(command: Command): void {
  command
    .command('start')
    .description('take a checkpoint and print the brief, or resume an open step')
    .argument('[n]', 'a step of the plan; the next one by default', positiveInteger)
    .option('--nature <id>', 'the plan’s next step if it is this, else a single step')
    .option('--goal <text>', 'what a single step is to achieve')
    .option('--file <path>', 'a file, folder or glob that a single step may change (repeatable)', repeated)
    .action(start);
  command
    .command('scope')
    .description('widen the open step')
    .argument('<path...>', 'files, folders or globs')
    .requiredOption('--reason <text>', 'why they belong to the step')
    .action(scope);
  command.command('verify').description('compare the files with the checkpoint, and judge the checks').action(verify);
  command
    .command('done')
    .description('verify, refresh the maps and write the report')
    .option('--handoff <text>', 'what the next step needs to know')
    .option('--risk <text>', 'the risk that remains')
    .option('--undone <text>', 'what was left undone')
    .option('--reason <text>', 'finish although verification fails, for this reason')
    .action(done);
  command
    .command('undo')
    .description('put the files back as they were before the step')
    .argument('[n]', 'a finished step of the plan; by default the open step, else the last one', positiveInteger)
    .action(undo);
  command.command('redo').description('take the last undo back').action(redo);
}
