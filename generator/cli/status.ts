import type { Command } from 'commander';
import { someOf } from '../base/common/fit.js';
import { counted, oneLine } from '../base/common/text.js';
import { TAXONOMY_FILE } from '../base/project/layout.js';
import { finishRetargeting } from '../executor/steps/plan-retargeting.js';
import { readStatus } from '../executor/steps/status.js';
import { planData, planLines, problemLine } from '../identifier/plan/present.js';
import { print, projectOf } from './context.js';

const GOAL_CHARACTERS = 200;

export function define(command: Command): void {
  command.hook('preAction', async () => {
    await finishRetargeting(projectOf(command));
  });
  command.action(async () => {
    const status = await readStatus(projectOf(command));
    const { populated, natures, missingExecutors, staleMaps, plan, problems, openSteps, keptFolders, next } = status;
    print(command, { ...status, plan: plan && planData(plan) }, () => [
      populated ? `Populated: ${counted(natures, 'nature')}.` : `Not populated: there is no ${TAXONOMY_FILE}.`,
      missingExecutors.length > 0 && `Missing executors: ${someOf(missingExecutors)}.`,
      staleMaps.length > 0 &&
        `Stale maps: ${someOf(staleMaps.map(({ source }) => source))}. \`nature map\` refreshes them${openSteps.length > 0 ? ', once the step is done' : ''}.`,
      ...(plan ? planLines(plan, { files: false }) : ['No plan.']),
      ...problems.map(problemLine),
      ...openSteps.map(
        ({ label, goal, verified }) =>
          `Open: ${label}, ${verified ? 'passed its last verification' : 'not verified'}: ${oneLine(goal, GOAL_CHARACTERS)}`,
      ),
      keptFolders.length > 0 && `Copies kept by undo, for the user to look at and delete: ${someOf(keptFolders)}.`,
      `Next: ${next}`,
    ]);
  });
}
