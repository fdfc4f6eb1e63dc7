import type { Project } from '../../base/project/root.js';
import { copyObjectsFromGit, saveObject } from './objects.js';
import { type RestoreFailure, restore } from './restore.js';
import { type Change, hasContent, readContent } from './tree.js';

/**
 * Takes each path from its `after` back to its `before`. What lies there now is saved first, and `note` is told of it
 * before any file is touched, as the changes that would bring it back. What cannot be saved is left alone.
 */
export async function revert(
  project: Project,
  changes: Change[],
  note: (back: Change[]) => void,
): Promise<RestoreFailure[]> {
  const unsaved = changes.filter(({ after }) => after?.unread);
  const safe = changes.filter(({ after }) => !after?.unread);
  await copyObjectsFromGit(
    project,
    safe.map(({ before }) => before),
  );
  note(
    safe.map(({ path, before, after }) => {
      if (!hasContent(after)) return { path, before: after, after: before };
      const id = saveObject(project, readContent(project.root, path, after.kind), { flush: true });
      return { path, before: { ...after, id }, after: before };
    }),
  );
  const reason = 'it is too large or unreadable, so it could not be saved first';
  return [...unsaved.map(({ path }) => ({ path, reason })), ...restore(project, safe)];
}
