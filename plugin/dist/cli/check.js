import { codeSpan } from "../markdown/values.js";
import { requireText } from "../plan/draft.js";
import { runCheck } from "../steps/run-check.js";
import { print, projectOf } from "./context.js";
function nextAfter({ exitCode, stepOpen, baseline, preexisting, repeats, stop }) {
  const ask = `stop, and ask the user: this is the same failure ${repeats} times in a row.`;
  if (preexisting) {
    return `it failed in this way before the change too. If mending it is the goal, ${stop ? ask : "go on with that."} Otherwise run \`nature step verify\`.`;
  }
  if (stop) return stepOpen ? `${ask} \`nature step undo\` goes back.` : ask;
  if (!stepOpen) return "no step is open. If `nature step start` opens one on these same files, this is its baseline.";
  if (baseline && exitCode !== 0)
    return "this failure was there before the change. Tell the user, then make the change.";
  if (baseline) return "run any other check, then make the change.";
  if (exitCode === 0) return "when the change is complete and every check has run, `nature step verify`.";
  return "if this is a new test that should fail, make it pass; else mend the cause. Then run the check again.";
}
function define(command) {
  command.usage("[options] -- <command...>").argument("<command...>", "a program and its arguments, or one quoted line for the shell").action(async (words) => {
    requireText(words[0] ?? "", "command");
    const echo = command.optsWithGlobals().json ? process.stderr : process.stdout;
    const outcome = await runCheck(projectOf(command), words, echo);
    const { exitCode, baseline } = outcome;
    const next = nextAfter(outcome);
    if (exitCode !== 0) process.exitCode = 1;
    print(command, { ...outcome, next }, () => [
      `${baseline ? "Baseline" : "Recorded"}: ${codeSpan(outcome.command)} ${exitCode === 0 ? "passed" : `failed with exit code ${exitCode}`}.`,
      `Next: ${next}`
    ]);
  });
}
export {
  define
};
