import type { Command } from 'commander';
import { codeSpan } from '../base/markdown/values.js';
import { type CheckOutcome, runCheck } from '../executor/steps/run-check.js';
import { FINISH_WITHOUT_CHECK, TRY_ANOTHER_WAY } from '../executor/steps/verify-messages.js';
import { requireText } from '../identifier/plan/draft.js';
import { print, projectOf } from './context.js';

function nextAfter({ exitCode, stepOpen, baseline, preexisting, repeats, stop, couldNotRun }: CheckOutcome): string {
  if (couldNotRun) return `${TRY_ANOTHER_WAY}.${stepOpen ? ` ${FINISH_WITHOUT_CHECK}` : ''}`;
  const ask = `stop, and ask the user: this is the same failure ${repeats} times in a row.`;
  if (preexisting) {
    return `it failed in this way before the change too. If mending it is the goal, ${stop ? ask : 'go on with that.'} Otherwise it does not block \`nature step done\`.`;
  }
  if (stop) return stepOpen ? `${ask} \`nature step undo\` goes back.` : ask;
  if (!stepOpen)
    return 'no step is open. If you start one before editing, this run counts as the state before the change.';
  if (baseline && exitCode !== 0)
    return 'this failure was there before the change. Tell the user, then make the change.';
  if (baseline) return 'run any other check, then make the change.';
  if (exitCode === 0) return 'when the change is complete and every check has run, `nature step done`.';
  return `mend the cause, and run the check again. ${FINISH_WITHOUT_CHECK}`;
}

export function define(command: Command): void {
  command
    .usage('[options] -- <command...>')
    .argument('<command...>', 'a program and its arguments, or one quoted line for the shell')
    .action(async (words: string[]) => {
      requireText(words[0] ?? '', 'command');
      const echo = command.optsWithGlobals().json ? process.stderr : process.stdout;
      const outcome = await runCheck(projectOf(command), words, echo);
      const { exitCode, baseline, couldNotRun, outputFile } = outcome;
      const failure = couldNotRun
        ? 'could not run: a program that it needs is missing'
        : `failed with exit code ${exitCode}`;
      const next = nextAfter(outcome);
      if (exitCode !== 0) process.exitCode = 1;
      print(command, { ...outcome, next }, () => [
        outputFile !== undefined && `The whole output is in ${outputFile}.`,
        `${baseline && !couldNotRun ? 'Baseline' : 'Recorded'}: ${codeSpan(outcome.command)} ${exitCode === 0 ? 'passed' : failure}.`,
        `Next: ${next}`,
      ]);
    });
}
