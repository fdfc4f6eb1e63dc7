import { cached } from "../project/cache.js";
import { compareText } from "../project/text.js";
const SWEEP_FILES = 30;
const RECENT_COMMITS = 20;
const LEAST_SHARE = 0.8;
const SHOWN = 5;
function findHabits(commits) {
  const recent = /* @__PURE__ */ new Map();
  for (const commit of commits.filter(({ files }) => files.length <= SWEEP_FILES)) {
    for (const { path } of commit.files) {
      const own = recent.get(path) ?? [];
      if (own.length < RECENT_COMMITS) recent.set(path, [...own, commit]);
    }
  }
  const habits = /* @__PURE__ */ new Map();
  for (const [source, own] of recent) {
    const least = LEAST_SHARE * (own.length + 1);
    if (own.length < least) continue;
    const counts = /* @__PURE__ */ new Map();
    for (const { path } of own.flatMap(({ files }) => files)) counts.set(path, (counts.get(path) ?? 0) + 1);
    const usual = [...counts].filter(([path, count]) => path !== source && count >= least);
    if (usual.length > 0)
      habits.set(
        source,
        usual.map(([path, count]) => ({ path, count, of: own.length }))
      );
  }
  return habits;
}
async function loadHabits(project, head) {
  if (!head) return /* @__PURE__ */ new Map();
  return cached(project, "habits", head, async () => {
    const { loadHistory } = await import("../evidence/history.js");
    return findHabits((await loadHistory(project, head)).commits);
  });
}
function leftOut(habits, paths, exists) {
  const given = new Set(paths);
  const missed = paths.flatMap((source) => (habits.get(source) ?? []).map((habit) => ({ ...habit, source }))).filter(({ path }) => !given.has(path) && exists(path)).sort((a, b) => b.count / (b.of + 1) - a.count / (a.of + 1) || compareText(a.path, b.path));
  return missed.filter(({ path }) => !given.has(path) && given.add(path)).slice(0, SHOWN).map(({ path, count, of, source }) => ({
    path,
    reason: `changed in ${count} of the last ${of} commits to ${source}`
  }));
}
export {
  leftOut,
  loadHabits
};
