import { unique } from '../../base/common/collections.js';
import { counted, textHash } from '../../base/common/text.js';
import { STATE_DIR } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { removeFilesExcept } from '../../base/project/state-file.js';
import { writeInside } from '../../base/project/write.js';
import type { CheckRun } from './log.js';

const OUTPUT_DIR = `${STATE_DIR}/check-output`;
const COMMANDS_KEPT = 10;
const SHOWN_LINES = { passed: { head: 0, tail: 12 }, failed: { head: 20, tail: 60 } };
const LINE_CHARACTERS = 300;

const fileNameOf = (command: string): string => `${textHash(command).slice(0, 8)}.log`;

/** The end of a passing run, or both ends of a failing one. Undefined when that would be all of it. */
function excerptOf(output: string, passed: boolean): string | undefined {
  const { head, tail } = SHOWN_LINES[passed ? 'passed' : 'failed'];
  const lines = output.trimEnd().split('\n');
  const hidden = lines.length - head - tail;
  if (hidden <= 0 && lines.every((line) => line.length <= LINE_CHARACTERS)) return undefined;
  const shown = hidden > 0 ? lines.toSpliced(head, hidden, `[${counted(hidden, 'line')} left out]`) : lines;
  return shown.map((line) => (line.length > LINE_CHARACTERS ? `${line.slice(0, LINE_CHARACTERS)}…` : line)).join('\n');
}

/** What to show of the last run in `log`. If that is an excerpt, the whole output is written to a file. Call it inside `withLock`. */
export function shortenOutput(
  project: Project,
  log: CheckRun[],
  output: string,
): { shown: string; outputFile?: string } {
  const { command = '', exitCode } = log.at(-1) ?? {};
  const excerpt = excerptOf(output, exitCode === 0);
  if (excerpt === undefined) return { shown: output };
  const recent = unique(log.toReversed().map((run) => fileNameOf(run.command))).slice(0, COMMANDS_KEPT);
  removeFilesExcept(project, OUTPUT_DIR, recent);
  const outputFile = `${OUTPUT_DIR}/${fileNameOf(command)}`;
  writeInside(project.root, outputFile, redactSecrets(output), { fsync: false });
  return { shown: excerpt, outputFile };
}
