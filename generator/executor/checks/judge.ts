import { type Call, callsOf, checkCoverage } from './command-matching.js';
import { baselineRuns, type CheckRun, hasNoNewFailure, type StepStart } from './log.js';

/** From the worst to the best. */
const STATES = ['failed', 'could-not-run', 'not-run', 'stale', 'narrower', 'failed-before', 'passed'] as const;

export interface CheckResult {
  command: string;
  state: (typeof STATES)[number];
  exitCode?: number;
  /** The recorded command, where it is spelt otherwise. */
  ranAs?: string;
}

const STOP_AFTER = 3;

const worstOf = (results: CheckResult[]): CheckResult | undefined =>
  results.toSorted((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state))[0];

const latestOfEach = (runs: CheckRun[]): CheckRun[] =>
  runs.filter((run) => runs.findLast(({ command }) => command === run.command) === run);

const coverageBy = (run: Pick<CheckRun, 'command'>, call: Call): ReturnType<typeof checkCoverage> =>
  checkCoverage(callsOf(run.command), call);

export const coversAll = (run: Pick<CheckRun, 'command'>, command: string): boolean =>
  callsOf(command).every((call) => coverageBy(run, call) === 'whole');

/** Whether the same check failed in the same way before the step had changed anything. */
export function failedBefore(run: CheckRun, baseline: CheckRun[]): boolean {
  const earlier = baseline.findLast((other) => !other.unrunnable && coversAll(other, run.command));
  return earlier !== undefined && hasNoNewFailure(run, earlier);
}

/** A command that ran before the change and now misses a program was broken by the change. */
export const couldNotRun = (run: CheckRun, baseline: CheckRun[]): boolean =>
  run.unrunnable === true && baseline.findLast(({ command }) => command === run.command)?.unrunnable !== false;

/** How many times in a row the step's latest run of this command has failed alike, and whether that is too many. */
export function repeatedFailure(run: CheckRun, log: CheckRun[]): { repeats: number; stop: boolean } {
  const runs = log.filter(({ step, command }) => step === run.step && command === run.command);
  const repeats =
    runs.length - 1 - runs.findLastIndex((other) => !hasNoNewFailure(run, other) || !hasNoNewFailure(other, run));
  return { repeats, stop: repeats >= STOP_AFTER };
}

/** The state of each check that the step asks for, and of each other one that was run in it. `print` is the current `treeHash`. */
export function judgeChecks(required: string[], log: CheckRun[], record: StepStart, print: string): CheckResult[] {
  const baseline = baselineRuns(log, record);
  const runs = latestOfEach(log.filter((run) => run.step === record.id || baseline.includes(run)));
  const ran = runs.filter((run) => !couldNotRun(run, baseline));
  const fresh = ran.filter(({ after }) => after === print);

  const resultOf = (command: string, run: CheckRun, success: CheckResult['state'] = 'passed'): CheckResult => {
    const failure = failedBefore(run, baseline) ? 'failed-before' : 'failed';
    const outcome = run.after !== print ? 'stale' : run.exitCode === 0 ? success : failure;
    const state = ran.includes(run) ? outcome : 'could-not-run';
    return { command, state, exitCode: run.exitCode, ranAs: run.command === command ? undefined : run.command };
  };

  const judgeCall = (command: string, call: Call): CheckResult => {
    const whole = fresh.findLast((run) => coverageBy(run, call) === 'whole');
    if (whole) return resultOf(command, whole);
    const parts = fresh.filter((run) => coverageBy(run, call)).map((run) => resultOf(command, run, 'narrower'));
    const old = ran.findLast((run) => coverageBy(run, call)) ?? runs.findLast((run) => coverageBy(run, call));
    return worstOf(parts) ?? (old ? resultOf(command, old) : { command, state: 'not-run' });
  };

  // A later passing run makes some earlier ones irrelevant: a mistyped command, a run that it includes, or a
  // failure of the same program from before the last edit. Those need not be run again.
  const programOf = ({ command }: CheckRun): string | undefined => callsOf(command)[0]?.words[0];
  const isSuperseded = (run: CheckRun): boolean =>
    fresh.some((later) => {
      if (later.exitCode !== 0 || runs.indexOf(later) <= runs.indexOf(run)) return false;
      if (!ran.includes(run) || coversAll(later, run.command)) return true;
      return run.exitCode !== 0 && run.after !== print && programOf(later) === programOf(run);
    });

  const wanted = required.flatMap((command) => callsOf(command));
  const others = runs.filter(
    (run) =>
      run.step === record.id &&
      !callsOf(run.command).every((call) => wanted.some((other) => checkCoverage([call], other))) &&
      !isSuperseded(run),
  );
  return [
    ...required.flatMap((command) => worstOf(callsOf(command).map((call) => judgeCall(command, call))) ?? []),
    ...others.map((run) => resultOf(run.command, run)),
  ];
}
