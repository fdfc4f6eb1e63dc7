import { existsSync, rmSync } from 'node:fs';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { writeDocument } from '../../base/project/write.js';
import { anchorHere } from './anchors.js';
import { composeMap, type MapDocument, ownLines } from './document.js';
import { SOURCE_GONE } from './inspect.js';
import { linesOf } from './line-diff.js';
import { type MapStatus, type MapTarget, targetOf } from './model.js';
import { readNotes, rewriteAnchors } from './notes.js';
import { renderMap } from './render.js';
import { removeSnapshot, saveSnapshot } from './snapshots.js';
import { locate } from './status.js';
import type { StoredMap } from './store.js';

export interface MapUpdate extends MapStatus {
  /** The state before this update. `sections` are still those that had changed. */
  was: MapStatus['state'];
  action: 'written' | 'unchanged' | 'removed' | 'kept' | 'skipped' | 'refused';
  bytes: number;
}

/** Changes the Notes part, whose anchors already refer to the source's present `lines`. */
export type NotesEdit = (notes: string, lines: string[]) => string;

function removeMap(project: Project, map: string): void {
  if (project.readOnly) return;
  rmSync(resolveInside(project.root, map));
  removeSnapshot(project, map);
}

const hasOwnText = (document: MapDocument): boolean =>
  [document.notes.replace(/^.*/, ''), ...Object.values(ownLines(document))].some((text) => text.trim());

/** Writes one map anew, keeping what people wrote in it. Call it inside the project's lock. */
export async function updateMap(
  project: Project,
  wanted: MapTarget,
  all: StoredMap[],
  edit?: NotesEdit,
): Promise<MapUpdate> {
  const { stored, status, follow } = await locate(project, wanted, all);
  const untouched = { ...status, was: status.state, bytes: 0 };
  const before = stored?.content();
  if (before?.error) return { ...untouched, action: 'refused' };
  if (before && status.reason === SOURCE_GONE) {
    if (hasOwnText(before.document))
      return { ...untouched, action: 'kept', reason: `${SOURCE_GONE}; the map stays for its notes` };
    removeMap(project, status.map);
    return { ...untouched, action: 'removed' };
  }

  const { kind, source } = status;
  const rendered = await renderMap(project, status);
  if (rendered.skipped !== undefined) return { ...untouched, action: 'skipped', reason: rendered.skipped };
  const newName = stored && kind !== 'graph' && source !== stored.source ? targetOf(kind, source).map : undefined;
  const map = newName && !existsSync(resolveInside(project.root, newName)) ? newName : status.map;

  const composed = composeMap(rendered.lines, before?.document);
  const lines = linesOf(rendered.snapshot);
  let notes = follow ? rewriteAnchors(composed.notes, map, follow) : composed.notes;
  if (edit) notes = edit(notes, lines);
  if (edit && kind === 'file') notes = rewriteAnchors(notes, map, (anchor) => anchorHere(anchor, lines));
  const text = composed.engine + notes;
  const changed = map !== stored?.map || text !== before?.decoded.text;

  try {
    if (changed && !project.readOnly) writeDocument(project.root, map, text, before?.decoded);
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return { ...untouched, action: 'refused', reason: `${map}: ${error.message} ${error.remedy}` };
  }
  if (!project.readOnly) saveSnapshot(project, map, rendered.snapshot);
  if (stored && map !== stored.map) removeMap(project, stored.map);
  return {
    ...untouched,
    map,
    state: 'fresh',
    reason: composed.moved ? 'lines that were added to its generated part moved to its Notes' : status.reason,
    flaggedNotes: readNotes(notes, map)
      .filter(({ anchor }) => anchor?.flagged)
      .map((note) => note.text),
    action: changed ? 'written' : 'unchanged',
    bytes: Buffer.byteLength(text),
  };
}
