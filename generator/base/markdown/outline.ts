import { NatureError } from '../project/errors.js';
import { codeBlocksByLine, isInside } from './fences.js';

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
  /** Whether it opens or closes a code fence. */
  isFence?: boolean;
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

type Hidden = 'code' | 'fence' | 'comment';

/** What hides each line that is not prose. A fence in a comment opens nothing, and neither does a comment in a fence. */
function hiddenLines(lines: string[], file: string): (Hidden | undefined)[] {
  const hidden: (Hidden | undefined)[] = [];
  let [blocks, offset] = [codeBlocksByLine(lines), 0];
  for (let at = 0; at < lines.length; at = hidden.length) {
    const block = blocks[at - offset];
    if (!block && !/^\s*<!--/.test(lines[at] ?? '')) {
      hidden.push(undefined);
      continue;
    }
    let last = block ? block.last + offset : at;
    while (!block && last < lines.length - 1 && !lines[last]?.includes('-->')) last++;
    const closed = block ? block.closed : lines[last]?.includes('-->');
    if (!closed && lines.slice(at).some((line) => /^#{1,6} /.test(line))) {
      const cause = `This ${block ? 'code fence' : 'comment'} is never closed, and hides the headings below it.`;
      throw new NatureError(cause, 'Close it, or delete its opening mark.', { file, line: at + 1 });
    }
    for (let i = at; i <= last; i++) hidden.push(block ? (isInside(block, i - offset) ? 'code' : 'fence') : 'comment');
    if (!block && blocks[last - offset]) [blocks, offset] = [codeBlocksByLine(lines.slice(last + 1)), last + 1];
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
  const hidden = hiddenLines(
    lines.map((line) => line.text),
    file,
  );
  let section: Section = { depth: 0, title: '', line: 1, start: 0, bodyStart: 0, end: 0, lines: [] };
  const sections = [section];
  for (const line of lines) {
    // People also leave out the space after `##`, which a renderer would not forgive.
    const heading = hidden[line.line - 1] ? null : /^ {0,3}(#{1,6}(?=\s)|#{2,6}(?=\p{L}))(.*)$/su.exec(line.text);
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
      const kind = hidden[line.line - 1];
      const code = kind === 'code' ? line.text : undefined;
      section.lines.push({ ...line, text: kind ? '' : withoutEndComment(line.text), code, isFence: kind === 'fence' });
      section.end = line.end;
    }
  }
  return sections;
}
