import { counted } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { toAnnotation } from '../formats/annotations.js';
import { toSarif } from '../formats/sarif.js';
import type { LintFinding, RuleInfo, Severity } from './model.js';
import { ALL_RULES } from './rules/index.js';

export interface LintReport {
  files: number;
  findings: LintFinding[];
  fixed: LintFinding[];
}

export const countWithSeverity = (findings: LintFinding[], severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

export function toLintJson({ files, findings, fixed }: LintReport): object {
  return {
    files,
    errors: countWithSeverity(findings, 'error'),
    warnings: countWithSeverity(findings, 'warning'),
    findings: findings.map(({ repair, ...finding }) => ({ ...finding, fixable: repair !== undefined })),
    fixed: fixed.map(({ rule, file, line }) => ({ rule, file, line })),
  };
}

function lintSummary({ files, findings }: LintReport, showInfo: boolean): string {
  if (files === 0 && findings.length === 0) return 'No skills, commands, agents, hooks, manifests or taxonomy found.';
  const [info, fixable] = [countWithSeverity(findings, 'info'), findings.filter(({ repair }) => repair).length];
  return [
    `${counted(files, 'file')} checked: ${counted(countWithSeverity(findings, 'error'), 'error')}, ${counted(countWithSeverity(findings, 'warning'), 'warning')}.`,
    fixable > 0 && `--fix repairs ${fixable}.`,
    info > 0 && !showInfo && `--info shows ${counted(info, 'note')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const shown = (findings: LintFinding[], showInfo: boolean): LintFinding[] =>
  findings.filter(({ severity }) => showInfo || severity !== 'info');

export function toLintText(report: LintReport, showInfo: boolean): string[] {
  return [
    ...report.fixed.map(({ file, line, rule }) => `${file}:${line}: fixed [${rule}]`),
    ...shown(report.findings, showInfo).map(
      ({ file, line, severity, rule, message }) => `${file}:${line}: ${severity} [${rule}]\n  ${message}`,
    ),
    lintSummary(report, showInfo),
  ];
}

export function toLintAnnotations(project: Project, report: LintReport, showInfo: boolean): string[] {
  const annotations = shown(report.findings, showInfo).map((finding) => toAnnotation(project, finding));
  return [...annotations, lintSummary(report, showInfo)];
}

function helpFor({ id, fix }: RuleInfo): string {
  const repair = fix ? ' `nature lint --fix` can repair it.' : '';
  return `Each finding ends with its remedy.${repair} \`nature lint --ignore ${id}\` leaves this rule out.`;
}

export function toLintSarif(project: Project, { findings }: LintReport): object {
  const rules = ALL_RULES.map((rule) => ({ ...rule, help: helpFor(rule) }));
  return toSarif(project, 'nature lint', rules, findings);
}
