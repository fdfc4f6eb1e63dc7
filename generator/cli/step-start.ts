import type { Command } from 'commander';
import { NatureError } from '../base/project/errors.js';
import type { Project } from '../base/project/root.js';
import { finishRetargeting } from '../executor/steps/plan-retargeting.js';
import { taxonomyIfValid } from '../executor/steps/task-terms.js';
import { requireText, scopeEntries } from '../identifier/plan/draft.js';
import { requireUsableName } from '../knowledge/recipes/spelling.js';
import { requireTaxonomy } from '../knowledge/taxonomy/store.js';
import { positiveInteger, print, projectOf, repeated } from './context.js';

interface StartFlags {
  request?: string;
  from?: string;
  nature?: string;
  goal?: string;
  file?: string[];
  name?: string;
  scaffold?: boolean;
}

async function requestOf(project: Project, { request, from }: StartFlags): Promise<string | undefined> {
  if (request === undefined && from === undefined) return undefined;
  const ticket =
    from === undefined ? '' : (await import('../identifier/routing/request-file.js')).readRequestFile(project, from);
  return requireText(`${request ?? ''}\n\n${ticket}`.trim(), 'request');
}

async function start(number: number | undefined, flags: StartFlags, command: Command): Promise<void> {
  const project = projectOf(command);
  await finishRetargeting(project);
  const { nature, goal, name, file = [] } = flags;
  if (name !== undefined) requireUsableName(name);
  const [files, request] = [scopeEntries(project, file), await requestOf(project, flags)];
  const isSingle = nature || request;
  const hasDetails = goal || files.length > 0;
  if (number ? isSingle || hasDetails : hasDetails && !isSingle) {
    throw new NatureError(
      'These arguments do not go together. A step of the plan takes only its number, and --goal and --file need --request or --nature.',
      'Give a number alone, or --request TEXT. `nature plan amend --edit N` changes a step of the plan.',
    );
  }
  const [{ startRequest, startStep }, { nextAfterStart, recipeOfStep, writeBrief }] = await Promise.all([
    import('../executor/steps/start.js'),
    import('../executor/brief/brief.js'),
  ]);
  const options = { number, nature, name, files, scaffold: flags.scaffold, goal: goal && requireText(goal, 'goal') };
  const taxonomy = taxonomyIfValid(project) ?? requireTaxonomy(project);
  const started = await (request
    ? startRequest(project, taxonomy, request, options)
    : startStep(project, taxonomy, options));
  if (!('run' in started)) {
    const { identification, lines, next } = started;
    const { status, trivial, natures, steps, questions } = identification;
    const brief = `${[...lines, `Next: ${next}`].join('\n')}\n`;
    if (!trivial) process.exitCode = 1;
    return print(command, { started: false, status, trivial, natures, steps, questions, brief, next }, () => brief);
  }
  const { run, resumed, notes, identification } = started;
  const use = await recipeOfStep(project, started, name);
  const scaffold =
    flags.scaffold && use
      ? await (await import('../executor/brief/start-scaffold.js')).scaffoldAtStart(project, started, use)
      : undefined;
  const [brief, next] = [await writeBrief(project, started, use, scaffold), nextAfterStart(project, started)];
  const data = { started: true, status: identification?.status, step: run.task, resumed, checkpoint: run.record.id };
  print(command, { ...data, notes, brief, next }, () => brief);
}

export function defineStart(command: Command): void {
  command
    .command('start')
    .description('save the files for an undo and print what the change needs, or resume a step')
    .argument('[n]', 'a step of the plan; the next one by default', positiveInteger)
    .option('--request <text>', 'classify this task and open a single step for it; no plan is needed')
    .option('--from <file>', 'the same, with the request read from a ticket or a specification')
    .option('--nature <id>', 'use this nature; with no request, it opens the plan’s next step if that has this nature')
    .option('--scaffold', 'for an addition, also write its routine part, as `nature scaffold` does')
    .option('--name <name>', 'the name of what is added, where the request does not show it')
    .option('--goal <text>', 'what a single step is to achieve')
    .option('--file <path>', 'a file, folder or glob that a single step may change (repeatable)', repeated)
    .action(start);
}
