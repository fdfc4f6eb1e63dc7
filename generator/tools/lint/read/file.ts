import { LineCounter } from 'yaml';
import type { DecodedText } from '../../../base/project/encoding.js';
import type { Disk } from '../disk.js';
import type { Target } from '../model.js';

/** A target with its text, line ends untouched. */
export interface TextFile<Kind> extends Target<Kind>, DecodedText {
  disk: Disk;
}

/** For many look-ups in one text. */
export function lineFinder(text: string): (offset: number) => number {
  const counter = new LineCounter();
  counter.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) counter.addNewLine(index + 1);
  return (offset) => counter.linePos(offset).line;
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** A value as a word. A map or list is none, and converting one can throw. */
export const wordOf = (value: unknown): string => (typeof value === 'object' ? '' : String(value));
