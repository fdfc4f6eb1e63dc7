import { stripVTControlCharacters } from "node:util";
import { digest } from "../project/text.js";
import { readState, writeState } from "./state-file.js";
const LOG = "checks.json";
const RUNS_KEPT = 300;
const FAILURE_LINES = 500;
const LAST_LINES = 5;
const LINE_CHARACTERS = 300;
const FAILING = /fail|error|panic|not ok|assert|exception|expected|[✗✖×●]/i;
const PASSING = /^(✓|✔|ok\b|pass\b|--- pass|=== run|# subtest)|\b(passed( \[.*\])?|\.\.\. ok)$/i;
const VOLATILE = /[\d.]+ ?(?:m?s|sec\w*)\b|\d{4}-\d\d-\d\d[\w:.-]*|:\d+|\bline \d+|\(\d+,\d+\)|0x[\da-f]+|\S*\/te?mp\/\S+|(?<=not ok )\d+|\d+ (?:passed|passing|total|tests?|runs|assertions|examples)|\(\d+\)$/gi;
function failureOf(output) {
  const lines = stripVTControlCharacters(output).split(/[\r\n]+/).map((line) => line.slice(0, LINE_CHARACTERS).trim()).filter(Boolean);
  const telling = lines.filter((line) => FAILING.test(line) && (!PASSING.test(line) || /\d failed/.test(line)));
  const chosen = telling.length > 0 ? telling.slice(-FAILURE_LINES) : lines.slice(-LAST_LINES);
  return [...new Set(chosen.map((line) => digest(line.replace(VOLATILE, "")).slice(0, 8)))].sort();
}
const failsWithin = (run, earlier) => run.exitCode !== 0 && run.exitCode === earlier.exitCode && run.failure.every((line) => earlier.failure.includes(line));
const readCheckLog = (project) => readState(project, LOG) ?? [];
function logCheck(project, run) {
  const log = [...readCheckLog(project), run].slice(-RUNS_KEPT);
  writeState(project, LOG, log);
  return log;
}
function baselineRuns(log, { id, startPrint }) {
  const untouched = /* @__PURE__ */ new Set([startPrint]);
  return log.filter(({ step, before, after }) => {
    if (step !== id) return after === startPrint;
    return untouched.has(before) && untouched.add(after);
  });
}
export {
  baselineRuns,
  failsWithin,
  failureOf,
  logCheck,
  readCheckLog
};
