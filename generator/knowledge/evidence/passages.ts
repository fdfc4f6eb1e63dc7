import { codeBlocksByLine } from '../../base/markdown/fences.js';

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

const HEADING = /^ {0,3}#{1,6}\s+(.*)/;
const UNDERLINE = /^(={3,}|-{3,})\s*$/;
const BULLET = /^\s*(?:[-*+]|\d{1,3}[.)、])\s+(?:\[[ x]\]\s+)?/;
const NOT_PROSE = /^\s*(\||<|\[[^\]]*\]:|!\[|\[!\[)/;
const LINE_CHARACTERS = 2000;

/**
 * The prose of a project's own document, without its code, tables and front matter. Unlike `readOutline`, this takes
 * any text as it is: a README with a merge conflict or in reStructuredText is still evidence.
 */
export function readPassages(text: string): Passage[] {
  const lines = text.split('\n').map((line) => line.slice(0, LINE_CHARACTERS).replace(/^\s*(> ?)+/, ''));
  const frontMatterEnd = lines[0] === '---' ? lines.indexOf('---', 1) : -1;
  const passages: Passage[] = [];
  let section = { heading: '', headingLine: 1 };
  let open: Passage | undefined;
  const codeBlocks = codeBlocksByLine(lines);
  for (const [index, line] of lines.entries()) {
    const code = codeBlocks[index] || index <= frontMatterEnd;
    const heading = HEADING.exec(line)?.[1] ?? (!open && UNDERLINE.test(lines[index + 1] ?? '') ? line : '');
    if (!code && heading) section = { heading: heading.trim(), headingLine: index + 1 };
    if (code || heading || !line.trim() || UNDERLINE.test(line) || NOT_PROSE.test(line)) {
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
