import { gotchasFor } from "./relevance.js";
const MAX_REVERTS = 4;
function lessonsOf(nature, membership, { gotchas, setbacks, files }) {
  const members = new Set(membership.membersOf(nature.id).map(({ hash }) => hash));
  const reverts = setbacks.filter(({ kind, change }) => kind === "revert" && members.has(change.hash));
  return { gotchas: gotchasFor(nature, gotchas, files), reverts: reverts.slice(0, MAX_REVERTS) };
}
export {
  lessonsOf
};
