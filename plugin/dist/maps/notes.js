import { applyEdits } from "../markdown/edit.js";
import { readItems } from "../markdown/fields.js";
import { readOutline } from "../markdown/outline.js";
import { oneLine } from "../project/text.js";
import { rangeOf } from "./outline/model.js";
const FLAG = "[stale: its lines changed]";
const MARKS = / ?\[stale:\s+its\s+lines\s+changed\]| ?<!--\s*lines\s+([\w-]+)\s*-->/gi;
const NUMBERS = String.raw`(\d{1,7})(?:(?:\s{0,4}[-–—]\s{0,4}|\s{1,4}to\s{1,4}|\.\.)L?(\d{1,7}))?`;
const ANCHOR = new RegExp(
  String.raw`\b(?:[Ll]ines?|LINES?)[*_:]{0,3}\s{1,8}${NUMBERS}\b|\b[Ll]${NUMBERS}\b(?! [Cc]ache)|^[\s*+•-]{0,8}${NUMBERS}[*]{0,2}:`,
  "d"
);
function readNote(part, start, end) {
  const written = part.slice(start, end);
  const match = ANCHOR.exec(written.replace(MARKS, (mark) => " ".repeat(mark.length)));
  const groups = (match?.indices ?? []).slice(1).filter(Boolean);
  const [first = 0, last = first] = groups.map(([from, to]) => Number(written.slice(from, to)));
  const marks = [...written.matchAll(MARKS)];
  const anchor = {
    start: first,
    end: last,
    print: marks.find(([, print]) => print)?.[1],
    flagged: marks.some(([, print]) => !print)
  };
  return {
    text: oneLine(written.replace(MARKS, "")).replace(/^[-*+•] /, ""),
    anchor: first > 0 && last >= first ? anchor : void 0,
    span: { start, end },
    numbers: { start: start + (groups[0]?.[0] ?? 0), end: start + (groups.at(-1)?.[1] ?? 0) }
  };
}
function readNotes(part, file) {
  if (!/[\r\n]/.test(part.trim())) return [];
  return readOutline(part, file).flatMap(({ lines }) => {
    const paragraphs = new Set(lines.filter((_, i) => !lines[i - 1]?.text.trim()).map(({ text }) => text.trim()));
    return readItems(lines, (text) => paragraphs.has(text) || /^\**(lines? |L)\d.{0,12}:/i.test(text)).flatMap((item) => [{ ...item, end: item.children[0]?.start ?? item.end }, ...item.children]).map(({ start, end }) => readNote(part, start, end));
  });
}
function rewriteAnchors(part, notes, anchors) {
  const edits = notes.flatMap(({ anchor: before, span, numbers }, i) => {
    const anchor = anchors[i];
    if (!anchor || !before) return [];
    const written = part.slice(span.start, span.end);
    const end = span.start + written.trimEnd().length;
    const renumbered = rangeOf(anchor) === rangeOf(before) ? [] : [{ ...numbers, text: rangeOf(anchor) }];
    if (anchor.flagged === before.flagged && anchor.print === before.print) return renumbered;
    return [
      ...renumbered,
      ...[...written.matchAll(MARKS)].map(({ 0: mark, index }) => ({
        start: span.start + index,
        end: span.start + index + mark.length,
        text: ""
      })),
      {
        start: end,
        end,
        text: `${anchor.flagged ? ` ${FLAG}` : ""}${anchor.print ? ` <!-- lines ${anchor.print} -->` : ""}`
      }
    ];
  });
  return applyEdits(part, edits);
}
export {
  readNotes,
  rewriteAnchors
};
