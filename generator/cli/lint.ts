import { join, relative } from 'node:path';
import { type Command, Option } from 'commander';
import { printable } from '../base/common/text.js';
import { gitState } from '../base/git/state.js';
import { describeError, NatureError } from '../base/project/errors.js';
import { toPosix } from '../base/project/paths.js';
import type { Project } from '../base/project/root.js';
import {
  countWithSeverity,
  type LintReport,
  toLintAnnotations,
  toLintJson,
  toLintSarif,
  toLintText,
} from '../tools/lint/formats.js';
import type { LintFinding } from '../tools/lint/model.js';
import { ALL_RULES } from '../tools/lint/rules/index.js';
import { lintProject } from '../tools/lint/run.js';
import { groupByProject } from '../tools/lint/scope.js';
import { closestKnownName } from '../tools/lint/spelling.js';
import { print, projectOf, repeated } from './context.js';

interface Flags {
  format: 'text' | 'json' | 'sarif' | 'github';
  strict?: boolean;
  fix?: boolean;
  info?: boolean;
  ignore?: string[];
}

function requireRules(ids: string[]): void {
  const known = ALL_RULES.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return;
  const meant = closestKnownName(unknown, known);
  throw new NatureError(
    `There is no rule "${unknown}".`,
    meant ? `Write ${meant}.` : 'Use the id that a finding shows in brackets.',
  );
}

/** Nearly all rules need no git, and a CI container often holds a checkout that git does not trust. */
async function withoutFailingGit(project: Project): Promise<Project> {
  try {
    await gitState(project);
    return project;
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    const consequence = 'Cited commits are not checked, and files that git ignores are checked too.';
    console.error(printable(`nature: ${describeError(error)}\n${consequence}`));
    return { ...project, gitTop: undefined };
  }
}

async function lintPaths(project: Project, typed: string[], { fix, ignore }: Flags): Promise<LintReport> {
  const report: LintReport = { files: 0, findings: [], fixed: [] };
  for (const { project: found, paths } of groupByProject(project, typed)) {
    const owner = await withoutFailingGit(found);
    const { files, findings, fixed } = fix
      ? await (await import('../tools/lint/fix.js')).fixProject(owner, { paths, ignore })
      : { ...(await lintProject(owner, { paths, ignore })), fixed: [] };
    const fromRoot = (finding: LintFinding): LintFinding => ({
      ...finding,
      file: toPosix(relative(project.root, join(owner.root, finding.file))) || '.',
    });
    report.files += files.length;
    report.findings = report.findings.concat(findings.map(fromRoot));
    report.fixed = report.fixed.concat(fixed.map(fromRoot));
  }
  return report;
}

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files or folders; the whole project without any')
    .addOption(
      new Option('--format <name>', 'the form of the output')
        .choices(['text', 'json', 'sarif', 'github'])
        .default('text'),
    )
    .option('--strict', 'fail on warnings too')
    .option('--fix', 'repair what can be repaired without guessing')
    .option('--info', 'also list the notes, which never fail a run')
    .option('--ignore <rule>', 'leave a rule out; may be repeated', repeated)
    .action(async (typed: string[], flags: Flags) => {
      const { format, strict, info = false, ignore = [] } = flags;
      requireRules(ignore);
      const project = projectOf(command);
      const report = await lintPaths(project, typed, flags);
      const data = format === 'sarif' ? toLintSarif(project, report) : toLintJson(report);
      print(command, data, () => {
        if (format === 'text') return toLintText(report, info);
        return format === 'github' ? toLintAnnotations(project, report, info) : JSON.stringify(data);
      });
      if (
        countWithSeverity(report.findings, 'error') > 0 ||
        (strict && countWithSeverity(report.findings, 'warning') > 0)
      )
        process.exitCode = 1;
    });
}
