import { type OutlinePart, rangeOf } from '../outline/model.js';
import { safeText } from './formatting.js';

const LINE_CHARACTERS = 400;
const IMPORTANT_WEIGHT = 4;
const OUTER_WEIGHT = 2;
const MOST_PARTS = 400;
const LEAST_RUN = 4;

/** The parts, most important first: long, exported and outer ones. A part never comes before the one that holds it. */
export function byImportance(parts: OutlinePart[]): OutlinePart[] {
  const scored: { part: OutlinePart; score: number }[] = [];
  const visit = (part: OutlinePart, parentScore: number, repeatPenalty: number, siblings: OutlinePart[]): void => {
    // Each repeat of a name among siblings counts for less: the hundredth `section.card` says nothing new.
    const score = Math.min(
      parentScore,
      ((part.end - part.start + 1) *
        (part.children.length > 0 || parts === siblings ? OUTER_WEIGHT : 1) *
        (part.important ? IMPORTANT_WEIGHT : 1)) /
        repeatPenalty,
    );
    scored.push({ part, score });
    visitAll(part.children, score);
  };
  const visitAll = (siblings: OutlinePart[], parentScore: number): void => {
    const seen = new Map<string, number>();
    for (const part of siblings) {
      const kind = part.name.replace(/\d+/g, '');
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      visit(part, parentScore, (seen.get(kind) ?? 1) ** 2, siblings);
    }
  };
  visitAll(parts, Number.POSITIVE_INFINITY);
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_PARTS)
    .map(({ part }) => part);
}

/** What a run of names may begin with: `Storage.` in `Storage.Ping`, `impl Flag for ` in `impl Flag for Color`. */
const prefixOf = (entry: string): string => /^[\w ]+[. ](?=[\w-]+ [\d-]+$)/.exec(entry)?.[0] ?? '';

/** Puts entries without a comment or children on shared lines. A prefix that several in a row have is written once. */
function sharedLines(entries: string[], indent: string): string[] {
  const lines: string[] = [];
  let label: string | undefined;
  for (const [at, entry] of entries.entries()) {
    const prefix = prefixOf(entry);
    const run = entries.slice(at, at + LEAST_RUN);
    const factored =
      prefix === label || (run.length === LEAST_RUN && run.every((other) => prefixOf(other) === prefix)) ? prefix : '';
    const text = entry.slice(factored.length);
    if (factored === label && (lines.at(-1)?.length ?? 0) < LINE_CHARACTERS) lines.push(`${lines.pop()}, ${text}`);
    else lines.push(`${indent}- ${factored && `${factored.trimEnd().replace(/\.$/, '')} … `}${text}`);
    label = factored;
  }
  return lines;
}

/** Of namespaces that hold nothing but each other and one class, only the innermost part is listed. */
function innermost(part: OutlinePart): OutlinePart {
  const [only, second] = part.children;
  return /^(module|namespace) /.test(part.name) && only?.children.length && !second ? innermost(only) : part;
}

/** A nested list of the `shown` parts. */
export function structureLines(
  parts: OutlinePart[],
  shown: Set<OutlinePart>,
  explained: Set<OutlinePart>,
  indent: string = '',
): string[] {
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
