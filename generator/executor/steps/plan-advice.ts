import { posix } from 'node:path';
import { someOf } from '../../base/common/fit.js';
import { inScope, isGlob } from '../../base/common/globs.js';
import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import { isUnfinished } from '../../identifier/plan/model.js';
import type { ParsedPlan } from '../../identifier/plan/parse.js';
import type { PlanProblem } from '../../identifier/plan/validate.js';
import { loadCompanions } from '../../knowledge/prediction/load.js';
import { headCommit } from '../checkpoints/git-queries.js';
import { shellWord } from '../checks/command-matching.js';
import { leftOut, loadHabits } from './companions.js';

const NAMESAKES_SHOWN = 3;

/** What the repository says of a plan just written: usual companions that no step covers, and paths taken as new. */
export async function advisePlan(project: Project, plan: ParsedPlan): Promise<PlanProblem[]> {
  const [files, companions] = await Promise.all([listFiles(project), loadCompanions(project)]);
  const habits = await loadHabits(project, await headCommit(project));
  const isCovered = inScope(plan.steps.flatMap((step) => (step.state === 'skipped' ? [] : step.files)));
  const existing = new Set(files);
  const told = new Set<string>();
  const isNews = (path: string): boolean => !told.has(path) && Boolean(told.add(path));
  return plan.steps.filter(isUnfinished).flatMap(({ number, files: entries, newFiles }) => {
    const line = plan.source.steps[number - 1]?.section.line ?? 1;
    const amend = `nature plan amend --edit ${number}`;
    const named = entries.filter((path) => !isGlob(path) && !path.endsWith('/'));
    const created = named
      .filter((path) => newFiles.includes(path) && !existing.has(path) && isNews(path))
      .map((path): PlanProblem => {
        const namesakes = files.filter((file) => posix.basename(file) === posix.basename(path));
        const hint = namesakes.length > 0 ? ` The project has ${someOf(namesakes, NAMESAKES_SHOWN)}.` : '';
        const message = `${path} does not exist, so step ${number} has it as new.${hint}`;
        return { severity: 'advice', step: number, line, message, remedy: 'If that is a slip, correct the path.' };
      });
    const usual = leftOut(habits, named, (path) => existing.has(path));
    const missed = [...usual, ...(named.length > 0 ? companions.warningsFor(named) : [])]
      .filter(({ path }) => !isCovered(path) && isNews(path))
      .map(
        ({ path, reason }): PlanProblem => ({
          severity: 'advice',
          step: number,
          line,
          message: `No step covers ${path}, which usually goes with the files of step ${number}: ${reason}.`,
          remedy: `If it belongs, run \`${amend} --file ${shellWord(path)} --reason TEXT\`.`,
        }),
      );
    return [...created, ...missed];
  });
}
