import type { DecodedText } from '../../base/project/encoding.js';

export interface Todo {
  path: string;
  /** In the file as the scaffold leaves it. */
  line: number | null;
  reason: string;
}

export interface PlannedFile {
  path: string;
  /** Undefined for a new file. */
  before?: string;
  /** The text to write, with the encoding of the file that it replaces or was copied from. */
  after: DecodedText;
  executable?: boolean;
}

/** What one place of a recipe comes to. */
export interface Planned {
  file?: PlannedFile;
  todo: Todo[];
}
