import { compareText, oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import type { Finding, Problem, Rule, RuleInfo } from './model.js';

/** Messages quote the file, which may hold anything. */
const SENTENCE_LIMIT = 500;
const safe = (sentence: string): string =>
  oneLine(redactSecrets(sentence.slice(0, 4 * SENTENCE_LIMIT)), SENTENCE_LIMIT);

export function toFinding(rule: RuleInfo, problem: Problem, file: string): Finding {
  const remedy = safe(problem.remedy);
  return {
    rule: rule.id,
    severity: problem.severity ?? rule.severity,
    file: problem.file ?? file,
    line: problem.line ?? 1,
    message: `${safe(problem.cause)} ${remedy}`,
    remedy,
    repair: problem.repair,
  };
}

/** A rule stops here, so that a runaway file cannot flood the output. */
const MOST_PER_RULE = 500;

export async function applyRules<Subject>(rules: Rule<Subject>[], subject: Subject, file: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const rule of rules) {
    const limit = findings.length + MOST_PER_RULE;
    for await (const problem of rule.check(subject)) {
      if (findings.push(toFinding(rule, problem, file)) === limit) break;
    }
  }
  return findings;
}

/** By place, and each once: a file can be reached through a project and through a plugin. */
export function inOrder(findings: Finding[]): Finding[] {
  const unique = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.message}`, finding]));
  return [...unique.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule),
  );
}
