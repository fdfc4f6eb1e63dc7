import { fromMarkdown } from "mdast-util-from-markdown";
import { NatureError } from "../project/errors.js";
const UNUSED = [
  ...["attention", "autolink", "blockQuote", "characterEscape", "characterReference", "codeIndented", "codeText"],
  ...["definition", "htmlText", "labelEnd", "labelStartImage", "labelStartLink", "list", "setextUnderline"]
];
const maskTags = (text) => text.replace(/<(?!!--)/g, "‹");
function splitLines(text) {
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].filter(([whole]) => whole).map(({ 0: whole, 1: content = "", index }, i) => ({
    text: content,
    line: i + 1,
    start: index,
    end: index + whole.length
  }));
}
function refuseConflict(text, file) {
  const marker = splitLines(text).find((line) => /^(<{7}|>{7})( |$)/.test(line.text));
  if (!marker) return;
  throw new NatureError(
    "A merge conflict is left in the file.",
    "Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> markers.",
    { file, line: marker.line }
  );
}
const unmarked = (text) => text.trim().replace(/^(\*{1,3}|_{1,3}|`)(.+?)\1$/, "$2").trim();
function hiddenLines(text, lines, file) {
  const comments = lines.filter((line) => line.text.trimStart().startsWith("<!--"));
  if (!/```|~~~/.test(text) && comments.every((line) => line.text.includes("-->"))) {
    return new Map(comments.map(({ line }) => [line, "html"]));
  }
  const hidden = /* @__PURE__ */ new Map();
  const blocks = fromMarkdown(maskTags(text), { extensions: [{ disable: { null: UNUSED } }] }).children;
  for (const { type, position } of blocks) {
    if (type !== "code" && type !== "html" || !position) continue;
    const block = text.slice(position.start.offset, position.end.offset).trimEnd();
    const closed = type === "html" ? block.includes("-->") : /[\r\n][ \t]*(```+|~~~+)$/.test(block);
    if (!closed && /^#{1,6} /m.test(block)) {
      const cause = `This ${type === "html" ? "comment" : "code fence"} is never closed, and hides the headings below it.`;
      throw new NatureError(cause, "Close it, or delete its opening mark.", { file, line: position.start.line });
    }
    for (let line = position.start.line; line <= position.end.line; line++) hidden.set(line, type);
  }
  return hidden;
}
function withoutEndComment(text) {
  const at = text.trimEnd().endsWith("-->") ? text.lastIndexOf(" <!--") : -1;
  return at < 0 ? text : text.slice(0, at);
}
function readOutline(text, file) {
  refuseConflict(text, file);
  const lines = splitLines(text.replaceAll(" ", " "));
  const hidden = hiddenLines(text, lines, file);
  let section = { depth: 0, title: "", line: 1, start: 0, bodyStart: 0, end: 0, lines: [] };
  const sections = [section];
  for (const line of lines) {
    const heading = hidden.has(line.line) ? null : new RegExp("^ {0,3}(#{1,6}(?=\\s)|#{2,6}(?=\\p{L}))(.*)$", "su").exec(line.text);
    if (heading) {
      const title = unmarked(
        (heading[2] ?? "").trim().replace(/\s#+$/, "").replace(/<!--.*-->$/, "")
      );
      const { start, end } = line;
      section = { depth: heading[1]?.length ?? 1, title, line: line.line, start, bodyStart: end, end, lines: [] };
      sections.push(section);
    } else {
      const kind = hidden.get(line.line);
      const code = kind === "code" && !/^\s*(```|~~~)/.test(line.text) ? line.text : void 0;
      section.lines.push({ ...line, text: kind ? "" : withoutEndComment(line.text), code });
      section.end = line.end;
    }
  }
  return sections;
}
export {
  readOutline,
  refuseConflict,
  splitLines,
  unmarked
};
