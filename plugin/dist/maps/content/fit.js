import { isCode, languageOf } from "../../graph/languages.js";
import { codeSpan } from "../../markdown/values.js";
import { redactSecrets } from "../../project/secrets.js";
import { oneLine } from "../../project/text.js";
const LINE_OVERHEAD = 6;
const FRAME_BYTES = 90;
const NAME_CHARACTERS = 70;
const weightOf = (lines) => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + LINE_OVERHEAD, FRAME_BYTES);
function fitted(budgetBytes, most, render) {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (weightOf(render(middle)) <= budgetBytes) low = middle;
    else high = middle - 1;
  }
  return render(low);
}
const safeText = (text, limit = NAME_CHARACTERS) => oneLine(redactSecrets(text.slice(0, 2e3)), limit).replaceAll("<!--", "<!-");
const pathSpan = (path) => codeSpan(oneLine(path));
function listLine(label, entries, characters) {
  let used = 0;
  const shown = entries.filter((entry, i) => {
    used += entry.length + 2;
    return i === 0 || used <= characters;
  });
  const more = entries.length > shown.length ? ` and ${entries.length - shown.length} more` : "";
  return entries.length > 0 ? [`- ${label}: ${shown.join(", ")}${more}`] : [];
}
const section = (title, lines) => lines.length > 0 ? ["", `## ${title}`, ...lines] : [];
function tally(values) {
  const counts = /* @__PURE__ */ new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}
const withCounts = (counts, show = safeText) => counts.map(([name, count]) => `${show(name)} (${count})`);
function unreadLine(paths) {
  const unread = paths.filter((path) => isCode(path) && !languageOf(path)?.reader);
  return listLine(
    "Imports were not read for",
    withCounts(tally(unread.map((path) => languageOf(path)?.name ?? ""))),
    NAME_CHARACTERS * 2
  );
}
export {
  fitted,
  listLine,
  pathSpan,
  safeText,
  section,
  tally,
  unreadLine,
  weightOf,
  withCounts
};
