import { codeBlocksByLine } from '../../../base/markdown/fences.js';
import { nest, type OutlinePart } from './model.js';

const HEAD_CHARACTERS = 200;

/** Headings, each reaching to the next of its rank. `heading` gives the marks and the title. */
export function outlineHeadings(text: string, heading: RegExp): OutlinePart[] {
  const lines = text.trimEnd().split('\n');
  const [parts, open] = [[] as OutlinePart[], [] as { rank: number; part: OutlinePart }[]];
  const codeBlocks = codeBlocksByLine(lines);
  for (const [at, line] of lines.entries()) {
    const [, marks, name] = (codeBlocks[at] ? null : heading.exec(line.slice(0, HEAD_CHARACTERS))) ?? [];
    if (!marks || !name) continue;
    while ((open.at(-1)?.rank ?? 0) >= marks.length) (open.pop() as (typeof open)[0]).part.end = at;
    const part = { name, start: at + 1, end: lines.length, important: true, children: [] };
    parts.push(part);
    open.push({ rank: marks.length, part });
  }
  return nest(parts);
}
