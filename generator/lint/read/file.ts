import type { DecodedText } from '../../project/encoding.js';
import type { Disk } from '../disk.js';
import type { Target } from '../model.js';

/** A target with its text, line ends untouched. */
export interface TextFile<Kind> extends Target<Kind>, DecodedText {
  disk: Disk;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
