// Verification runs many times in a step, so it goes by plain habits, kept for each commit. The ranker behind
// `nature impact` also reads the files' contents, which takes longer than all the rest of a verification.

import { compareText } from '../../base/common/text.js';
import { cached } from '../../base/project/cache.js';
import type { Project } from '../../base/project/root.js';
import { type CoChange, coChangesOf, commitsByFile, nearlyAlways } from '../../knowledge/evidence/co-change.js';
import type { Commit } from '../../knowledge/evidence/history.js';

/** For each file, those that nearly always change with it. */
export type Habits = Map<string, CoChange[]>;

const SHOWN = 5;

/** `commits` are newest first. */
function findHabits(commits: Commit[]): Habits {
  const habits: Habits = new Map();
  for (const source of commitsByFile(commits).keys()) {
    const usual = coChangesOf(commits, source).filter(nearlyAlways);
    if (usual.length > 0) habits.set(source, usual);
  }
  return habits;
}

/** The habits of the history up to `head`, a full hash; none without one. */
export async function loadHabits(project: Project, head?: string): Promise<Habits> {
  if (!head) return new Map();
  return cached(project, 'habits', head, async () => {
    const { loadHistory } = await import('../../knowledge/evidence/history.js');
    return findHabits((await loadHistory(project, head)).commits);
  });
}

/** The usual companions of `paths` that are not among them, the surest first. */
export function leftOut(
  habits: Habits,
  paths: string[],
  exists: (path: string) => boolean,
): { path: string; reason: string }[] {
  const given = new Set(paths);
  const missed = paths
    .flatMap((source) => (habits.get(source) ?? []).map((habit) => ({ ...habit, source })))
    .filter(({ path }) => !given.has(path) && exists(path))
    .sort((a, b) => b.count / (b.of + 1) - a.count / (a.of + 1) || compareText(a.path, b.path));
  return missed
    .filter(({ path }) => !given.has(path) && given.add(path))
    .slice(0, SHOWN)
    .map(({ path, count, of, source }) => ({
      path,
      reason: `changed in ${count} of the last ${of} commits to ${source}`,
    }));
}
