import { join, relative } from 'node:path';
import { isWithin, toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';

/** An error will not load or not work, a warning will surprise or is not portable, and info is worth knowing. */
export type Severity = 'error' | 'warning' | 'info';

/** A kind of finding that a tool can report. */
export interface ReportedRule {
  id: string;
  severity: Severity;
  /** One sentence. */
  summary: string;
  /** What to do about such a finding. */
  help: string;
}

export interface ReportedFinding {
  /** The id of a `ReportedRule`. */
  rule: string;
  severity: Severity;
  /** Relative to the project's root. */
  file: string;
  line?: number;
  message: string;
}

/** GitHub looks for a file from the top of the repository, also when the project is a package inside it. */
export function pathInRepository({ root, gitTop = root }: Project, file: string): string {
  const absolute = join(root, file);
  return isWithin(gitTop, absolute) ? toPosix(relative(gitTop, absolute)) || '.' : file;
}
