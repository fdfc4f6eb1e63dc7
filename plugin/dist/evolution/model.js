const KINDS = ["update", "split", "new", "merge", "retire", "executor"];
const FEWEST_COMMITS = 3;
function byAge({ fresh }, commits) {
  const hashes = new Set(fresh.map(({ hash }) => hash));
  return {
    fresh: commits.filter(({ hash }) => hashes.has(hash)),
    old: commits.filter(({ hash }) => !hashes.has(hash))
  };
}
const touching = (commits, matches) => commits.filter(({ files }) => files.some(({ path }) => matches(path)));
const globsOf = ({ paths, adds }) => [.../* @__PURE__ */ new Set([...paths, ...adds])];
const DAY_SECONDS = 86400;
const ONE_OCCASION = { seconds: 14 * DAY_SECONDS, shareOfHistory: 0.02 };
function recurs({ fresh }, commits) {
  const all = fresh.map(({ time }) => time);
  const gap = Math.min(ONE_OCCASION.seconds, (Math.max(...all) - Math.min(...all)) * ONE_OCCASION.shareOfHistory);
  if (gap < DAY_SECONDS * ONE_OCCASION.shareOfHistory) return commits.length >= FEWEST_COMMITS;
  let [occasions, start] = [0, Number.NEGATIVE_INFINITY];
  for (const { time } of commits.toSorted((a, b) => a.time - b.time)) {
    if (time - start >= gap) [occasions, start] = [occasions + 1, time];
  }
  return occasions >= FEWEST_COMMITS;
}
export {
  FEWEST_COMMITS,
  KINDS,
  byAge,
  globsOf,
  recurs,
  touching
};
