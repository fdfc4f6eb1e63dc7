import { oneLine } from "../project/text.js";
const LINE_CHARACTERS = 500;
const TITLE_CHARACTERS = 200;
const LEADING_SHARE = 0.7;
function render({ title, lines, source }, count) {
  const cut = lines.length - count;
  const more = cut > 0 ? [`(${cut} more${source ? ` in ${oneLine(source, TITLE_CHARACTERS)}` : ""})`] : [];
  const shown = lines.slice(0, count).map((line) => oneLine(line, LINE_CHARACTERS));
  return `${[oneLine(title, TITLE_CHARACTERS), ...shown, ...more].join("\n")}

`;
}
function fitParts(parts, bytes) {
  const shown = /* @__PURE__ */ new Map();
  let used = 0;
  const show = (part, count, limit) => {
    if (count > part.lines.length) return false;
    const text = render(part, count);
    const total = used - Buffer.byteLength(shown.get(part)?.text ?? "") + Buffer.byteLength(text);
    if (total > limit) return false;
    used = total;
    shown.set(part, { count, text });
    return true;
  };
  const fill = (list, limit) => {
    let growing = list.filter((part) => shown.has(part) || show(part, 0, limit));
    while (growing.length > 0) growing = growing.filter((part) => show(part, (shown.get(part)?.count ?? 0) + 1, limit));
  };
  fill(
    parts.filter(({ leading }) => leading),
    bytes * LEADING_SHARE
  );
  fill(
    parts.filter(({ optional }) => !optional),
    bytes
  );
  for (const part of parts.filter(({ optional }) => optional)) show(part, part.lines.length, bytes);
  return parts.map((part) => shown.get(part)?.text ?? "").join("");
}
export {
  fitParts
};
