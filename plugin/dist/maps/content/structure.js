import { rangeOf } from "../outline/model.js";
import { safeText } from "./fit.js";
const LINE_CHARACTERS = 400;
const PROMINENCE = 4;
const OUTER_WEIGHT = 2;
const MOST_PARTS = 400;
const LEAST_RUN = 4;
function byImportance(parts) {
  const scored = [];
  const visit = (part, ceiling, rivals, siblings) => {
    const score = Math.min(
      ceiling,
      (part.end - part.start + 1) * (part.children.length > 0 || parts === siblings ? OUTER_WEIGHT : 1) * (part.prominent ? PROMINENCE : 1) / rivals
    );
    scored.push({ part, score });
    visitAll(part.children, score);
  };
  const visitAll = (siblings, ceiling) => {
    const seen = /* @__PURE__ */ new Map();
    for (const part of siblings) {
      const kind = part.name.replace(/\d+/g, "");
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      visit(part, ceiling, (seen.get(kind) ?? 1) ** 2, siblings);
    }
  };
  visitAll(parts, Number.POSITIVE_INFINITY);
  return scored.sort((a, b) => b.score - a.score).slice(0, MOST_PARTS).map(({ part }) => part);
}
const stemOf = (entry) => /^[\w ]+[. ](?=[\w-]+ [\d-]+$)/.exec(entry)?.[0] ?? "";
function sharedLines(entries, indent) {
  const lines = [];
  let label;
  for (const [at, entry] of entries.entries()) {
    const stem = stemOf(entry);
    const run = entries.slice(at, at + LEAST_RUN);
    const factored = stem === label || run.length === LEAST_RUN && run.every((other) => stemOf(other) === stem) ? stem : "";
    const text = entry.slice(factored.length);
    if (factored === label && (lines.at(-1)?.length ?? 0) < LINE_CHARACTERS) lines.push(`${lines.pop()}, ${text}`);
    else lines.push(`${indent}- ${factored && `${factored.trimEnd().replace(/\.$/, "")} … `}${text}`);
    label = factored;
  }
  return lines;
}
function innermost(part) {
  const [only, second] = part.children;
  return /^(module|namespace) /.test(part.name) && only?.children.length && !second ? innermost(only) : part;
}
function structureLines(parts, shown, explained, indent = "") {
  const [lines, plain] = [[], []];
  for (const part of parts.filter((one) => shown.has(one)).map(innermost)) {
    const entry = `${safeText(part.name)} ${rangeOf(part)}`;
    const remark = explained.has(part) && part.remark ? `: ${safeText(part.remark, LINE_CHARACTERS)}` : "";
    const children = structureLines(part.children, shown, explained, `${indent}  `);
    if (remark || children.length > 0)
      lines.push(...sharedLines(plain.splice(0), indent), `${indent}- ${entry}${remark}`, ...children);
    else plain.push(entry);
  }
  return [...lines, ...sharedLines(plain, indent)];
}
export {
  byImportance,
  structureLines
};
