import { baselineRuns, failsWithin } from "./check-log.js";
import { callsOf, coverage } from "./commands.js";
const STATES = ["failed", "not-run", "stale", "narrower", "failed-before", "passed"];
const NOT_FOUND = 127;
const STOP_AFTER = 3;
const worstOf = (results) => results.toSorted((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state))[0];
const latestOfEach = (runs) => runs.filter((run) => runs.findLast(({ command }) => command === run.command) === run);
const coverageBy = (run, call) => coverage(callsOf(run.command), call);
const coversAll = (run, command) => callsOf(command).every((call) => coverageBy(run, call) === "whole");
function failedBefore(run, baseline) {
  const earlier = baseline.findLast(
    (other) => callsOf(run.command).every((call) => coverageBy(other, call) === "whole")
  );
  return earlier !== void 0 && run.exitCode !== NOT_FOUND && failsWithin(run, earlier);
}
function repeatedFailure(run, log) {
  const runs = log.filter(({ step, command }) => step === run.step && command === run.command);
  const repeats = runs.length - 1 - runs.findLastIndex((other) => !failsWithin(run, other) || !failsWithin(other, run));
  return { repeats, stop: repeats >= STOP_AFTER };
}
function judgeChecks(required, log, record, print) {
  const baseline = baselineRuns(log, record);
  const runs = latestOfEach(log.filter((run) => run.step === record.id || baseline.includes(run)));
  const fresh = runs.filter(({ after }) => after === print);
  const resultOf = (command, run, success = "passed") => {
    const failure = failedBefore(run, baseline) ? "failed-before" : "failed";
    const state = run.after !== print ? "stale" : run.exitCode === 0 ? success : failure;
    return { command, state, exitCode: run.exitCode, ranAs: run.command === command ? void 0 : run.command };
  };
  const judgeCall = (command, call) => {
    const whole = fresh.findLast((run) => coverageBy(run, call) === "whole");
    if (whole) return resultOf(command, whole);
    const parts = fresh.filter((run) => coverageBy(run, call)).map((run) => resultOf(command, run, "narrower"));
    const old = runs.findLast((run) => coverageBy(run, call));
    return worstOf(parts) ?? (old ? resultOf(command, old) : { command, state: "not-run" });
  };
  const programOf = ({ command }) => callsOf(command)[0]?.words[0];
  const isOvertaken = (run) => fresh.some((later) => {
    if (later.exitCode !== 0 || runs.indexOf(later) <= runs.indexOf(run)) return false;
    if (run.exitCode === NOT_FOUND || coversAll(later, run.command)) return true;
    return run.exitCode !== 0 && run.after !== print && programOf(later) === programOf(run);
  });
  const wanted = required.flatMap((command) => callsOf(command));
  const others = runs.filter(
    (run) => run.step === record.id && !callsOf(run.command).every((call) => wanted.some((other) => coverage([call], other))) && !isOvertaken(run)
  );
  return [
    ...required.flatMap((command) => worstOf(callsOf(command).map((call) => judgeCall(command, call))) ?? []),
    ...others.map((run) => resultOf(run.command, run))
  ];
}
export {
  failedBefore,
  judgeChecks,
  repeatedFailure
};
