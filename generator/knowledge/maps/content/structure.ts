import { type Part, rangeOf } from '../outline/model.js';
import { safeText } from './fit.js';

const LINE_CHARACTERS = 400;
const PROMINENCE = 4;
const OUTER_WEIGHT = 2;
const MOST_PARTS = 400;
const LEAST_RUN = 4;

/** Parts in the order in which they earn their place. A part never comes before the one that holds it. */
export function byImportance(parts: Part[]): Part[] {
  const scored: { part: Part; score: number }[] = [];
  const visit = (part: Part, ceiling: number, rivals: number, siblings: Part[]): void => {
    // The hundredth `section.card` says nothing new.
    const score = Math.min(
      ceiling,
      ((part.end - part.start + 1) *
        (part.children.length > 0 || parts === siblings ? OUTER_WEIGHT : 1) *
        (part.prominent ? PROMINENCE : 1)) /
        rivals,
    );
    scored.push({ part, score });
    visitAll(part.children, score);
  };
  const visitAll = (siblings: Part[], ceiling: number): void => {
    const seen = new Map<string, number>();
    for (const part of siblings) {
      const kind = part.name.replace(/\d+/g, '');
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      visit(part, ceiling, (seen.get(kind) ?? 1) ** 2, siblings);
    }
  };
  visitAll(parts, Number.POSITIVE_INFINITY);
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_PARTS)
    .map(({ part }) => part);
}

/** What a run of names may begin with: `Storage.` in `Storage.Ping`, `impl Flag for ` in `impl Flag for Color`. */
const stemOf = (entry: string): string => /^[\w ]+[. ](?=[\w-]+ [\d-]+$)/.exec(entry)?.[0] ?? '';

/** Entries that have nothing more to say share lines, and a run of them says its common stem once. */
function sharedLines(entries: string[], indent: string): string[] {
  const lines: string[] = [];
  let label: string | undefined;
  for (const [at, entry] of entries.entries()) {
    const stem = stemOf(entry);
    const run = entries.slice(at, at + LEAST_RUN);
    const factored =
      stem === label || (run.length === LEAST_RUN && run.every((other) => stemOf(other) === stem)) ? stem : '';
    const text = entry.slice(factored.length);
    if (factored === label && (lines.at(-1)?.length ?? 0) < LINE_CHARACTERS) lines.push(`${lines.pop()}, ${text}`);
    else lines.push(`${indent}- ${factored && `${factored.trimEnd().replace(/\.$/, '')} … `}${text}`);
    label = factored;
  }
  return lines;
}

/** A chain of namespaces around one class is told once. */
function innermost(part: Part): Part {
  const [only, second] = part.children;
  return /^(module|namespace) /.test(part.name) && only?.children.length && !second ? innermost(only) : part;
}

/** A nested list of the `shown` parts. */
export function structureLines(parts: Part[], shown: Set<Part>, explained: Set<Part>, indent: string = ''): string[] {
  const [lines, plain] = [[] as string[], [] as string[]];
  for (const part of parts.filter((one) => shown.has(one)).map(innermost)) {
    const entry = `${safeText(part.name)} ${rangeOf(part)}`;
    const remark = explained.has(part) && part.remark ? `: ${safeText(part.remark, LINE_CHARACTERS)}` : '';
    const children = structureLines(part.children, shown, explained, `${indent}  `);
    if (remark || children.length > 0)
      lines.push(...sharedLines(plain.splice(0), indent), `${indent}- ${entry}${remark}`, ...children);
    else plain.push(entry);
  }
  return [...lines, ...sharedLines(plain, indent)];
}
