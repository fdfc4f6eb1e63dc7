import { createRequire } from 'node:module';
import { NatureError } from '../project/errors.js';

/** Offsets count UTF-16 units of the text as given; `end` lies after the line end. */
export interface Span {
  line: number;
  start: number;
  end: number;
}

export interface Line extends Span {
  text: string;
  /** What a line inside a code fence holds. */
  code?: string;
}

export interface Section extends Span {
  /** 0 for what comes before the first heading. */
  depth: number;
  title: string;
  /** Where the heading's line ends. */
  bodyStart: number;
  /** The lines up to the next heading of any depth; those of code fences and comments are blank. */
  lines: Line[];
}

const parser = (): typeof import('mdast-util-from-markdown') =>
  createRequire(import.meta.url)('mdast-util-from-markdown');

// Only headings, fences and comments matter here. Without the rest, parsing is linear however the text nests.
const UNUSED = [
  ...['attention', 'autolink', 'blockQuote', 'characterEscape', 'characterReference', 'codeIndented', 'codeText'],
  ...['definition', 'htmlText', 'labelEnd', 'labelStartImage', 'labelStartLink', 'list', 'setextUnderline'],
];
// Keeps a stray tag from swallowing the headings below it; comments stay.
const maskTags = (text: string): string => text.replace(/<(?!!--)/g, '‹');

export function splitLines(text: string): Line[] {
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)]
    .filter(([whole]) => whole)
    .map(({ 0: whole, 1: content = '', index }, i) => ({
      text: content,
      line: i + 1,
      start: index,
      end: index + whole.length,
    }));
}

function refuseConflict(lines: Line[], file: string): void {
  const marker = lines.find((line) => /^(<{7}|>{7})( |$)/.test(line.text));
  if (!marker) return;
  throw new NatureError(
    'A merge conflict is left in the file.',
    'Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> markers.',
    { file, line: marker.line },
  );
}

/** Without the bold, italic or code marks that people put around a whole name. */
export const unmarked = (text: string): string =>
  text
    .trim()
    .replace(/^(\*{1,3}|_{1,3}|`)(.+?)\1$/, '$2')
    .trim();

/** The numbers of the lines inside code fences and comments. */
function hiddenLines(text: string, lines: Line[], file: string): Map<number, 'code' | 'html'> {
  // Most documents have no fence and only one-line comments, and need no parser.
  const comments = lines.filter((line) => line.text.trimStart().startsWith('<!--'));
  if (!/```|~~~/.test(text) && comments.every((line) => line.text.includes('-->'))) {
    return new Map(comments.map(({ line }) => [line, 'html']));
  }
  const hidden = new Map<number, 'code' | 'html'>();
  const { fromMarkdown } = parser();
  const blocks = fromMarkdown(maskTags(text), { extensions: [{ disable: { null: UNUSED } }] }).children;
  for (const { type, position } of blocks) {
    if ((type !== 'code' && type !== 'html') || !position) continue;
    const block = text.slice(position.start.offset, position.end.offset).trimEnd();
    const closed = type === 'html' ? block.includes('-->') : /[\r\n][ \t]*(```+|~~~+)$/.test(block);
    if (!closed && /^#{1,6} /m.test(block)) {
      const cause = `This ${type === 'html' ? 'comment' : 'code fence'} is never closed, and hides the headings below it.`;
      throw new NatureError(cause, 'Close it, or delete its opening mark.', { file, line: position.start.line });
    }
    for (let line = position.start.line; line <= position.end.line; line++) hidden.set(line, type);
  }
  return hidden;
}

function withoutEndComment(text: string): string {
  const at = text.trimEnd().endsWith('-->') ? text.lastIndexOf(' <!--') : -1;
  return at < 0 ? text : text.slice(0, at);
}

/** The document as a flat list of sections. A leftover merge conflict is refused. */
export function readOutline(text: string, file: string): Section[] {
  // Text pasted from a page or a word processor has no-break spaces.
  const lines = splitLines(text.replaceAll('\u00A0', ' '));
  refuseConflict(lines, file);
  const hidden = hiddenLines(text, lines, file);
  let section: Section = { depth: 0, title: '', line: 1, start: 0, bodyStart: 0, end: 0, lines: [] };
  const sections = [section];
  for (const line of lines) {
    // People also leave out the space after `##`, which a renderer would not forgive.
    const heading = hidden.has(line.line) ? null : /^ {0,3}(#{1,6}(?=\s)|#{2,6}(?=\p{L}))(.*)$/su.exec(line.text);
    if (heading) {
      const title = unmarked(
        (heading[2] ?? '')
          .trim()
          .replace(/\s#+$/, '')
          .replace(/<!--.*-->$/, ''),
      );
      const { start, end } = line;
      section = { depth: heading[1]?.length ?? 1, title, line: line.line, start, bodyStart: end, end, lines: [] };
      sections.push(section);
    } else {
      const kind = hidden.get(line.line);
      const code = kind === 'code' && !/^\s*(```|~~~)/.test(line.text) ? line.text : undefined;
      section.lines.push({ ...line, text: kind ? '' : withoutEndComment(line.text), code });
      section.end = line.end;
    }
  }
  return sections;
}
