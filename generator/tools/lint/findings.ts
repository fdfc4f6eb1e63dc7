import { compareText, oneLine } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import type { LintFinding, Problem, Rule, RuleInfo } from './model.js';

/** Messages quote the checked file, so they are shortened and cleared of secrets. */
const SENTENCE_LIMIT = 500;
const safe = (sentence: string): string =>
  oneLine(redactSecrets(sentence.slice(0, 4 * SENTENCE_LIMIT)), SENTENCE_LIMIT);

export function toFinding(rule: RuleInfo, problem: Problem, file: string): LintFinding {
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

/** A rule reports no more than this for one file, so that a huge file cannot flood the output. */
const MOST_PER_RULE = 500;

export async function applyRules<Subject>(
  rules: Rule<Subject>[],
  subject: Subject,
  file: string,
): Promise<LintFinding[]> {
  const findings: LintFinding[] = [];
  for (const rule of rules) {
    const limit = findings.length + MOST_PER_RULE;
    for await (const problem of rule.check(subject)) {
      if (findings.push(toFinding(rule, problem, file)) === limit) break;
    }
  }
  return findings;
}

/** Sorted by file and line, without duplicates: a file can be reached through a project and through a plugin. */
export function inOrder(findings: LintFinding[]): LintFinding[] {
  const unique = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.message}`, finding]));
  return [...unique.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule),
  );
}
