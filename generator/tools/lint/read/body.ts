import { memoizedBy } from '../../../base/common/memo.js';
import { codeBlocksByLine, isInside } from '../../../base/markdown/fences.js';
import { splitLines } from '../../../base/markdown/outline.js';
import type { Component } from './component.js';
import { lineAt } from './file.js';

export interface Fence {
  /** The word after the opening backticks. */
  label: string;
  /** Whether it holds anything but !`command` lines. */
  hasText: boolean;
}

export interface BodyLine {
  text: string;
  line: number;
  /** The code fence around it. */
  fence?: Fence;
  inComment: boolean;
}

function readBody({ text, bodyStart }: Component): BodyLine[] {
  const firstLine = lineAt(text, bodyStart);
  const lines = splitLines(text.slice(bodyStart)).map((line) => line.text);
  const codeBlocks = codeBlocksByLine(lines);
  let fence: Fence | undefined;
  let inComment = false;
  return lines.map((content, index) => {
    const block = codeBlocks[index];
    if (!block || block.first === index) fence = undefined;
    const opensComment = !fence && /^\s*<!--/.test(content);
    const line = { text: content, line: firstLine + index, fence, inComment: inComment || opensComment };
    inComment = line.inComment && !content.includes('-->');
    if (block?.first === index) fence = { label: block.label, hasText: false };
    else if (block && fence && isInside(block, index)) fence.hasText ||= !/^(!`[^`]+`)?$/.test(content.trim());
    return line;
  });
}

/** The lines after the front matter, each with the code fence or HTML comment that it stands in. */
export const bodyOf = memoizedBy(readBody);

/** The text with its code spans blanked, offsets kept. */
export const withoutCodeSpans = (text: string): string => text.replace(/`[^`]*`/g, (span) => ' '.repeat(span.length));
