import { existsSync, rmSync } from "node:fs";
import { NatureError } from "../project/errors.js";
import { resolveInside } from "../project/paths.js";
import { writeDocument } from "../project/write.js";
import { anchorHere } from "./anchors.js";
import { composeMap, ownLines } from "./document.js";
import { SOURCE_GONE } from "./inspect.js";
import { linesOf } from "./line-diff.js";
import { targetOf } from "./model.js";
import { readNotes, rewriteAnchors } from "./notes.js";
import { renderMap } from "./render.js";
import { removeSnapshot, saveSnapshot } from "./snapshots.js";
import { locate } from "./status.js";
function reanchored(notes, map, move) {
  const found = readNotes(notes, map);
  return rewriteAnchors(
    notes,
    found,
    found.map(({ anchor }) => anchor && move(anchor))
  );
}
function removeMap(project, map) {
  if (project.readOnly) return;
  rmSync(resolveInside(project.root, map));
  removeSnapshot(project, map);
}
const hasOwnText = (document) => [document.notes.replace(/^.*/, ""), ...Object.values(ownLines(document))].some((text) => text.trim());
async function updateMap(project, wanted, all, edit) {
  const { stored, status, follow } = await locate(project, wanted, all);
  const untouched = { ...status, was: status.state, bytes: 0 };
  const before = stored?.content();
  if (before?.error) return { ...untouched, action: "refused" };
  if (before && status.reason === SOURCE_GONE) {
    if (hasOwnText(before.document))
      return { ...untouched, action: "kept", reason: `${SOURCE_GONE}; the map stays for its notes` };
    removeMap(project, status.map);
    return { ...untouched, action: "removed" };
  }
  const { kind, source } = status;
  const rendered = await renderMap(project, status);
  if (rendered.skipped !== void 0) return { ...untouched, action: "skipped", reason: rendered.skipped };
  const newName = stored && kind !== "graph" && source !== stored.source ? targetOf(kind, source).map : void 0;
  const map = newName && !existsSync(resolveInside(project.root, newName)) ? newName : status.map;
  const composed = composeMap(rendered.lines, before?.document);
  const lines = linesOf(rendered.snapshot);
  let notes = follow ? reanchored(composed.notes, map, follow) : composed.notes;
  if (edit) notes = edit(notes, lines);
  if (edit && kind === "file") notes = reanchored(notes, map, (anchor) => anchorHere(anchor, lines));
  const text = composed.engine + notes;
  const changed = map !== stored?.map || text !== before?.decoded.text;
  try {
    if (changed && !project.readOnly) writeDocument(project.root, map, text, before?.decoded);
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return { ...untouched, action: "refused", reason: `${map}: ${error.message} ${error.remedy}` };
  }
  if (!project.readOnly) saveSnapshot(project, map, rendered.snapshot);
  if (stored && map !== stored.map) removeMap(project, stored.map);
  return {
    ...untouched,
    map,
    state: "fresh",
    reason: composed.moved ? "lines that were added to its generated part moved to its Notes" : status.reason,
    flaggedNotes: readNotes(notes, map).filter(({ anchor }) => anchor?.flagged).map((note) => note.text),
    action: changed ? "written" : "unchanged",
    bytes: Buffer.byteLength(text)
  };
}
export {
  updateMap
};
