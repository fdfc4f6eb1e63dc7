import { splitLines } from "../markdown/outline.js";
const OPENING_QUOTE = /["'`“„«「‘]$/;
const SEPARATOR_AFTER = /^\s*[,;，；、/|]\s*/;
const SEPARATOR_BEFORE = /[,;，；、/|]\s*$/;
function ownLines(text, { start, end, children }) {
  const lines = splitLines(text.slice(start, children[0]?.start ?? end));
  const beyond = lines.findIndex((line, i) => i > 0 && /^\s*(<!--|$)/.test(line.text));
  return { start, end: start + (lines.at(beyond < 0 ? -1 : beyond - 1)?.end ?? 0) };
}
const removal = (text, item) => ({ ...ownLines(text, item), text: "" });
function replacementsOf(text, range, old, fresh) {
  const edits = [];
  for (let at = text.indexOf(old, range.start); old && at >= 0; at = text.indexOf(old, at + 1)) {
    if (at + old.length > range.end) break;
    edits.push({ start: at, end: at + old.length, text: fresh });
  }
  return edits;
}
function cutsOf(text, range, entry) {
  return replacementsOf(text, range, entry, "").flatMap((found) => {
    const quotes = OPENING_QUOTE.test(text.slice(range.start, found.start)) ? 1 : 0;
    const [start, end] = [found.start - quotes, found.end + quotes];
    const after = SEPARATOR_AFTER.exec(text.slice(end, range.end));
    if (after) return [{ start, end: end + after[0].length, text: "" }];
    const before = SEPARATOR_BEFORE.exec(text.slice(range.start, start));
    return before ? [{ start: text.slice(0, start - before[0].length).trimEnd().length, end, text: "" }] : [];
  });
}
function insertBlock(text, offset, block) {
  const above = splitLines(text.slice(0, offset)).at(-1);
  const open = above && !/[\r\n]/.test(text[offset - 1] ?? "");
  const before = `${open ? "\n" : ""}${above?.text.trim() ? "\n" : ""}`;
  const after = /^[ \t]*\S/.test(text.slice(offset)) ? "\n" : "";
  return { start: offset, end: offset, text: `${before}${block.trimEnd()}
${after}` };
}
function removeBlock(text, { start, end }) {
  const gap = /^[ \t]*(\r\n?|\n)/.exec(text.slice(end))?.[0];
  if (gap) return { start, end: end + gap.length, text: "" };
  const above = splitLines(text.slice(0, start)).at(-1);
  return { start: end === text.length && above && !above.text.trim() ? above.start : start, end, text: "" };
}
export {
  cutsOf,
  insertBlock,
  ownLines,
  removal,
  removeBlock,
  replacementsOf
};
