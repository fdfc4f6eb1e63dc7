import { counted } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { toAnnotation } from '../formats/annotations.js';
import { toSarif } from '../formats/sarif.js';
import type { Finding, RuleInfo, Severity } from './model.js';
import { ALL_RULES } from './rules/index.js';

export interface Report {
  files: number;
  findings: Finding[];
  fixed: Finding[];
}

export const countOf = (findings: Finding[], severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

export function toJson({ files, findings, fixed }: Report): object {
  return {
    files,
    errors: countOf(findings, 'error'),
    warnings: countOf(findings, 'warning'),
    findings: findings.map(({ repair, ...finding }) => ({ ...finding, fixable: repair !== undefined })),
    fixed: fixed.map(({ rule, file, line }) => ({ rule, file, line })),
  };
}

function summaryOf({ files, findings }: Report, showInfo: boolean): string {
  if (files === 0 && findings.length === 0) return 'No skills, commands, agents, hooks, manifests or taxonomy found.';
  const [info, fixable] = [countOf(findings, 'info'), findings.filter(({ repair }) => repair).length];
  return [
    `${counted(files, 'file')} checked: ${counted(countOf(findings, 'error'), 'error')}, ${counted(countOf(findings, 'warning'), 'warning')}.`,
    fixable > 0 && `--fix repairs ${fixable}.`,
    info > 0 && !showInfo && `--info shows ${counted(info, 'note')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const shown = (findings: Finding[], showInfo: boolean): Finding[] =>
  findings.filter(({ severity }) => showInfo || severity !== 'info');

export function toText(report: Report, showInfo: boolean): string[] {
  return [
    ...report.fixed.map(({ file, line, rule }) => `${file}:${line}: fixed [${rule}]`),
    ...shown(report.findings, showInfo).map(
      ({ file, line, severity, rule, message }) => `${file}:${line}: ${severity} [${rule}]\n  ${message}`,
    ),
    summaryOf(report, showInfo),
  ];
}

export function toAnnotations(project: Project, report: Report, showInfo: boolean): string[] {
  const annotations = shown(report.findings, showInfo).map((finding) => toAnnotation(project, finding));
  return [...annotations, summaryOf(report, showInfo)];
}

function helpFor({ id, fix }: RuleInfo): string {
  const repair = fix ? ' `nature lint --fix` can repair it.' : '';
  return `Each finding ends with its remedy.${repair} \`nature lint --ignore ${id}\` leaves this rule out.`;
}

export function toLintSarif(project: Project, { findings }: Report): object {
  const rules = ALL_RULES.map((rule) => ({ ...rule, help: helpFor(rule) }));
  return toSarif(project, 'nature lint', rules, findings);
}
