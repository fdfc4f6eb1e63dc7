import { codeSpan } from "../markdown/values.js";
import { someOf } from "../plan/present.js";
import { shellWord } from "./commands.js";
const checkLine = (command) => codeSpan(
  `nature check -- ${command.split(" ").every((word) => shellWord(word) === word) ? command : shellWord(command)}`
);
function checkSentence({ command, state, exitCode, ranAs }) {
  const name = codeSpan(command);
  const as = ranAs ? ` (run as ${codeSpan(ranAs)})` : "";
  const sentences = {
    passed: `${name} passed${as}.`,
    narrower: `Only a part of ${name} was run, and passed${as}.`,
    "failed-before": `${name} fails with exit code ${exitCode}${as}, as it already did before the change.`,
    failed: `${name} failed with exit code ${exitCode}${as}.`,
    stale: `${name} is stale: its last run is older than the last edit.`,
    "not-run": `${name} was not run.`
  };
  return sentences[state];
}
const blocks = ({ state }, risk) => ["failed", "stale", "not-run"].includes(state) || state === "narrower" && risk === "HIGH";
const about = (paths, what) => paths.length > 0 ? [`${what}: ${someOf(paths)}.`] : [];
const problemsIn = (findings) => [
  ...about(findings.protected, "Protected paths were touched"),
  ...about(findings.outOfScope, "Outside the step’s scope"),
  ...about(findings.broken, "Parsed before, and no longer does"),
  ...findings.checks.filter((check) => blocks(check, findings.risk)).map(checkSentence)
];
const adviceOn = ({ changed, doubtful, checks, companions, risk }) => [
  ...changed.length === 0 ? ["Nothing has changed since the checkpoint."] : [],
  ...about(doubtful, "May not parse"),
  ...checks.filter((check) => check.state !== "passed" && !blocks(check, risk)).map(checkSentence),
  ...checks.length === 0 ? ["No check was run, and the step names none."] : [],
  ...companions.map(({ path, reason }) => `${path} is unchanged, and usually goes along: ${reason}.`)
];
function remediesFor(findings) {
  const stray = findings.outOfScope.some((path) => !findings.protected.includes(path));
  const open = findings.checks.filter((check) => blocks(check, findings.risk));
  return [
    findings.protected.length > 0 && "put the protected files back, or ask the user",
    stray && "put back what is out of scope, or add it with `nature step scope PATH --reason TEXT`",
    findings.broken.length > 0 && "mend the syntax",
    open.some(({ state }) => state === "failed") && "mend what fails",
    open.length > 0 && `run ${open.map(({ command }) => checkLine(command)).join(" and ")}`
  ].filter(Boolean).join("; ");
}
export {
  adviceOn,
  checkSentence,
  problemsIn,
  remediesFor
};
