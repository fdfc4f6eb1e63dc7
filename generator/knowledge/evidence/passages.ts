import { documentCodeBlocks, type Heading, readHeadings } from './headings.js';

/** A paragraph or a list entry of a document, with its wrapped lines joined. */
export interface Passage {
  /** The text of each of its lines, the first of which is `line`. */
  parts: string[];
  line: number;
  listed: boolean;
  /** The nearest heading above it. */
  heading: string;
  headingLine: number;
}

const BULLET = /^\s*(?:[-*+]|\d{1,3}[.)、])\s+(?:\[[ x]\]\s+)?/;
const NOT_PROSE = /^\s*([-=~^]{3,}\s*$|\||<|\[[^\]]*\]:|!\[|\[!\[)/;
const LINE_CHARACTERS = 2000;

/**
 * The prose of a project's own document, without its code, tables and front matter. Unlike `readOutline`, this takes
 * any text as it is: a README with a merge conflict or in reStructuredText is still evidence.
 */
export function readPassages(text: string): Passage[] {
  const lines = text.split('\n').map((line) => line.slice(0, LINE_CHARACTERS).replace(/^\s*(> ?)+/, ''));
  const frontMatterEnd = lines[0] === '---' ? lines.indexOf('---', 1) : -1;
  const passages: Passage[] = [];
  const headings = new Map<number, Heading>(readHeadings(text).map((heading) => [heading.line, heading]));
  const codeBlocks = documentCodeBlocks(lines);
  let section = { heading: '', headingLine: 1 };
  let open: Passage | undefined;
  for (const [index, line] of lines.entries()) {
    const isCode = codeBlocks[index] || index <= frontMatterEnd;
    const heading = headings.get(index + 1);
    if (heading) section = { heading: heading.title, headingLine: heading.line };
    if (isCode || heading || !line.trim() || NOT_PROSE.test(line)) {
      open = undefined;
    } else if (open && !BULLET.test(line)) {
      open.parts.push(line.trim());
    } else if (BULLET.test(line) || !/^( {4}|\t)/.test(line)) {
      open = { parts: [line.replace(BULLET, '').trim()], line: index + 1, listed: BULLET.test(line), ...section };
      passages.push(open);
    }
  }
  return passages;
}
