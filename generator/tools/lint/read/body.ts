import { memoizedBy } from '../../../base/common/memo.js';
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
  let open: (Fence & { mark: string }) | undefined;
  let inComment = false;
  return splitLines(text.slice(bodyStart)).map(({ text: content, line: number }) => {
    const [, mark, label = ''] = /^\s*(`{3,}(?=[^`]|$)(?!.*`)|~{3,})\s*(\S*)/.exec(content) ?? [];
    const opensComment = !open && /^\s*<!--/.test(content);
    const line = { text: content, line: firstLine + number - 1, fence: open, inComment: inComment || opensComment };
    inComment = line.inComment && !content.includes('-->');
    if (mark && !open) open = { mark, label, hasText: false };
    else if (open && mark?.startsWith(open.mark) && !label) open = undefined;
    else if (open) open.hasText ||= !/^(!`[^`]+`)?$/.test(content.trim());
    return line;
  });
}

/** The lines after the front matter, each with what a reader would take to protect it. */
export const bodyOf = memoizedBy(readBody);

/** The text with its code spans blanked, offsets kept. */
export const withoutCodeSpans = (text: string): string => text.replace(/`[^`]*`/g, (span) => ' '.repeat(span.length));
