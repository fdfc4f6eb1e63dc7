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
const MOST_PER_RULE = 500;
async function applyRules(rules, subject, file) {
  const findings = [];
  for (const rule of rules) {
    const limit = findings.length + MOST_PER_RULE;
    for await (const problem of rule.check(subject)) {
      if (findings.push(toFinding(rule, problem, file)) === limit) break;
    }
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
