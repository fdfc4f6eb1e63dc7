// The nesting of any text file, read from its indentation and headings alone, so that it works for every language.
import { sumOf } from '../../base/common/collections.js';
import { codeBlocksByLine } from '../../base/markdown/fences.js';

export interface NestedText {
  lines: string[];
  /** Indentation; headings are less than zero. Blank lines have none. */
  depths: (number | undefined)[];
  /** The line that each line stands under, or -1. */
  parents: number[];
}

const MARKDOWN_HEADING = /^#{1,6}(?= )/;
const SECTION_HEADING = /^\[+[^\]]+\]+\s*$/;
const HEADING_LEVELS = 7;
const COMMENT_OR_DECORATOR = /^\s*(\/\/|\/\*|\* |\*\/|\*$|#(?!if|el|endif|include|define)|@\w|--\s|;)/;
const CLOSER = /^\s*([)\]}>]|<\/|end\b|\/>)/;

export const isMarkdown = (path: string): boolean => /\.(mdx?|markdown)$/i.test(path);

export function readNesting(path: string, text: string): NestedText {
  const lines = text.replace(/\n$/, '').split('\n');
  const code = isMarkdown(path) ? codeBlocksByLine(lines) : undefined;
  const hasSections = /\.(toml|ini|cfg)$/i.test(path);
  const depths = lines.map((line, i) => {
    const level = code && !code[i] ? MARKDOWN_HEADING.exec(line)?.[0].length : undefined;
    if (level) return level - HEADING_LEVELS;
    if (hasSections && SECTION_HEADING.test(line)) return -1;
    const indentation = line.search(/\S/);
    return indentation < 0 ? undefined : indentation;
  });
  const open: number[] = [];
  const parents = depths.map((depth, i) => {
    if (depth === undefined) return -1;
    while (open.length > 0 && (depths[open.at(-1) ?? 0] ?? 0) >= depth) open.pop();
    open.push(i);
    return open.at(-2) ?? -1;
  });
  return { lines, depths, parents };
}

/** How many more brackets a line opens than it closes, strings aside. */
export function openedBrackets(line: string): number {
  const code = line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, '');
  return code.split(/[([{]/).length - code.split(/[)\]}]/).length;
}

/** A line's code and the comment that follows it. A comment's mark counts only after white space and outside strings. */
export function splitTrailingComment(line: string): [code: string, rest: string] {
  const [, code = line] = /^((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'])*?\S)\s+(?:\/\/|#|\/\*)/.exec(line) ?? [];
  return [code.trimEnd(), line.slice(code.trimEnd().length)];
}

/** The comma or the backslash that joins a line to the next, with the space before it. */
export const joinerOf = (line = ''): string => /,$| ?\\$/.exec(splitTrailingComment(line)[0])?.[0] ?? '';

/** A bracket closes a block only if the block opened one. After the last `case`, it is the switch's own. */
const closes = (line: string, block: string[]): boolean =>
  CLOSER.test(line) && (!/^\s*[)\]}]/.test(line) || sumOf(block, openedBrackets) > 0);

/** The line after the block that begins at `head`: after all that is nested below it, and after what closes it. */
export function blockEnd({ lines, depths }: NestedText, head: number): number {
  const depth = depths[head] ?? 0;
  let end = head + 1;
  for (let at = end; at < lines.length; at++) {
    const own = depths[at];
    if (own === undefined) continue;
    const line = lines[at] ?? '';
    const continues =
      own === depth && depth >= 0 && (line.trim() === '{' || (at > head + 1 && closes(line, lines.slice(head, at))));
    // `} else if (…) {` begins the next entry of a chain, when this entry began in the same way.
    const beginsNext = CLOSER.test(lines[head] ?? '');
    if (own <= depth && (!continues || beginsNext)) break;
    end = at + 1;
    if (continues && !/[([{]\s*$/.test(line)) break;
  }
  return end;
}

/** The first of the comments and decorators that stand directly above `head`. */
export function blockStart({ lines, depths }: NestedText, head: number): number {
  const depth = depths[head] ?? 0;
  let start = head;
  while (depth >= 0 && (depths[start - 1] ?? -1) >= depth && COMMENT_OR_DECORATOR.test(lines[start - 1] ?? '')) start--;
  return COMMENT_OR_DECORATOR.test(lines[head] ?? '') ? head : start;
}
