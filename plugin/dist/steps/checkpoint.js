import { lstatSync } from "node:fs";
import { baseOf, inScope, matchesAtAnyDepth } from "../common/globs.js";
import { isGeneratedPath } from "../evidence/roles.js";
import { committedBlobs, headCommit, ignoredPaths } from "./git-view.js";
import { foldersAbove, onDisk } from "./names.js";
import { hasObject, saveObject } from "./objects.js";
import { hasContent, readContent, readTree } from "./tree.js";
import { identityOf, walk } from "./walk.js";
const MAX_COPIED_BYTES = 2 * 1024 * 1024 * 1024;
const SCOPE_FILES_COPIED = 200;
function copyFiles(project, tree, paths) {
  let budget = MAX_COPIED_BYTES;
  return paths.filter((path) => {
    const entry = tree.get(path);
    if (!hasContent(entry) || !entry.unread && hasObject(project, entry.id)) return false;
    const size = lstatSync(onDisk(project.root, path), { throwIfNoEntry: false })?.size;
    if (entry.unread || size === void 0 || size > budget) return true;
    budget -= size;
    tree.set(path, { ...entry, id: saveObject(project, readContent(project.root, path, entry.kind)) });
    return false;
  });
}
function walkAs(project, checkpoint, ignored, tracked = []) {
  return walk(project.root, {
    ignored,
    leftOut: new Map(checkpoint.leftOut),
    known: [...tracked, ...checkpoint.entries.filter(([, entry]) => hasContent(entry)).map(([path]) => path)],
    watched: checkpoint.watched,
    watchesFile: matchesAtAnyDepth(checkpoint.protectedPaths)
  });
}
const NOTHING = { entries: [], leftOut: [], watched: [], protectedPaths: [], unsaved: [] };
async function currentTree(project, checkpoint = NOTHING) {
  return readTree(project, walkAs(project, checkpoint, await ignoredPaths(project)).found);
}
async function takeCheckpoint(project, scope, protectedPaths) {
  const [ignored, blobs, head] = await Promise.all([
    ignoredPaths(project),
    committedBlobs(project),
    headCommit(project)
  ]);
  const guarded = protectedPaths.map(baseOf).filter((base) => !isGeneratedPath(`${base}/`));
  const watched = [...scope.map(baseOf), ...guarded];
  const { found, leftOut } = walkAs(project, { ...NOTHING, watched, protectedPaths }, ignored, [...blobs.keys()]);
  const tree = readTree(project, found);
  const paths = [...tree.keys()];
  const own = paths.filter(inScope(scope)).slice(0, SCOPE_FILES_COPIED);
  const notInGit = paths.filter((path) => tree.get(path)?.id !== blobs.get(path));
  const unsaved = copyFiles(project, tree, [.../* @__PURE__ */ new Set([...own, ...notInGit])]);
  return {
    head,
    entries: [...tree],
    leftOut: leftOut.map((path) => [path, identityOf(project.root, path)]),
    watched,
    protectedPaths,
    unsaved
  };
}
async function widenCheckpoint(project, checkpoint, scope) {
  const added = scope.map(baseOf).filter((base) => !checkpoint.watched.includes(base));
  if (added.length === 0) return checkpoint;
  const widened = { ...checkpoint, watched: [...checkpoint.watched, ...added] };
  const [covered, tree] = [await currentTree(project, checkpoint), await currentTree(project, widened)];
  const [leftOut, had] = [new Map(checkpoint.leftOut), new Map(checkpoint.entries)];
  const wasLeftOut = (path) => [path, ...foldersAbove(path)].some((above) => leftOut.has(above));
  const taken = new Map([...tree].filter(([path]) => wasLeftOut(path) && !covered.has(path) && !had.has(path)));
  const unsaved = copyFiles(project, taken, [...taken.keys()]);
  return { ...widened, entries: [...checkpoint.entries, ...taken], unsaved: [...checkpoint.unsaved, ...unsaved] };
}
export {
  currentTree,
  takeCheckpoint,
  widenCheckpoint
};
