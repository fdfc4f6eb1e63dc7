import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import type { Project } from '../../base/project/root.js';
import { type Inspection, inspect } from './inspect.js';
import type { MapStatus, MapTarget } from './model.js';
import { filesOfModule } from './snapshots.js';
import { describes, readMaps, type StoredMap, targetFor } from './store.js';

export type { MapStatus } from './model.js';

export interface Located extends Inspection {
  stored?: StoredMap;
}

/** The map of a target, also where it still goes by the name that its source had before. */
export async function locate(project: Project, target: MapTarget, all: StoredMap[]): Promise<Located> {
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

async function statusOf(project: Project, targets: MapTarget[], all: StoredMap[]): Promise<MapStatus[]> {
  const statuses: MapStatus[] = [];
  for (const target of targets) statuses.push((await locate(project, target, all)).status);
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
