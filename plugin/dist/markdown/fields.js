const MARKER = /^\s*(?:[-*+–—]\s+|[•·◦▪]\s*|\d{1,4}(?:[.)]\s+|、))?/;
const LABEL = new RegExp("^[*_]{0,3}(\\p{L}[\\p{L}\\p{N} \\u00A0_-]{0,30}?)[*_]{0,3}\\s?[:：](?:[*_]{1,3}(?=\\s|$))?\\s*", "u");
const RULE = /^\s*([-*_=])\1{2,}\s*$/;
const toKey = (label) => label.toLowerCase().replace(/[\s_-]+/g, " ").trim();
const indentOf = (text) => (/^\s*/.exec(text)?.[0] ?? "").replaceAll("	", "    ").length;
function readItems(lines, opensItem = () => false) {
  const items = [];
  let open;
  for (const { text: raw, ...span } of lines) {
    const marker = MARKER.exec(raw)?.[0] ?? "";
    const text = raw.slice(marker.length).trim();
    const bulleted = marker.trim() !== "";
    const parent = items.at(-1);
    if (!text || RULE.test(raw)) {
      open = void 0;
    } else if (bulleted || opensItem(text)) {
      open = { ...span, text, marker, children: [] };
      const deeper = parent && (indentOf(marker) > indentOf(parent.marker) + 1 || !parent.marker.trim());
      const continues = parent && !bulleted && parent.marker.trim() && indentOf(marker) > indentOf(parent.marker);
      if (continues) open = extend(parent.children.at(-1) ?? parent, parent, text, span.end);
      else if (parent && deeper && bulleted) {
        parent.children.push(open);
        parent.end = span.end;
      } else items.push(open);
    } else if (open && parent) {
      extend(open, parent, text, span.end);
    }
  }
  return items;
}
function extend(item, parent, text, end) {
  item.text += ` ${text}`;
  item.end = end;
  parent.end = end;
  return item;
}
function readFields(lines, known = []) {
  const isKnown = (text) => known.includes(toKey(LABEL.exec(text)?.[1] ?? ""));
  const first = lines[0]?.line ?? 0;
  const items = readItems(lines, isKnown).flatMap((item) => {
    const at = item.marker.trim() ? -1 : item.children.findIndex(({ text }) => isKnown(text));
    if (at < 0) return [item];
    return [
      { ...item, children: item.children.slice(0, at), end: item.children[at]?.start ?? item.end },
      ...item.children.slice(at)
    ];
  });
  return items.flatMap((item) => {
    const label = LABEL.exec(item.text);
    if (!label) return [];
    const ownEnd = item.children[0]?.start ?? item.end;
    let last = lines[item.line - first];
    for (let i = item.line - first; (lines[i]?.start ?? ownEnd) < ownEnd; i++)
      if (lines[i]?.text.trim()) last = lines[i];
    const valueEnd = last ? last.start + last.text.trimEnd().length : ownEnd;
    const valueStart = Math.min(item.start + item.marker.length + label[0].length, valueEnd);
    return [{ ...item, key: toKey(label[1] ?? ""), value: item.text.slice(label[0].length), valueStart, valueEnd }];
  });
}
export {
  readFields,
  readItems
};
