import type { Command } from 'commander';
import { counted } from '../base/common/text.js';
import type { Project } from '../base/project/root.js';
import { withStepLock } from '../executor/steps/guard-markers.js';
import { whatIsNext } from '../executor/steps/next.js';
import { finishRetargeting } from '../executor/steps/plan-retargeting.js';
import { requireText, scopeEntries } from '../identifier/plan/draft.js';
import { addAmendment } from '../identifier/plan/edit.js';
import { isUnfinished } from '../identifier/plan/model.js';
import { planData, planLines, problemLine } from '../identifier/plan/present.js';
import { hasPlan, noPlan, readPlanIfValid, removePlan, requirePlan, savePlan } from '../identifier/plan/store.js';
import { checkPlan } from '../identifier/plan/validate.js';
import { readRequestFile } from '../identifier/routing/request-file.js';
import { readTaxonomy, requireTaxonomy } from '../knowledge/taxonomy/store.js';
import { positiveInteger, print, projectOf, repeated } from './context.js';
import { addStepFlags } from './step-flags.js';

/** With `notes`, the plan has just been written, and history is asked for advice on it. */
async function show(command: Command, project: Project, notes?: string[]): Promise<void> {
  const plan = requirePlan(project);
  const advice = notes ? await (await import('../executor/steps/plan-advice.js')).advisePlan(project, plan) : [];
  const problems = [...checkPlan(project, plan, readTaxonomy(project)), ...advice];
  const broken = problems.some(({ severity }) => severity === 'error');
  const next = broken ? 'mend the errors in the plan.' : whatIsNext(project, plan);
  if (broken) process.exitCode = 1;
  print(command, { ...planData(plan), problems, notes, next }, () => [
    ...planLines(plan),
    ...problems.map(problemLine),
    ...(notes ?? []),
    `Next: ${next}`,
  ]);
}

function defineNew(command: Command): void {
  const readFlags = addStepFlags(command);
  command
    .description('write execution-plan.md for a request')
    .argument('[request...]', 'the task, in the user’s words')
    .option('--from <file>', 'read the request from a ticket or a specification')
    .option('--replace', 'drop an unfinished plan; a copy is kept')
    .action(async (words: string[], { from, replace }) => {
      const project = projectOf(command);
      const taxonomy = requireTaxonomy(project);
      const request = requireText(
        [words.join(' '), from ? readRequestFile(project, from) : ''].join('\n').trim(),
        'request',
      );
      const { createPlan } = await import('../executor/steps/plan-create.js');
      await show(command, project, await createPlan(project, taxonomy, { ...readFlags(project), request, replace }));
    });
}

function defineAmend(command: Command): void {
  const readFlags = addStepFlags(command);
  command
    .description('add, change, move or skip a step; finished ones are kept')
    .requiredOption('--reason <text>', 'why; it is noted in the plan')
    .option('--edit <n>', 'change this step: files and constraints are added, the rest is replaced', positiveInteger)
    .option('--nature <id>', 'with --edit: its new nature')
    .option('--drop-file <path>', 'with --edit: take this out of its files (repeatable)', repeated)
    .option('--before <n>', 'put the added or edited step in front of this one', positiveInteger)
    .option('--skip <n>', 'give this step up; edits already made stay', positiveInteger)
    .action(async ({ reason, edit, nature, dropFile = [], before, skip }) => {
      const project = projectOf(command);
      const { amendPlan } = await import('../executor/steps/plan-amend.js');
      const what = { ...readFlags(project), edit, nature, dropFiles: scopeEntries(project, dropFile), before, skip };
      await amendPlan(project, requireTaxonomy(project), { ...what, reason: requireText(reason, 'reason') });
      await show(command, project, []);
    });
}

function defineClose(command: Command): void {
  command
    .description('put the plan away, finished or not')
    .option('--reason <text>', 'why; it is noted in the copy that is kept')
    .action(async ({ reason }) => {
      const project = projectOf(command);
      const { closePlan } = await import('../executor/steps/plan-close.js');
      const closed = await withStepLock(project, async () => {
        const plan = hasPlan(project) ? readPlanIfValid(project) : noPlan();
        if (plan && reason) savePlan(project, addAmendment(plan.document.text, 'Closed', reason), plan);
        const unfinished = plan?.steps.filter(isUnfinished).length ?? 0;
        return { archived: await closePlan(project, () => removePlan(project)), unfinished };
      });
      const left = closed.unfinished > 0 ? ` with ${counted(closed.unfinished, 'step')} unfinished` : '';
      const next = whatIsNext(project);
      print(command, { ...closed, next }, () => [
        `Closed the plan${left}. It is kept in ${closed.archived}; no other file was changed.`,
        `Next: ${next}`,
      ]);
    });
}

export function define(command: Command): void {
  command.hook('preAction', async () => {
    await finishRetargeting(projectOf(command));
  });
  defineNew(command.command('new'));
  const showing = command.command('show').description('print the plan, and check it against the project');
  showing.action(() => show(showing, projectOf(showing)));
  defineAmend(command.command('amend'));
  defineClose(command.command('close'));
}
