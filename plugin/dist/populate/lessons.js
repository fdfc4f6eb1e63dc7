import { gotchasFor } from "./relevance.js";
const MAX_REVERTS = 4;
function lessonsOf(nature, membership, { gotchas, setbacks, files, history }) {
  const isOfThisNature = (hash) => {
    const commit = history.commits.find((known) => known.hash === hash);
    return !!commit && (membership.ofCommit(commit) ?? membership.nearestTo(commit.files.map(({ path }) => path))) === nature.id;
  };
  const reverts = setbacks.filter(({ kind, change }) => kind === "revert" && isOfThisNature(change.hash));
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
export {
  lessonsOf
};
