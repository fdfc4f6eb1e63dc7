import { stripVTControlCharacters } from 'node:util';
import { digest } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';

export interface CheckRun {
  /** As a shell would take it in the project's root. */
  command: string;
  exitCode: number;
  /** The id of the step that was open. */
  step?: string;
  /** The `treeHash` when it began and when it ended. */
  before: string;
  after: string;
  /** Hashes of the lines that tell what failed. */
  failure: string[];
  /** A program that it needs is missing, so it checked nothing. */
  unrunnable?: boolean;
}

/** A step's id, and the `treeHash` of the files at its start. */
export interface StepStart {
  id: string;
  startPrint: string;
}

const LOG = 'checks.json';
const RUNS_KEPT = 300;
const FAILURE_LINES = 500;
const LAST_LINES = 5;
const LINE_CHARACTERS = 300;

const FAILING = /fail|error|panic|not ok|assert|exception|expected|[✗✖×●]/i;
const PASSING = /^(✓|✔|ok\b|pass\b|--- pass|=== run|# subtest)|\b(passed( \[.*\])?|\.\.\. ok)$/i;
/** What differs from run to run, or with an unrelated edit: durations, times, places, addresses, counts of passes. */
const CHANGING_DETAIL =
  /[\d.]+ ?(?:m?s|sec\w*)\b|\d{4}-\d\d-\d\d[\w:.-]*|:\d+|\bline \d+|\(\d+,\d+\)|0x[\da-f]+|\S*\/te?mp\/\S+|(?<=not ok )\d+|\d+ (?:passed|passing|total|tests?|runs|assertions|examples)|\(\d+\)$/gi;

/** A shell's codes for a program that cannot be executed or found, and cmd.exe's. */
const NO_PROGRAM_CODES = [126, 127, 9009];
/** The messages of launchers that report a missing program with an ordinary exit code: Python, uv, make, npx, cargo, cmd.exe. */
const NO_PROGRAM =
  /^(\S*python[\w.]*: No module named |error: Failed to spawn: |make\S*: \*\*\* .* Error 127$|npm \S+ could not determine executable|error: no such command: |\S+ is not recognized as an internal)/m;
const LAST_CHARACTERS = 1000;

export const lacksProgram = (exitCode: number, output: string): boolean =>
  NO_PROGRAM_CODES.includes(exitCode) || (exitCode !== 0 && NO_PROGRAM.test(output.slice(-LAST_CHARACTERS)));

/** Hashes of the output's lines about failures, without the details that change from run to run. */
export function failureHashes(output: string): string[] {
  const lines = stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .map((line) => line.slice(0, LINE_CHARACTERS).trim())
    .filter(Boolean);
  const failing = lines.filter((line) => FAILING.test(line) && (!PASSING.test(line) || /\d failed/.test(line)));
  const chosen = failing.length > 0 ? failing.slice(-FAILURE_LINES) : lines.slice(-LAST_LINES);
  return [...new Set(chosen.map((line) => digest(line.replace(CHANGING_DETAIL, '')).slice(0, 8)))].sort();
}

/** Whether `run` failed, and each of its failures is one that `earlier` had too. */
export const hasNoNewFailure = (run: CheckRun, earlier: CheckRun): boolean =>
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

/**
 * The check runs that saw the files before the step edited any, including runs from before the step started.
 * A check may write files itself, such as a coverage report; that does not count as an edit.
 */
export function baselineRuns(log: CheckRun[], { id, startPrint }: StepStart): CheckRun[] {
  const untouched = new Set([startPrint]);
  return log.filter(({ step, before, after }) => {
    if (step !== id) return after === startPrint;
    return untouched.has(before) && untouched.add(after);
  });
}
