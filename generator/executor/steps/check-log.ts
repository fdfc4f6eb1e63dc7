import { stripVTControlCharacters } from 'node:util';
import { digest } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import type { StepRecord } from './records.js';
import { readState, writeState } from './state-file.js';

export interface CheckRun {
  /** As a shell would take it in the project's root. */
  command: string;
  exitCode: number;
  /** The record of the step that was open. */
  step?: string;
  /** The `treePrint` when it began and when it ended. */
  before: string;
  after: string;
  /** Hashes of the lines that tell what failed. */
  failure: string[];
  /** A program that it needs is missing, so it checked nothing. */
  unrunnable?: boolean;
}

const LOG = 'checks.json';
const RUNS_KEPT = 300;
const FAILURE_LINES = 500;
const LAST_LINES = 5;
const LINE_CHARACTERS = 300;

const FAILING = /fail|error|panic|not ok|assert|exception|expected|[✗✖×●]/i;
const PASSING = /^(✓|✔|ok\b|pass\b|--- pass|=== run|# subtest)|\b(passed( \[.*\])?|\.\.\. ok)$/i;
/** What differs from run to run, or with an unrelated edit: durations, times, places, addresses, counts of passes. */
const VOLATILE =
  /[\d.]+ ?(?:m?s|sec\w*)\b|\d{4}-\d\d-\d\d[\w:.-]*|:\d+|\bline \d+|\(\d+,\d+\)|0x[\da-f]+|\S*\/te?mp\/\S+|(?<=not ok )\d+|\d+ (?:passed|passing|total|tests?|runs|assertions|examples)|\(\d+\)$/gi;

/** A shell's codes for a program that cannot be executed or found, and cmd.exe's. */
const NO_PROGRAM_CODES = [126, 127, 9009];
/** Launchers that tell of the same under a code of their own: Python, uv, make, npx, cargo, cmd.exe. */
const NO_PROGRAM =
  /^(\S*python[\w.]*: No module named |error: Failed to spawn: |make\S*: \*\*\* .* Error 127$|npm \S+ could not determine executable|error: no such command: |\S+ is not recognized as an internal)/m;
const LAST_CHARACTERS = 1000;

export const lacksProgram = (exitCode: number, output: string): boolean =>
  NO_PROGRAM_CODES.includes(exitCode) || (exitCode !== 0 && NO_PROGRAM.test(output.slice(-LAST_CHARACTERS)));

/** What identifies a failure across runs. */
export function failureOf(output: string): string[] {
  const lines = stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .map((line) => line.slice(0, LINE_CHARACTERS).trim())
    .filter(Boolean);
  const telling = lines.filter((line) => FAILING.test(line) && (!PASSING.test(line) || /\d failed/.test(line)));
  const chosen = telling.length > 0 ? telling.slice(-FAILURE_LINES) : lines.slice(-LAST_LINES);
  return [...new Set(chosen.map((line) => digest(line.replace(VOLATILE, '')).slice(0, 8)))].sort();
}

/** Whether `run` failed, and in no way that `earlier` did not. */
export const failsWithin = (run: CheckRun, earlier: CheckRun): boolean =>
  run.exitCode !== 0 &&
  run.exitCode === earlier.exitCode &&
  run.failure.every((line) => earlier.failure.includes(line));

/** Oldest first. */
export const readCheckLog = (project: Project): CheckRun[] => readState<CheckRun[]>(project, LOG) ?? [];

/** Call it inside `withLock`. Returns the whole log. */
export function logCheck(project: Project, run: CheckRun): CheckRun[] {
  const log = [...readCheckLog(project), run].slice(-RUNS_KEPT);
  writeState(project, LOG, log);
  return log;
}

/** The runs on the files as the step found them, also from before it started. What a check writes is no edit. */
export function baselineRuns(log: CheckRun[], { id, startPrint }: Pick<StepRecord, 'id' | 'startPrint'>): CheckRun[] {
  const untouched = new Set([startPrint]);
  return log.filter(({ step, before, after }) => {
    if (step !== id) return after === startPrint;
    return untouched.has(before) && untouched.add(after);
  });
}
