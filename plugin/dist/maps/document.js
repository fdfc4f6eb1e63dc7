import { readFields } from "../markdown/fields.js";
import { FORMAT_HEADER, headerValue, requireKnownFormat } from "../markdown/header.js";
import { readOutline, splitLines } from "../markdown/outline.js";
import { commandsOf } from "../markdown/values.js";
import { digest, toLf, withLineEndsOf } from "../project/text.js";
const NOTES_HEADING = "## Notes\n";
const OWN_COMMENT = /^\s*<!--\s*(Format|Generated):[^>]*-->\s*$/i;
const WRAPPED_LINES = 16;
const PRINT_LENGTH = 5;
function parseMap(text, file) {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const headings = sections.filter(({ title }) => /^notes:?$/i.test(title));
  const stampAt = text.search(/<!--\s*Generated:/i);
  const notesAt = (headings.find(({ start }) => start > stampAt) ?? headings[0])?.start ?? text.length;
  const fields = sections.filter(({ start }) => start < notesAt).flatMap(({ lines }) => readFields(lines, ["source", "size", "hash"]));
  const stated = (key) => fields.filter((field) => field.key === key).flatMap(commandsOf)[0];
  return {
    source: stated("source"),
    hash: /\b[0-9a-f]{16}\b/.exec(stated("hash")?.toLowerCase() ?? "")?.[0],
    engine: text.slice(0, notesAt),
    notes: text.slice(notesAt),
    prints: headerValue(text, "Generated")?.toLowerCase().match(new RegExp(`\\w{${PRINT_LENGTH}}`, "g")) ?? []
  };
}
const wordsOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}?!]/gu, "");
const printOf = (words) => Number.parseInt(digest(words).slice(0, 12), 16).toString(36).slice(-PRINT_LENGTH);
const printsOf = (lines) => lines.map(wordsOf).filter(Boolean).map(printOf);
function takeEngineLine(lines, at, unseen) {
  let words = "";
  for (const [i, line] of lines.slice(at, at + WRAPPED_LINES).entries()) {
    if (!wordsOf(line) || i > 0 && /^\s*([-*+#]+ |<!--)/.test(line)) break;
    words += wordsOf(line);
    const found = unseen.indexOf(printOf(words));
    if (found >= 0) return unseen.splice(found, 1).length + i;
  }
  return 0;
}
function ownLines({ engine, prints }, fresh = []) {
  const unseen = prints.length > 0 ? [...prints] : printsOf(fresh);
  const lines = splitLines(engine).map(({ text }) => text);
  const runs = [[]];
  let diagram = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const length = takeEngineLine(lines, at, unseen);
    const closesDiagram = diagram && line.trim() === "```";
    diagram = diagram ? !closesDiagram : length > 0 && line.startsWith("```");
    if (length > 0 || closesDiagram || OWN_COMMENT.test(line)) runs.push([]);
    else runs.at(-1)?.push(line);
    at += Math.max(0, length - 1);
  }
  const [above = "", ...within] = runs.map(
    (run) => run.join("\n").replace(/^\s*\n/, "").trimEnd()
  );
  const stays = runs.length > 1 && !/^\W*(source|hash)\W/im.test(above);
  return { above: stays ? above : "", within: [stays ? "" : above, ...within].filter(Boolean).join("\n\n") };
}
function appendToNotes(notes, addition) {
  const part = notes || NOTES_HEADING;
  const joinsList = /^- /.test(addition) && /(^|\n)([-*] |## Notes).*\n?$/.test(toLf(part));
  return part + withLineEndsOf(part, `${/[\r\n]$/.test(part) ? "" : "\n"}${joinsList ? "" : "\n"}${addition}
`);
}
function composeMap(lines, before) {
  const { above = "", within = "" } = before ? ownLines(before, lines) : {};
  const stamp = [FORMAT_HEADER, `<!-- Generated: ${printsOf(lines).join("")} -->`];
  const engine = [...above ? [above, ""] : [], ...lines, "", ...stamp, "", ""].join("\n");
  const model = before ? before.engine + before.notes : "";
  const notes = before?.notes || withLineEndsOf(model, NOTES_HEADING);
  return {
    engine: withLineEndsOf(model, engine),
    notes: within ? appendToNotes(notes, within) : notes,
    moved: within !== ""
  };
}
export {
  appendToNotes,
  composeMap,
  ownLines,
  parseMap
};
