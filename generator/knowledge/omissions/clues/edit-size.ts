import { memoizedBy } from '../../../base/common/memo.js';
import type { Edit, Line } from '../edits.js';
import { keysIn } from '../names.js';

const keysOfLines = (lines: Line[]): Set<string> => keysIn(lines.map(({ text }) => text).join('\n'));

/** The keys of the names that an edit brings into its file, and of those that it takes out. */
export const changedKeys = memoizedBy((edit: Edit) => {
  const was = edit.added.length > 0 ? keysIn(edit.before) : new Set();
  const is = edit.removed.length > 0 ? keysIn(edit.after) : new Set();
  return {
    gained: new Set([...keysOfLines(edit.added)].filter((key) => !was.has(key))),
    lost: new Set([...keysOfLines(edit.removed)].filter((key) => !is.has(key))),
    touched: keysOfLines([...edit.added, ...edit.removed]),
  };
});

/** A one-line fix needs a test or a doc page less often than a new function does. */
export const sizeFeatures = (edit: Edit): { addedLines: number; newNames: number } => ({
  addedLines: Math.log1p(edit.added.length),
  newNames: Math.log1p(changedKeys(edit).gained.size),
});
