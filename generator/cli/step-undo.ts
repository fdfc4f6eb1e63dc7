import { type Command, Option } from 'commander';
import type { Project } from '../base/project/root.js';
import { nextAfterStep } from '../executor/steps/next.js';
import { NOTHING_OPEN, redoLines, undoLines } from '../executor/steps/present.js';
import type { UndoOptions } from '../executor/steps/undo-changes.js';
import type { UndoResult } from '../executor/steps/undo-result.js';
import { readPlanIfValid } from '../identifier/plan/store.js';
import { positiveInteger, print, projectOf } from './context.js';

function printResult(command: Command, project: Project, result: UndoResult, lines: (string | false)[]): void {
  const whole = result.notRestored.length === 0;
  const next = whole
    ? nextAfterStep(project, readPlanIfValid(project))
    : `the step’s state has not changed. Clear what blocks those files and run \`nature step ${command.name()}\` again, or tell the user.`;
  if (!whole) process.exitCode = 1;
  print(command, { ...result, next: next ?? NOTHING_OPEN }, () => [...lines, next !== undefined && `Next: ${next}`]);
}

async function undo(number: number | undefined, flags: UndoOptions, command: Command): Promise<void> {
  const project = projectOf(command);
  const { undoStep } = await import('../executor/steps/undo.js');
  const result = await undoStep(project, { ...flags, number });
  if (!flags.dryRun) return printResult(command, project, result, undoLines(result));
  const alone =
    result.kept.length > 0 && !flags.scopeOnly ? '; with --scope-only it leaves what is outside the scope' : '';
  const next = `run it without --dry-run${alone}.`;
  print(command, { ...result, dryRun: true, next }, () => [...undoLines(result, flags), `Next: ${next}`]);
}

async function redo(flags: { keepEdits?: boolean }, command: Command): Promise<void> {
  const project = projectOf(command);
  const { redoStep } = await import('../executor/steps/redo.js');
  const result = await redoStep(project, flags);
  printResult(command, project, result, redoLines(result));
}

export function defineUndo(command: Command): void {
  const commits = new Option('--commits <choice>', 'whether to keep or undo what was committed in the step’s files');
  command
    .command('undo')
    .description('take the step’s edits back; ignored files and effects outside the files are not covered')
    .argument('[n]', 'a finished step of the plan; by default the open step, else the last one', positiveInteger)
    .option('--dry-run', 'say what would change, and change nothing')
    .option('--scope-only', 'leave every file that the step’s scope does not name')
    .addOption(commits.choices(['keep', 'undo']))
    .action(undo);
  command
    .command('redo')
    .description('bring back what the last undo took away')
    .option('--keep-edits', 'leave files that were edited since the undo, and save the step’s version as a copy')
    .action(redo);
}
