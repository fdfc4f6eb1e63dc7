import { existsSync, rmSync } from 'node:fs';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { writeDocument } from '../../base/project/write.js';
import { anchorHere } from './anchors.js';
import { hasConflict } from './conflicts.js';
import { saveCopy } from './copies.js';
import { composeMap, linesByPeople, type MapDocument } from './document.js';
import { NOT_CHECKED_OUT, SOURCE_GONE } from './inspect.js';
import { textLinesOf } from './line-diff.js';
import { listedPartsDiffer } from './listed-parts.js';
import { type MapStatus, type MapTarget, targetOf } from './model.js';
import { readNotes, rewriteAnchors } from './notes.js';
import { renderMap } from './render.js';
import { loadSnapshot, removeSnapshot, saveSnapshot } from './snapshots.js';
import { findMap } from './status.js';
import type { StoredMap } from './store.js';

export interface MapUpdate extends MapStatus {
  /** The state before this update. `sections` are still those that had changed. */
  was: MapStatus['state'];
  action: 'written' | 'unchanged' | 'removed' | 'kept' | 'skipped' | 'refused';
  bytes: number;
}

/** Changes the Notes part, whose anchors already refer to the source's present `lines`. */
export type NotesEdit = (notes: string, lines: string[]) => string;

export interface UpdateOptions {
  edit?: NotesEdit;
  /** Rewrite the map only if its notes or its list of parts changed, and otherwise save an up-to-date copy. */
  keepDiffSmall?: boolean;
}

const flaggedIn = (notes: string, map: string): string[] =>
  readNotes(notes, map).flatMap(({ anchor, text }) => (anchor?.flagged ? text : []));

function removeMap(project: Project, map: string): void {
  if (project.readOnly) return;
  rmSync(resolveInside(project.root, map));
  removeSnapshot(project, map);
}

const hasTextByPeople = (document: MapDocument): boolean =>
  [document.notes.replace(/^.*/, ''), ...Object.values(linesByPeople(document))].some((text) => text.trim());

/** Writes one map anew, keeping what people wrote in it. Call it inside the project's lock. */
export async function updateMap(
  project: Project,
  wanted: MapTarget,
  all: StoredMap[],
  { edit, keepDiffSmall }: UpdateOptions = {},
): Promise<MapUpdate> {
  const { stored, status, moveAnchor } = await findMap(project, wanted, all);
  const untouched = { ...status, was: status.state, bytes: 0 };
  const before = stored?.content();
  if (before?.error) return { ...untouched, action: 'refused' };
  if (status.reason === NOT_CHECKED_OUT) return { ...untouched, action: 'kept' };
  if (keepDiffSmall && status.state === 'fresh') return { ...untouched, action: 'unchanged' };
  const conflicted = hasConflict(before?.decoded.text ?? '');
  const refusal = (why: string): MapUpdate => ({
    ...untouched,
    action: 'refused',
    reason: `${status.map}: Its merge conflict was not mended: ${why}.`,
  });
  if (before && status.reason === SOURCE_GONE) {
    if (conflicted && hasTextByPeople(before.document)) return refusal(`${SOURCE_GONE}. Save its notes, and delete it`);
    if (hasTextByPeople(before.document))
      return { ...untouched, action: 'kept', reason: `${SOURCE_GONE}; the map stays for its notes` };
    removeMap(project, status.map);
    return { ...untouched, action: 'removed' };
  }

  const { kind, source } = status;
  const rendered = await renderMap(project, status);
  if (conflicted && (rendered.skipped !== undefined || hasConflict(rendered.snapshot)))
    return refusal(
      `${source} is ${rendered.skipped ?? 'in conflict too'}. Mend that file, and run \`nature map\` again`,
    );
  if (rendered.skipped !== undefined) return { ...untouched, action: 'skipped', reason: rendered.skipped };
  const newName = stored && kind !== 'graph' && source !== stored.source ? targetOf(kind, source).map : undefined;
  const map = newName && !existsSync(resolveInside(project.root, newName)) ? newName : status.map;

  const composed = composeMap(rendered.lines, before?.document);
  const lines = textLinesOf(rendered.snapshot);
  let notes = moveAnchor ? rewriteAnchors(composed.notes, map, moveAnchor) : composed.notes;
  if (edit) notes = edit(notes, lines);
  if (edit && kind === 'file') notes = rewriteAnchors(notes, map, (anchor) => anchorHere(anchor, lines));
  const text = composed.generated + notes;
  const changed = map !== stored?.map || text !== before?.decoded.text;
  const flaggedNotes = flaggedIn(notes, map);

  if (keepDiffSmall && stored && before && source === stored.source) {
    const notesChanged = flaggedNotes.length !== flaggedIn(before.document.notes, map).length;
    const was = {
      generated: before.document.generated,
      snapshot: await loadSnapshot(project, stored, before.document.hash),
    };
    if (
      !notesChanged &&
      !(await listedPartsDiffer(status, was, { generated: composed.generated, snapshot: rendered.snapshot }))
    ) {
      saveCopy(project, stored, text);
      return { ...untouched, state: 'fresh', action: 'unchanged' };
    }
  }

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
    reason:
      (conflicted && 'its merge conflict is mended, with the notes of both sides; `git add` it') ||
      (composed.moved ? 'your lines in its generated part were moved to its Notes' : status.reason),
    flaggedNotes,
    action: changed ? 'written' : 'unchanged',
    bytes: Buffer.byteLength(text),
  };
}
