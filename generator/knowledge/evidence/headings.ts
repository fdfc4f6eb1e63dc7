import { type CodeBlock, codeBlocksByLine } from '../../base/markdown/fences.js';

export interface Heading {
  title: string;
  /** From 1 for the outermost. */
  depth: number;
  line: number;
  /** The last line of its section, subsections included. */
  lastLine: number;
}

/** Markdown's `## Title` and AsciiDoc's `== Title`. */
const MARKED = /^ {0,3}(#{1,6}|={1,6})\s+(\S.*)/;
/** The characters that underline a title, in their usual order of depth. */
const UNDERLINES = '=-~^';
const UNDERLINE = /^([-=~^])\1{2,}\s*$/;
/** The title of a folded section. It counts as deeper than any other heading. */
const SUMMARY = /<summary>(.+?)<\/summary>/;
const SUMMARY_DEPTH = 7;
const LINE_CHARACTERS = 300;

const plainTitle = (title: string): string =>
  title
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/<[^<>]*>|\{[:#][^{}]*\}|\(click[^()]*\)|\*\*|\s#+$/g, '')
    .trim();

/** As `codeBlocksByLine`, for any document: AsciiDoc fences code with `----`, and reStructuredText underlines with `~~~~~`. */
export function documentCodeBlocks(lines: string[]): (CodeBlock | undefined)[] {
  const isAsciiDoc = lines.some((line) => /^\[source[,\]]/.test(line));
  return codeBlocksByLine(
    lines.map((line) => (isAsciiDoc && line === '----' ? '```' : /^~{5,}\s*$/.test(line) ? '' : line)),
  );
}

/** The headings of a document in Markdown, AsciiDoc or reStructuredText. A `title` in front matter is the first. */
export function readHeadings(text: string): Heading[] {
  const lines = text.split('\n').map((line) => line.slice(0, LINE_CHARACTERS));
  const codeBlocks = documentCodeBlocks(lines);
  const frontMatterEnd = lines[0] === '---' ? lines.indexOf('---', 1) : -1;
  const headingAt = (line: string, index: number): [title: string | undefined, depth: number] => {
    if (index <= frontMatterEnd) return [/^title: *["']?(.*?)["']?$/.exec(line)?.[1], 1];
    const [, marks = '', marked] = MARKED.exec(line) ?? [];
    if (marked) return [marked, marks.length];
    const underline = UNDERLINE.exec(lines[index + 1] ?? '')?.[1];
    const above = lines[index - 1] ?? '';
    const standsAlone = /^[^\s[.]/.test(line) && !UNDERLINE.test(line) && (!above.trim() || UNDERLINE.test(above));
    return underline && standsAlone
      ? [line, UNDERLINES.indexOf(underline) + 1]
      : [SUMMARY.exec(line)?.[1], SUMMARY_DEPTH];
  };
  const [headings, open]: [Heading[], Heading[]] = [[], []];
  for (const [index, line] of lines.entries()) {
    const [title, depth] = codeBlocks[index] ? [undefined, 0] : headingAt(line, index);
    if (!title) continue;
    while ((open.at(-1)?.depth ?? 0) >= depth) (open.pop() as Heading).lastLine = index;
    const heading = { title: plainTitle(title), depth, line: index + 1, lastLine: lines.length };
    headings.push(heading);
    open.push(heading);
  }
  return headings;
}
