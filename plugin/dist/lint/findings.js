import { redactSecrets } from "../project/secrets.js";
import { compareText, oneLine } from "../project/text.js";
const SENTENCE_LIMIT = 500;
const safe = (sentence) => oneLine(redactSecrets(sentence.slice(0, 4 * SENTENCE_LIMIT)), SENTENCE_LIMIT);
function toFinding(rule, problem, file) {
  const remedy = safe(problem.remedy);
  return {
    rule: rule.id,
    severity: problem.severity ?? rule.severity,
    file: problem.file ?? file,
    line: problem.line ?? 1,
    message: `${safe(problem.cause)} ${remedy}`,
    remedy,
    repair: problem.repair
  };
}
async function applyRules(rules, subject, file) {
  const findings = [];
  for (const rule of rules) {
    for await (const problem of rule.check(subject)) findings.push(toFinding(rule, problem, file));
  }
  return findings;
}
function inOrder(findings) {
  const unique = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.message}`, finding]));
  return [...unique.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule)
  );
}
export {
  applyRules,
  inOrder,
  toFinding
};
