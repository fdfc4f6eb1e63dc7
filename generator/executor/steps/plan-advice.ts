import { posix } from 'node:path';
import { inScope, isGlob } from '../../base/common/globs.js';
import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import { isUnfinished } from '../../identifier/plan/model.js';
import type { ParsedPlan } from '../../identifier/plan/parse.js';
import type { PlanProblem } from '../../identifier/plan/validate.js';
import { coChangesOf, nearlyAlways } from '../../knowledge/evidence/co-change.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { loadCompanions } from '../../knowledge/prediction/load.js';
import { shellWord } from '../checks/command-matching.js';
import { isSupporting } from './supporting-files.js';
import { natureOf } from './task-terms.js';

const COMPANIONS_SHOWN = 5;

/** What the repository says of a plan just written: usual companions that no step covers, and paths that may be mistyped. */
export async function advisePlan(project: Project, plan: ParsedPlan): Promise<PlanProblem[]> {
  const [files, companions] = await Promise.all([listFiles(project), loadCompanions(project)]);
  const { commits } = await loadHistory(project);
  const isCovered = inScope(plan.steps.flatMap((step) => (step.state === 'skipped' ? [] : step.files)));
  const existing = new Set(files);
  const mentioned = new Set<string>();
  const isFirstMention = (path: string): boolean => !mentioned.has(path) && Boolean(mentioned.add(path));
  return plan.steps.filter(isUnfinished).flatMap(({ number, nature, files: entries, newFiles }) => {
    const line = plan.source.steps[number - 1]?.section.line ?? 1;
    const amend = `nature plan amend --edit ${number}`;
    const isAddedByNature = inScope(natureOf(project, nature)?.adds ?? []);
    const named = entries.filter((path) => !isGlob(path) && !path.endsWith('/'));
    // A new file is ordinary. Only one whose name a single other file has may be that file with a mistyped folder.
    const mistyped = named
      .filter((path) => newFiles.includes(path) && !existing.has(path) && isFirstMention(path))
      .flatMap((path): PlanProblem[] => {
        const namesakes = files.filter((file) => posix.basename(file) === posix.basename(path));
        if (namesakes.length !== 1 || isSupporting(path) || isAddedByNature(path)) return [];
        const message = `${path} does not exist, so step ${number} treats it as a new file. The project has ${namesakes[0]}.`;
        return [
          { severity: 'advice', step: number, line, message, remedy: 'If that one was meant, correct the path.' },
        ];
      });
    const usual = named.flatMap((source) =>
      coChangesOf(commits, source)
        .filter((change) => nearlyAlways(change) && existing.has(change.path))
        .map(({ path, count, of }) => ({ path, reason: `changed in ${count} of the last ${of} commits to ${source}` })),
    );
    const missed = [...usual, ...(named.length > 0 ? companions.warningsFor(named) : [])]
      .filter(({ path }) => !isCovered(path) && isFirstMention(path))
      .slice(0, COMPANIONS_SHOWN)
      .map(
        ({ path, reason }): PlanProblem => ({
          severity: 'advice',
          step: number,
          line,
          message: `No step covers ${path}, which usually goes with the files of step ${number}: ${reason}.`,
          remedy: `If it belongs, run \`${amend} --file ${shellWord(path)} --reason TEXT\`.`,
        }),
      );
    return [...mistyped, ...missed];
  });
}
