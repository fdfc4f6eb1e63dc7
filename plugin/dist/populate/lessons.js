import { gotchasFor } from "./relevance.js";
const MAX_REVERTS = 4;
function lessonsOf(nature, membership, { gotchas, setbacks, files, history }) {
  const reverted = new Map(
    setbacks.filter(({ kind }) => kind === "revert").map((revert) => [revert.change.hash, revert])
  );
  const natureOf = (commit) => membership.ofCommit(commit) ?? membership.nearestTo(commit.files.map(({ path }) => path));
  const reverts = history.commits.filter((commit) => reverted.has(commit.hash) && natureOf(commit) === nature.id).flatMap(({ hash }) => reverted.get(hash) ?? []);
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
export {
  lessonsOf
};
