import { digest } from "../project/text.js";
import { positionOf } from "./line-diff.js";
const FIRST_LINE_PRINT = 3;
const PRINT = 9;
const MAX_CANDIDATES = 200;
const firstLinePrint = (line = "") => digest(line).slice(0, FIRST_LINE_PRINT);
function printOf(lines, start, length) {
  return (firstLinePrint(lines[start - 1]) + digest(lines.slice(start - 1, start - 1 + length).join("\n"))).slice(
    0,
    PRINT
  );
}
const anchorHere = (anchor, lines) => anchor.end > lines.length ? { ...anchor, print: void 0, flagged: true } : { ...anchor, print: printOf(lines, anchor.start, anchor.end - anchor.start + 1) };
function anchorFollower(lines, diff) {
  const unmoved = new Set(diff?.kept.values());
  let firstLines;
  return (anchor) => {
    const length = anchor.end - anchor.start + 1;
    const print = diff ? printOf(diff.before, anchor.start, length) : anchor.print;
    const expected = diff ? positionOf(diff, anchor.start - 1) + 1 : anchor.start;
    const holds = (start) => printOf(lines, start, length) === print;
    const at = (start) => anchorHere({ ...anchor, start, end: start + length - 1 }, lines);
    if (holds(expected)) return at(expected);
    firstLines ??= lines.map((line) => firstLinePrint(line));
    const candidates = [...lines.keys()].filter((i) => print?.startsWith(firstLines?.[i] ?? "")).slice(0, MAX_CANDIDATES);
    const [found, rival] = candidates.map((i) => i + 1).filter((start) => holds(start) && (length > 1 || !unmoved.has(start - 1)));
    if (found && !rival) return at(found);
    const end = diff ? positionOf(diff, anchor.end - 1) + 1 : anchor.end;
    return anchorHere({ start: expected, end: Math.max(expected, end), flagged: true }, lines);
  };
}
export {
  anchorFollower,
  anchorHere
};
