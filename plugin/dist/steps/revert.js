import { saveObject, secureObjects } from "./objects.js";
import { restore } from "./restore.js";
import { hasContent, readContent } from "./tree.js";
async function revert(project, changes, note) {
  const unsaved = changes.filter(({ after }) => after?.unread);
  const safe = changes.filter(({ after }) => !after?.unread);
  await secureObjects(
    project,
    safe.map(({ before }) => before)
  );
  note(
    safe.map(({ path, before, after }) => {
      if (!hasContent(after)) return { path, before: after, after: before };
      const id = saveObject(project, readContent(project.root, path, after.kind), { flush: true });
      return { path, before: { ...after, id }, after: before };
    })
  );
  const reason = "it is too large or unreadable, so it could not be saved first";
  return [...unsaved.map(({ path }) => ({ path, reason })), ...restore(project, safe)];
}
export {
  revert
};
