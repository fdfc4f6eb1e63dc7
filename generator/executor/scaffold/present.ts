import { addToGroup } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { toLf } from '../../base/common/text.js';
import type { PlannedFile, Todo } from './model.js';
import type { Scaffold } from './scaffold.js';

const PATHS_SHOWN = 8;
const SAME_REASON_SHOWN = 4;

export const createdPaths = ({ files }: Scaffold): string[] =>
  files.flatMap(({ path, before }) => (before === undefined ? [path] : []));
export const editedPaths = ({ files }: Scaffold): string[] =>
  files.flatMap(({ path, before }) => (before === undefined ? [] : [path]));

export async function diffOf(files: PlannedFile[], context = 2): Promise<string> {
  const { structuredPatch } = await import('diff');
  const patches = files.flatMap(({ path, before, after }) => [
    `--- ${before === undefined ? '/dev/null' : `a/${path}`}`,
    `+++ b/${path}`,
    ...structuredPatch(path, path, toLf(before ?? ''), toLf(after.text), '', '', { context }).hunks.flatMap((hunk) => [
      `@@ -${hunk.oldLines ? hunk.oldStart : hunk.oldStart - 1},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]),
  ]);
  return `${patches.join('\n')}\n`;
}

/** Places with the same reason, such as thirty translations, share a line. */
export function todoLines(todo: Todo[]): string[] {
  const byReason = new Map<string, string[]>();
  for (const { path, line, reason } of todo) addToGroup(byReason, reason, line === null ? path : `${path}:${line}`);
  return [...byReason].map(
    ([reason, places]) => `${someOf(places, places.length > PATHS_SHOWN ? SAME_REASON_SHOWN : PATHS_SHOWN)}  ${reason}`,
  );
}

export function scaffoldLines(result: Scaffold, isDryRun: boolean): string[] {
  const listed = (title: string, paths: string[]): string[] =>
    paths.length > 0 ? [`${title}: ${someOf(paths, PATHS_SHOWN)}`] : [];
  const todo = todoLines(result.todo).map((line) => `  ${line}`);
  return [
    `${isDryRun ? 'Nothing was written. This is the scaffold of' : 'Scaffolded'} ${result.name}${result.like ? ` from a copy of ${result.like}` : ''}.`,
    ...listed(isDryRun ? 'Would create' : 'Created', createdPaths(result)),
    ...listed(isDryRun ? 'Would edit' : 'Edited', editedPaths(result)),
    ...(todo.length > 0 ? ['Left to do:', ...todo] : []),
    ...listed('Sometimes also needed', result.sometimes),
  ];
}
