import type { Project } from '../../base/project/root.js';
import { saveObject, secureObjects } from './objects.js';
import { type Obstacle, restore } from './restore.js';
import { type Change, hasContent, readContent } from './tree.js';

/**
 * Takes each path from its `after` back to its `before`. What lies there now is saved first, and `note` is told of it
 * before any file is touched, as the changes that would bring it back. What cannot be saved is left alone.
 */
export async function revert(project: Project, changes: Change[], note: (back: Change[]) => void): Promise<Obstacle[]> {
  const unsaved = changes.filter(({ after }) => after?.unread);
  const safe = changes.filter(({ after }) => !after?.unread);
  await secureObjects(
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
