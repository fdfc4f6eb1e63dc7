import type { Project } from '../../base/project/root.js';
import { saveEntry } from './objects.js';
import { type RestoreFailure, restore } from './restore.js';
import type { Change } from './tree.js';

/**
 * Changes each path from `after` back to `before`. What is there now is saved first, and before any file is touched
 * `onSaved` gets the opposite changes, which would bring it back. A file that cannot be saved is left alone.
 */
export function revert(project: Project, changes: Change[], onSaved: (opposite: Change[]) => void): RestoreFailure[] {
  const unsaved = changes.filter(({ after }) => after?.unread);
  const safe = changes.filter(({ after }) => !after?.unread);
  onSaved(
    safe.map(({ path, before, after }) => ({
      path,
      before: after && saveEntry(project, path, after, { flush: true }),
      after: before,
    })),
  );
  const reason = 'it is too large or unreadable, so it could not be saved first';
  return [...unsaved.map(({ path }) => ({ path, reason })), ...restore(project, safe)];
}
