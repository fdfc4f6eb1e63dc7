import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import { unique } from '../base/common/collections.js';
import { counted } from '../base/common/text.js';
import { MAPS_DIR, TAXONOMY_FILE } from '../base/project/layout.js';
import type { Project } from '../base/project/root.js';
import { findSkill } from '../base/project/skill-names.js';
import { type Outcome, populate } from '../populator/populate/populate.js';
import { print, progress, projectOf } from './context.js';

interface Options {
  yes?: boolean;
  dryRun?: boolean;
}

function filesIn(paths: string[]): string {
  const kinds: [string, (path: string) => boolean][] = [
    ['executor', (path) => path.endsWith('/SKILL.md')],
    ['agent', (path) => path.endsWith('-executor.md')],
    ['field guide', (path) => path.endsWith('/field-guide.md')],
    ['map', (path) => path.startsWith(`${MAPS_DIR}/`)],
  ];
  const counts = kinds.flatMap(([noun, test]) => (paths.some(test) ? [counted(paths.filter(test).length, noun)] : []));
  return [TAXONOMY_FILE, ...counts].join(', ');
}

function natureLines({ natures }: Outcome): string[] {
  return unique(natures.map(({ category }) => category)).flatMap((category) => [
    category,
    ...natures
      .filter((nature) => nature.category === category)
      .map(({ name, executor, risk, riskReason }) => `  ${name} (/${executor}): ${risk}, ${riskReason}`),
  ]);
}

function closingLines({ state, written, planned, ignored }: Outcome): string[] {
  switch (state) {
    case 'no-evidence':
      return ['Next: answer them with /nature-populator in Claude Code, or add natures with `nature taxonomy add`.'];
    case 'preview':
      return [`Would write ${filesIn(planned)}. Nothing was written; --yes writes it.`];
    default:
      return [
        `Wrote ${filesIn(written)}.`,
        ...(ignored.length > 0
          ? [
              `Git ignores ${ignored.length} of these, such as ${ignored[0]}. Teammates get the executors with \`nature build\`.`,
            ]
          : []),
        `Next: read ${TAXONOMY_FILE}, and try \`nature identify "your request"\`. In Claude Code, /reload-skills and /reload-plugins load the executors.`,
      ];
  }
}

function outcomeLines(outcome: Outcome): string[] {
  const opening =
    outcome.natures.length > 0
      ? natureLines(outcome)
      : ['Nothing here shows a recurring kind of change, so nothing was written.'];
  const questions =
    outcome.questions.length > 0 ? ['', 'Questions:', ...outcome.questions.map((question) => `  ${question}`)] : [];
  const noHistory = outcome.noHistory ? ['', `No history was read: ${outcome.noHistory}.`] : [];
  return [...opening, ...noHistory, ...questions, '', ...closingLines(outcome)];
}

async function report(command: Command, project: Project, outcome: Outcome): Promise<void> {
  if (outcome.state !== 'existing') return print(command, { ...outcome, proposals: [] }, () => outcomeLines(outcome));
  const [{ listProposals }, { proposalLines }] = await Promise.all([
    import('../populator/evolution/propose.js'),
    import('../populator/evolution/present.js'),
  ]);
  const proposals = await listProposals(project);
  print(command, { ...outcome, proposals }, () => [
    outcome.natures.length > 0
      ? `${TAXONOMY_FILE} already has ${counted(outcome.natures.length, 'nature')}, so no file was changed.`
      : `${TAXONOMY_FILE} holds no nature, and was left as it is. Move it away to populate afresh, or use \`nature taxonomy add\`.`,
    ...proposalLines(proposals),
    outcome.natures.some(({ executor }) => !executor.includes(':') && !findSkill(project.root, executor)) &&
      'Some natures have no executor yet; `nature build` writes them.',
  ]);
}

async function confirmed(): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-D rejects the question, and means no.
  const answer = await terminal.question('Write it now? [y/N] ').catch(() => '');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

async function run(command: Command, readOnly: boolean): Promise<Outcome> {
  const project = { ...projectOf(command), readOnly };
  progress('Reading the evidence…');
  const outcome = await populate(project).finally(progress);
  await report(command, project, outcome);
  return outcome;
}

export function define(command: Command): void {
  command
    .option('-y, --yes', 'write without asking')
    .option('--dry-run', 'show what would be written, and write nothing')
    .action(async ({ yes, dryRun = false }: Options) => {
      const { state } = await run(command, dryRun || !yes);
      const mayAsk = !dryRun && process.stdin.isTTY && process.stderr.isTTY && !command.optsWithGlobals().json;
      if (state === 'preview' && mayAsk && (await confirmed())) await run(command, false);
    });
}
