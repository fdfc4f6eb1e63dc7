import { diffArrays } from "diff";
const MAX_EDITS = 1500;
const linesOf = (text) => text.replace(/\n$/, "").split("\n");
function diffLines(beforeText, afterText) {
  const [before, after] = [linesOf(beforeText), linesOf(afterText)];
  const shared = (lines, other) => [...lines.keys()].filter((at) => other.has(lines[at] ?? ""));
  const [left, right] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const changes = diffArrays(
    left.map((at) => before[at]),
    right.map((at) => after[at]),
    { maxEditLength: MAX_EDITS }
  );
  const kept = /* @__PURE__ */ new Map();
  let [from, to] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let i = 0; i < count && !added && !removed; i++) kept.set(left[from + i] ?? 0, right[to + i] ?? 0);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return { before, after, kept };
}
const changedShare = ({ before, after, kept }) => (Math.max(before.length, after.length) - kept.size) / before.length;
function positionOf({ kept, after }, index) {
  let above = index;
  while (above >= 0 && !kept.has(above)) above--;
  return Math.min((kept.get(above) ?? -1) + index - above, after.length - 1);
}
export {
  changedShare,
  diffLines,
  linesOf,
  positionOf
};
