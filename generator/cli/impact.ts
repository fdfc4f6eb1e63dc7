import type { Command } from 'commander';
import { gitState } from '../base/git/state.js';
import { uncommittedPaths } from '../base/git/work-tree.js';
import { NatureError } from '../base/project/errors.js';
import { isArtifact } from '../base/project/layout.js';
import { projectPath } from '../base/project/paths.js';
import type { Project } from '../base/project/root.js';
import { loadImpactFinder } from '../knowledge/prediction/impact.js';
import { impactLines } from '../knowledge/prediction/impact-lines.js';
import { answerBatch } from './batch.js';
import { positiveInteger, print, projectOf } from './context.js';

const BATCH_LINE = '{"paths": ["src/app.ts"]}';
const DEFAULT_LIMIT = 10;

async function uncommittedChange(project: Project): Promise<string[]> {
  const state = await gitState(project);
  if (state.usable) return (await uncommittedPaths(project)).filter((path) => !isArtifact(path));
  throw new NatureError(
    `No path was given, and the uncommitted change is unknown: ${state.reason}.`,
    'Name the files, as in `nature impact src/app.ts`.',
  );
}

function typedPaths(project: Project, typed: unknown): string[] {
  if (!Array.isArray(typed) || !typed.every((path) => typeof path === 'string' && path && !path.includes('\0'))) {
    throw new NatureError('"paths" must be a list of paths, none of them empty.', `Give them as in ${BATCH_LINE}.`);
  }
  return typed.map((path) => projectPath(project, path));
}

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files or folders; without any, the uncommitted change')
    .option('--limit <n>', 'list at most this many of each kind', positiveInteger, DEFAULT_LIMIT)
    .option('--batch', `answer each line of standard input, such as ${BATCH_LINE}`)
    .action(async (typed: string[], { limit, batch }: { limit: number; batch?: boolean }) => {
      const project = projectOf(command);
      if (batch && typed.length > 0) {
        throw new NatureError('--batch takes its paths from standard input.', 'Leave out the paths, or --batch.');
      }
      if (batch) {
        const impactOf = await loadImpactFinder(project);
        return answerBatch(project, BATCH_LINE, ({ paths }) => impactOf(typedPaths(project, paths), limit));
      }
      const paths = typed.length > 0 ? typedPaths(project, typed) : await uncommittedChange(project);
      const impact = await (await loadImpactFinder(project))(paths, limit);
      print(command, impact, () => impactLines(impact));
    });
}
