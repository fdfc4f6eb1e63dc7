import { oneLine } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { describeError } from '../../base/project/errors.js';
import { readSource, type Source } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { anchorHere, anchorMover } from './anchors.js';
import { isOutsideCheckout } from './git-state.js';
import { changedShare, diffLines, type LineDiff, textLinesOf } from './line-diff.js';
import type { MapStatus, MapTarget } from './model.js';
import { type Anchor, readNotes } from './notes.js';
import { blobIdOf, filesOfModule, listingOf, loadSnapshot } from './snapshots.js';
import { describes, type StoredMap } from './store.js';

/** Past this share of changed lines, the whole source needs a new audit. */
const FULL_SHARE = 0.4;
export const SOURCE_GONE = 'its source was deleted';
export const NOT_CHECKED_OUT = 'the sparse checkout leaves out its source, or a part of it';

export interface Inspection {
  status: MapStatus;
  /** Carries an anchor from the text that the map describes to the text as it is now. */
  moveAnchor?: (anchor: Anchor) => Anchor;
}

/** What a map's hash is taken of: a file's text, a folder's list of files, or a summary of the graph. */
export async function currentText(project: Project, { kind, source }: MapTarget): Promise<Source> {
  if (kind === 'file') return readSource(project.root, source);
  if (kind === 'module') {
    const text = listingOf(filesOfModule(await listFiles(project), source));
    return text ? { text, bytes: text.length } : { skipped: 'missing' };
  }
  const { currentGraphSummary } = await import('./content/graph-map.js');
  const text = await currentGraphSummary(project);
  return { text, bytes: text.length };
}

function addedAndRemoved({ before, after }: LineDiff): string[] {
  const onlyIn = (lines: string[], other: Set<string>): string[] => lines.filter((line) => line && !other.has(line));
  return [
    ...onlyIn(after, new Set(before)).map((line) => `added ${line}`),
    ...onlyIn(before, new Set(after)).map((line) => `removed ${line}`),
  ];
}

async function gradeChange(
  target: MapTarget,
  diff?: LineDiff,
): Promise<Pick<MapStatus, 'state' | 'sections' | 'reason'>> {
  if (!diff) return { state: 'full', sections: [], reason: 'it changed, and its earlier text is not available' };
  const share = changedShare(diff);
  const reason = `${Math.min(100, Math.ceil(share * 100))}% changed`;
  if (target.kind !== 'file')
    return { state: share > FULL_SHARE ? 'full' : 'partial', sections: addedAndRemoved(diff) };
  if (share > FULL_SHARE) return { state: 'full', sections: [], reason };
  return {
    state: 'partial',
    sections: await (await import('./sections.js')).changedSections(target.source, diff),
    reason,
  };
}

async function renamedTo(project: Project, stored: StoredMap, all: StoredMap[]): Promise<string | undefined> {
  const { findRenamedFile, findRenamedFolder } = await import('./renames.js');
  const hash = stored.content().document?.hash;
  const snapshot = await loadSnapshot(project, stored, hash);
  const source = await (stored.kind === 'file'
    ? findRenamedFile(project, stored.source, hash, snapshot)
    : findRenamedFolder(project, stored.source, snapshot));
  return source && !all.some((other) => describes(other, { ...stored, source, map: '' })) ? source : undefined;
}

/** Compares one of `all` the maps with its source as it is now. Writes nothing. */
export async function inspect(project: Project, stored: StoredMap, all: StoredMap[]): Promise<Inspection> {
  const { kind, map } = stored;
  const { document, error } = stored.content();
  const base = { source: stored.source, map, kind, sections: [], flaggedNotes: [] };
  if (!document) return { status: { ...base, state: 'full', reason: oneLine(describeError(error)) } };

  let current = await currentText(project, stored);
  const mayBeSparse = current.skipped
    ? current.skipped === 'missing'
    : kind !== 'file' && blobIdOf(current.text) !== document.hash;
  if (mayBeSparse && (await isOutsideCheckout(project, stored)))
    return { status: { ...base, state: 'missing', reason: NOT_CHECKED_OUT } };
  const renamed = current.skipped === 'missing' ? await renamedTo(project, stored, all) : undefined;
  const target = { kind, map, source: renamed ?? stored.source };
  if (renamed) current = await currentText(project, target);
  if (current.skipped === 'missing') return { status: { ...base, state: 'missing', reason: SOURCE_GONE } };
  if (current.skipped)
    return { status: { ...base, state: 'full', reason: `its source is skipped: ${current.skipped}` } };

  const same = blobIdOf(current.text) === document.hash;
  const snapshot = same ? undefined : await loadSnapshot(project, stored, document.hash);
  const comparable =
    renamed && kind === 'module'
      ? snapshot && listingOf(textLinesOf(snapshot).map((path) => renamed + path.slice(stored.source.length)))
      : snapshot;
  const diff = comparable === undefined ? undefined : diffLines(comparable, current.text);
  const grade = same ? { state: 'fresh' as const } : await gradeChange(target, diff);
  const move = renamed && {
    state: grade.state === 'full' ? grade.state : ('partial' as const),
    reason: `renamed from ${stored.source}`,
  };

  const lines = textLinesOf(current.text);
  const moveAnchor =
    kind !== 'file'
      ? undefined
      : same
        ? (anchor: Anchor): Anchor => anchorHere(anchor, lines)
        : anchorMover(lines, diff);
  const flagged = readNotes(document.notes, map).filter(({ anchor }) => anchor && moveAnchor?.(anchor).flagged);
  return {
    status: { ...base, ...target, ...grade, ...move, flaggedNotes: flagged.map(({ text }) => text) },
    moveAnchor,
  };
}
