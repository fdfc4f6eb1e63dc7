import { type Part, rangeOf } from '../outline/model.js';
import { safeText } from './fit.js';

const LINE_CHARACTERS = 400;
const PROMINENCE = 4;
const MOST_PARTS = 400;

/** Parts in the order in which they earn their place. A part never comes before the one that holds it. */
export function byImportance(parts: Part[]): Part[] {
  const scored: { part: Part; score: number }[] = [];
  const visit = (part: Part, ceiling: number, rivals: number): void => {
    // The hundredth `section.card` says nothing new.
    const score = Math.min(ceiling, ((part.end - part.start + 1) * (part.prominent ? PROMINENCE : 1)) / rivals);
    scored.push({ part, score });
    visitAll(part.children, score);
  };
  const visitAll = (siblings: Part[], ceiling: number): void => {
    const seen = new Map<string, number>();
    for (const part of siblings) {
      const kind = part.name.replace(/\d+/g, '');
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      visit(part, ceiling, (seen.get(kind) ?? 1) ** 2);
    }
  };
  visitAll(parts, Number.POSITIVE_INFINITY);
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_PARTS)
    .map(({ part }) => part);
}

/** A nested list of the `shown` parts. Neighbours with nothing more to say share a line. */
export function structureLines(parts: Part[], shown: Set<Part>, explained: Set<Part>, indent: string = ''): string[] {
  const lines: string[] = [];
  let sharing = false;
  for (const part of parts.filter((one) => shown.has(one))) {
    // A chain of namespaces around one class is told once.
    let inner = part;
    while (inner.children.length === 1 && /^(module|namespace) /.test(inner.name) && inner.children[0]?.children.length)
      inner = inner.children[0];
    const entry = `${safeText(inner.name)} ${rangeOf(inner)}`;
    const remark = explained.has(inner) && inner.remark ? `: ${safeText(inner.remark, LINE_CHARACTERS)}` : '';
    const children = structureLines(inner.children, shown, explained, `${indent}  `);
    const plain = !remark && children.length === 0;
    if (plain && sharing && (lines.at(-1)?.length ?? 0) < LINE_CHARACTERS) lines.push(`${lines.pop()}, ${entry}`);
    else lines.push(`${indent}- ${entry}${remark}`, ...children);
    sharing = plain;
  }
  return lines;
}
