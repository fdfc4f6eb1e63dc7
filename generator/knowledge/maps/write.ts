import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sumOf } from '../../base/common/collections.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { Nature } from '../taxonomy/model.js';
import { loadContext } from './content/context.js';
import { rankKeyFiles, rankModules, scoreFiles } from './key-files.js';
import { GRAPH_MAP, type MapTarget, targetOf } from './model.js';
import { filesOfModule } from './snapshots.js';
import { readMaps } from './store.js';
import { type MapUpdate, type NotesEdit, updateMap } from './update.js';

export interface KeyMapOptions {
  natures: Nature[];
  /** For all the maps together. */
  budgetBytes: number;
}

const FILES = { least: 5, most: 20, bytes: 3000 };
const MODULES = { least: 2, most: 5, bytes: 2000 };
const MODULE_SHARE = 0.25;

const pathsWritten = (updates: MapUpdate[]): string[] =>
  updates.filter(({ action }) => action === 'written').map(({ map }) => map);

/** Writes or refreshes the maps of `targets`, or else all that exist. */
export function updateMaps(project: Project, targets?: MapTarget[], edit?: NotesEdit): Promise<MapUpdate[]> {
  return withLock(project, async () => {
    let all = readMaps(project);
    const updates: MapUpdate[] = [];
    for (const target of targets ?? [...all]) {
      const update = await updateMap(project, target, all, edit);
      updates.push(update);
      // A rename or a removal changes which maps there are.
      if (all.some(({ map }) => !existsSync(join(project.root, map)))) all = readMaps(project);
    }
    return updates;
  });
}

/** The graph, the main modules and as many key files as the budget holds. */
export function updateKeyMaps(project: Project, { natures, budgetBytes }: KeyMapOptions): Promise<MapUpdate[]> {
  return withLock(project, async () => {
    const { files, graph, commits } = await loadContext(project);
    const scores = scoreFiles(files, commits, graph, natures);
    if (scores.size === 0) return [];
    const all = readMaps(project);
    const moduleCount = Math.min(
      MODULES.most,
      Math.max(MODULES.least, Math.floor((budgetBytes * MODULE_SHARE) / MODULES.bytes)),
    );
    const modules = rankModules(scores)
      .slice(0, moduleCount)
      .map((folder) => targetOf('module', folder));
    const updates: MapUpdate[] = [];
    for (const target of [...modules, GRAPH_MAP]) updates.push(await updateMap(project, target, all));

    let [mapped, spent] = [0, sumOf(updates, ({ bytes }) => bytes)];
    for (const { path, small } of rankKeyFiles(project.root, graph, scores)) {
      if (mapped >= FILES.most || (mapped >= FILES.least && (small || spent + FILES.bytes > budgetBytes))) break;
      const update = await updateMap(project, targetOf('file', path), all);
      updates.splice(mapped, 0, update);
      if (update.action !== 'skipped') mapped++;
      spent += update.bytes;
    }
    return updates;
  });
}

/** Returns the paths of the maps that were written; on a dry run, of those that would be. */
export const writeKeyMaps = async (project: Project, options: KeyMapOptions): Promise<string[]> =>
  pathsWritten(await updateKeyMaps(project, options));

/** Refreshes the maps that describe any of `changedPaths`. It adds none. */
export async function refreshMaps(project: Project, changedPaths: string[]): Promise<string[]> {
  const touched = readMaps(project).filter(({ kind, source }) =>
    kind === 'file'
      ? changedPaths.includes(source)
      : (kind === 'graph' ? changedPaths : filesOfModule(changedPaths, source)).length > 0,
  );
  // A project remembers its files and its graph, and those have just changed.
  return touched.length > 0 ? pathsWritten(await updateMaps({ ...project }, touched)) : [];
}
