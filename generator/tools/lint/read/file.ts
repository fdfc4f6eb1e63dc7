import { LineCounter } from 'yaml';
import type { DecodedText } from '../../../base/project/encoding.js';
import type { Disk } from '../disk.js';
import type { Target } from '../model.js';

/** A target with its text, line ends untouched. */
export interface TextFile<Kind> extends Target<Kind>, DecodedText {
  disk: Disk;
}

/** Gives the line number of an offset. Quicker than `lineAt` for many look-ups in one text. */
export function offsetToLine(text: string): (offset: number) => number {
  const counter = new LineCounter();
  counter.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) counter.addNewLine(index + 1);
  return (offset) => counter.linePos(offset).line;
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** A value as a string; empty for a map or a list, since converting one from a user's file can throw. */
export const scalarText = (value: unknown): string => (typeof value === 'object' ? '' : String(value));
