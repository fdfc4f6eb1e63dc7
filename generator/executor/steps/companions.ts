// Verification runs many times in a step, so it goes by plain habits, kept for each commit. The ranker behind
// `nature impact` also reads the files' contents, which takes longer than all the rest of a verification.
import { addToTotal } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { cached } from '../../base/project/cache.js';
import type { Project } from '../../base/project/root.js';
import type { Commit } from '../../knowledge/evidence/history.js';

interface Habit {
  path: string;
  /** It changed in `count` of the other file's last `of` commits. */
  count: number;
  of: number;
}

/** For each file, those that nearly always change with it. */
export type Habits = Map<string, Habit[]>;

const SWEEP_FILES = 30;
const RECENT_COMMITS = 20;
/** Of count / (of + 1), so that it takes at least four commits out of four. */
const LEAST_SHARE = 0.8;
const SHOWN = 5;

/** `commits` are newest first. */
function findHabits(commits: Commit[]): Habits {
  const recent = new Map<string, Commit[]>();
  for (const commit of commits.filter(({ files }) => files.length <= SWEEP_FILES)) {
    for (const { path } of commit.files) {
      const own = recent.get(path) ?? [];
      if (own.length < RECENT_COMMITS) recent.set(path, [...own, commit]);
    }
  }
  const habits: Habits = new Map();
  for (const [source, own] of recent) {
    const least = LEAST_SHARE * (own.length + 1);
    if (own.length < least) continue;
    const counts = new Map<string, number>();
    for (const { path } of own.flatMap(({ files }) => files)) addToTotal(counts, path, 1);
    const usual = [...counts].filter(([path, count]) => path !== source && count >= least);
    if (usual.length > 0)
      habits.set(
        source,
        usual.map(([path, count]) => ({ path, count, of: own.length })),
      );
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
