import { unique } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { compareText } from '../../base/common/text.js';
import type { RestoreFailure } from '../checkpoints/restore.js';
import { type Change, hasContent, isFileChange } from '../checkpoints/tree.js';

/** What an undo or a redo did; in a dry run, what it would do. */
export interface UndoResult {
  label: string;
  restored: string[];
  removed: string[];
  notRestored: RestoreFailure[];
  /** Files of which a plain copy is kept, since they may hold the user's own work. */
  kept: string[];
  /** The folder with those copies. */
  keptIn?: string;
  notes: string[];
}

export function summarize(label: string, changes: Change[], notRestored: RestoreFailure[]): UndoResult {
  const failed = new Set(notRestored.map(({ path }) => path));
  const done = changes.filter((change) => isFileChange(change) && !failed.has(change.path));
  const paths = (remains: boolean): string[] =>
    unique(done.filter(({ before }) => hasContent(before) === remains).map(({ path }) => path)).sort(compareText);
  return { label, restored: paths(true), removed: paths(false), notRestored, kept: [], notes: [] };
}

/** A note that names some files; none when there are no files. */
export const noteOn = (what: string, paths: string[]): string[] =>
  paths.length > 0 ? [`${what}: ${someOf(unique(paths))}.`] : [];
