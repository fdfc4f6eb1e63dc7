import type { Project } from '../../base/project/root.js';
import { pathInRepository, type ReportedFinding } from './model.js';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A workflow command, which GitHub Actions shows on that line of a pull request. */
export function toAnnotation(project: Project, finding: ReportedFinding, title: string = finding.rule): string {
  const level = finding.severity === 'info' ? 'notice' : finding.severity;
  const place = `file=${escapeProperty(pathInRepository(project, finding.file))},line=${finding.line ?? 1}`;
  return `::${level} ${place},title=${escapeProperty(title)}::${escapeMessage(finding.message)}`;
}
