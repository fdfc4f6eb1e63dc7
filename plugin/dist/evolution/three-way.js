import { isDeepStrictEqual } from "node:util";
import { diffArrays } from "diff";
import { FORMAT_VERSION } from "../project/layout.js";
import { withLineEndsOf } from "../project/text.js";
import { linePrint, readStamp, stampLine } from "../render/stamp.js";
function hunksOf(base, lines, side) {
  const hunks = [];
  let [inBase, inLines] = [0, 0];
  let open;
  for (const { added, removed, count } of diffArrays(base, lines.map(linePrint))) {
    if (added || removed) {
      if (!open) hunks.push({ start: inBase, end: inBase, lines: [], side });
      open = hunks.at(-1);
      if (open && added) open.lines.push(...lines.slice(inLines, inLines + count));
      else if (open) open.end += count;
    } else open = void 0;
    if (!added) inBase += count;
    if (!removed) inLines += count;
  }
  return hunks.flatMap(
    (hunk) => hunk.lines.length === hunk.end - hunk.start ? hunk.lines.map((line, i) => ({ start: hunk.start + i, end: hunk.start + i + 1, lines: [line], side })) : [hunk]
  );
}
function contests(hunks) {
  const groups = [];
  for (const hunk of hunks.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const group = groups.at(-1);
    if (group?.some(({ start, end }) => hunk.start < end || start === end && hunk.end === end)) group.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}
function mergeLines(base, yours, proposed) {
  const sides = { yours, proposed };
  const shift = { yours: 0, proposed: 0 };
  const lines = [];
  const conflicts = [];
  let at = 0;
  for (const group of contests([...hunksOf(base, yours, "yours"), ...hunksOf(base, proposed, "proposed")])) {
    const [start, end] = [Math.min(...group.map((hunk) => hunk.start)), Math.max(...group.map((hunk) => hunk.end))];
    lines.push(...yours.slice(at + shift.yours, start + shift.yours));
    const versionOf = (side) => {
      const from = start + shift[side];
      for (const hunk of group) if (hunk.side === side) shift[side] += hunk.lines.length - (hunk.end - hunk.start);
      return sides[side].slice(from, end + shift[side]);
    };
    const [mine, theirs] = [versionOf("yours"), versionOf("proposed")];
    const [edited, updated] = ["yours", "proposed"].map((side) => group.filter((h) => h.side === side));
    const inserted = edited?.every((hunk) => hunk.start === hunk.end);
    if (!updated?.length || isDeepStrictEqual(mine, theirs)) lines.push(...mine);
    else if (inserted) lines.push(...theirs, ...withoutRepeats(edited ?? [], theirs));
    else {
      conflicts.push({ line: lines.length + 1, yours: mine, proposed: theirs });
      lines.push(...mine);
    }
    at = end;
  }
  return { lines: [...lines, ...yours.slice(at + shift.yours)], conflicts };
}
const withoutRepeats = (hunks, present) => hunks.flatMap(({ lines }) => lines).filter((line) => !line.trim() || !present.includes(line));
const linesOf = (text) => text.trimEnd().split("\n");
function mergeGenerated(text, body, nature) {
  const stamp = readStamp(text);
  if (!stamp || stamp.format > FORMAT_VERSION) return { text, conflicts: [] };
  const { lines, conflicts } = mergeLines(stamp.baseLines, linesOf(stamp.body), linesOf(body));
  return { text: withLineEndsOf(text, `${lines.join("\n")}

${stampLine(body, nature)}`), conflicts };
}
export {
  linesOf,
  mergeGenerated,
  mergeLines
};
