import { withLineEndsOf } from "../project/text.js";
function applyEdits(document, edits) {
  let [result, at] = ["", 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at) throw new Error(`Edits overlap at offset ${start}`);
    result += document.slice(at, start) + withLineEndsOf(document, text);
    at = end;
  }
  return result + document.slice(at);
}
function insertLines(document, offset, lines) {
  const open = offset > 0 && !/[\r\n]/.test(document[offset - 1] ?? "");
  return { start: offset, end: offset, text: `${open ? "\n" : ""}${lines}` };
}
export {
  applyEdits,
  insertLines
};
