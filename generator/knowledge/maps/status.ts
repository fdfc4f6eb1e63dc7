import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import type { Project } from '../../base/project/root.js';
import { findCopy } from './copies.js';
import { currentText, type Inspection, inspect } from './inspect.js';
import type { MapStatus, MapTarget } from './model.js';
import { readNotes, rewriteAnchors } from './notes.js';
import { blobIdOf, filesOfModule } from './snapshots.js';
import { describes, readMaps, type StoredMap, targetFor } from './store.js';

export type { MapStatus } from './model.js';

export interface FoundMap extends Inspection {
  stored?: StoredMap;
}

/** Finds and inspects the map of a target, even if the map is still named after the source's earlier path. */
export async function findMap(project: Project, target: MapTarget, all: StoredMap[]): Promise<FoundMap> {
  const own = all.find((stored) => describes(stored, target));
  if (own) return { stored: own, ...(await inspect(project, own, all)) };
  for (const stored of all.filter(
    ({ kind, source }) => kind === target.kind && !existsSync(join(project.root, source)),
  )) {
    const inspection = await inspect(project, stored, all);
    if (inspection.status.source === target.source) return { stored, ...inspection };
  }
  return { status: { ...target, state: 'missing', sections: [], flaggedNotes: [] } };
}

/** A map that is behind its source counts as fresh while the copy that a step left is up to date. */
async function statusWithCopy(project: Project, { status, stored }: FoundMap): Promise<MapStatus> {
  const copy = stored && ['partial', 'full'].includes(status.state) ? findCopy(project, stored) : undefined;
  const source = copy && (await currentText(project, status)).text;
  if (!copy || source === undefined || blobIdOf(source) !== copy.hash || status.source !== stored?.source)
    return status;
  return { ...status, map: copy.path, original: status.map, state: 'fresh', sections: [], reason: undefined };
}

async function statusOf(project: Project, targets: MapTarget[], all: StoredMap[]): Promise<MapStatus[]> {
  const statuses: MapStatus[] = [];
  for (const target of targets) statuses.push(await statusWithCopy(project, await findMap(project, target, all)));
  return statuses;
}

/** Every map, or one entry for each of `paths`, checked against the files as they are now. */
export function mapStatus(project: Project, paths?: string[]): Promise<MapStatus[]> {
  const all = readMaps(project);
  return statusOf(project, paths?.map((path) => targetFor(project.root, path)) ?? all, all);
}

/** The maps that exist for a change to `paths`: the files', then their modules' and, for a project, the graph. */
export function mapsToRead(
  project: Project,
  paths: string[],
  scope: 'file' | 'module' | 'project',
): Promise<MapStatus[]> {
  const all = readMaps(project);
  const files = paths.flatMap((path) => all.filter(({ kind, source }) => kind === 'file' && source === path));
  const modules = all
    .filter(
      ({ kind, source }) =>
        kind === 'module' && scope !== 'file' && (paths.includes(source) || filesOfModule(paths, source).length > 0),
    )
    .sort((a, b) => b.source.length - a.source.length);
  const graph = all.filter(({ kind }) => kind === 'graph' && scope === 'project');
  return statusOf(project, unique([...files, ...modules, ...graph]), all);
}

/** The notes in the map of a file or folder, with the line numbers that it has now. Needs no graph and no history. */
export async function currentNotes(project: Project, path: string): Promise<{ text: string; flagged: boolean }[]> {
  const all = readMaps(project);
  const stored = all.find(({ kind, source }) => kind !== 'graph' && source === path);
  const notes = stored?.content().document?.notes ?? '';
  if (!stored || readNotes(notes, stored.map).length === 0) return [];
  const { moveAnchor } = await inspect(project, stored, all);
  return readNotes(moveAnchor ? rewriteAnchors(notes, stored.map, moveAnchor) : notes, stored.map).map(
    ({ text, anchor }) => ({
      text,
      flagged: anchor?.flagged ?? false,
    }),
  );
}
