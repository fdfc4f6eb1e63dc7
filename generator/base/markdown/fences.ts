/** A fenced code block. Its lines are indexes into the lines that were searched, and include both fence lines. */
export interface CodeBlock {
  /** The word after the opening marks, such as `sh`. */
  label: string;
  first: number;
  /** The last line of the text, if the block is never closed. */
  last: number;
  closed: boolean;
}

// Any indentation counts, since a block may stand in a list. Backticks later on the line make it a code span instead.
const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})\s*(\S*)/;

/** For each line, the fenced code block that it belongs to. Only as many marks of the same kind, or more, close a block. */
export function codeBlocksByLine(lines: string[]): (CodeBlock | undefined)[] {
  let open: { block: CodeBlock; marks: string } | undefined;
  return lines.map((line, index) => {
    const [, marks, label = ''] = FENCE.exec(line) ?? [];
    if (!open) {
      if (marks) open = { block: { label, first: index, last: lines.length - 1, closed: false }, marks };
      return open?.block;
    }
    const { block } = open;
    if (marks?.startsWith(open.marks) && !label) {
      Object.assign(block, { last: index, closed: true });
      open = undefined;
    }
    return block;
  });
}

/** Whether the line at `index` is what the block holds, as opposed to one of its fence lines. */
export const isInside = (block: CodeBlock, index: number): boolean =>
  index > block.first && (index < block.last || !block.closed);
