import { rangeOf } from "../outline/model.js";
import { safeText } from "./fit.js";
const LINE_CHARACTERS = 400;
const PROMINENCE = 4;
const MOST_PARTS = 400;
function byImportance(parts) {
  const scored = [];
  const visit = (part, ceiling, rivals) => {
    const score = Math.min(ceiling, (part.end - part.start + 1) * (part.prominent ? PROMINENCE : 1) / rivals);
    scored.push({ part, score });
    visitAll(part.children, score);
  };
  const visitAll = (siblings, ceiling) => {
    const seen = /* @__PURE__ */ new Map();
    for (const part of siblings) {
      const kind = part.name.replace(/\d+/g, "");
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      visit(part, ceiling, (seen.get(kind) ?? 1) ** 2);
    }
  };
  visitAll(parts, Number.POSITIVE_INFINITY);
  return scored.sort((a, b) => b.score - a.score).slice(0, MOST_PARTS).map(({ part }) => part);
}
function structureLines(parts, shown, explained, indent = "") {
  const lines = [];
  let sharing = false;
  for (const part of parts.filter((one) => shown.has(one))) {
    let inner = part;
    while (inner.children.length === 1 && /^(module|namespace) /.test(inner.name) && inner.children[0]?.children.length)
      inner = inner.children[0];
    const entry = `${safeText(inner.name)} ${rangeOf(inner)}`;
    const remark = explained.has(inner) && inner.remark ? `: ${safeText(inner.remark, LINE_CHARACTERS)}` : "";
    const children = structureLines(inner.children, shown, explained, `${indent}  `);
    const plain = !remark && children.length === 0;
    if (plain && sharing && (lines.at(-1)?.length ?? 0) < LINE_CHARACTERS) lines.push(`${lines.pop()}, ${entry}`);
    else lines.push(`${indent}- ${entry}${remark}`, ...children);
    sharing = plain;
  }
  return lines;
}
export {
  byImportance,
  structureLines
};
