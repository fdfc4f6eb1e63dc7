import { counted } from '../../base/common/text.js';
import { productVersion } from '../../base/project/installation.js';
import type { Finding, Severity } from './model.js';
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

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function toAnnotations(report: Report, showInfo: boolean): string[] {
  const annotations = shown(report.findings, showInfo).map(({ severity, file, line, rule, message }) => {
    const level = severity === 'info' ? 'notice' : severity;
    return `::${level} file=${escapeProperty(file)},line=${line},title=${rule}::${escapeData(message)}`;
  });
  return [...annotations, summaryOf(report, showInfo)];
}

export function toSarif({ findings }: Report): object {
  const levelOf = (severity: Severity): string => (severity === 'info' ? 'note' : severity);
  const rules = ALL_RULES.map(({ id, summary, severity }) => ({
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: levelOf(severity) },
  }));
  const results = findings.map(({ rule, severity, message, file, line }) => ({
    ruleId: rule,
    ruleIndex: rules.findIndex(({ id }) => id === rule),
    level: levelOf(severity),
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'nature lint', version: productVersion(), rules } }, results }],
  };
}
