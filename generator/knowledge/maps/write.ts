import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sumOf } from '../../base/common/collections.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { Nature } from '../taxonomy/model.js';
import { loadMapContext } from './content/context.js';
import { isUnchangedSinceCommit } from './git-state.js';
import { rankKeyFiles, rankModules, scoreFiles } from './key-files.js';
import { GRAPH_MAP, type MapTarget, targetOf } from './model.js';
import { filesOfModule } from './snapshots.js';
import { type ReadOptions, readMaps } from './store.js';
import { type MapUpdate, type NotesEdit, type UpdateOptions, updateMap } from './update.js';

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
export const updateMaps = (project: Project, targets?: MapTarget[], edit?: NotesEdit): Promise<MapUpdate[]> =>
  updateEach(project, targets, () => ({ edit }), { mendConflicts: true });

function updateEach(
  project: Project,
  targets: MapTarget[] | undefined,
  optionsFor: (target: MapTarget) => UpdateOptions,
  reading: ReadOptions = {},
): Promise<MapUpdate[]> {
  return withLock(project, async () => {
    let all = readMaps(project, reading);
    const updates: MapUpdate[] = [];
    for (const target of targets ?? [...all]) {
      const update = await updateMap(project, target, all, optionsFor(target));
      updates.push(update);
      // A rename or a removal changes which maps there are.
      if (all.some(({ map }) => !existsSync(join(project.root, map)))) all = readMaps(project, reading);
    }
    return updates;
  });
}

/** The graph, the main modules and as many key files as the budget holds. */
export function updateKeyMaps(project: Project, { natures, budgetBytes }: KeyMapOptions): Promise<MapUpdate[]> {
  return withLock(project, async () => {
    const { files, graph, commits } = await loadMapContext(project);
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

/**
 * For the end of a step: brings the maps that describe any of `changedPaths` up to date, and returns those that it rewrote.
 * It adds no map, and rewrites a committed one only if its notes or its list of parts changed.
 */
export async function refreshMaps(project: Project, changedPaths: string[]): Promise<string[]> {
  const touched = readMaps(project).filter(({ kind, source }) =>
    kind === 'file'
      ? changedPaths.includes(source)
      : (kind === 'graph' ? changedPaths : filesOfModule(changedPaths, source)).length > 0,
  );
  if (touched.length === 0) return [];
  // A project remembers its files and its graph, and those have just changed.
  const reopened = { ...project };
  const committed = new Set<MapTarget>();
  for (const stored of touched) {
    if (stored.content().document && (await isUnchangedSinceCommit(reopened, stored))) committed.add(stored);
  }
  return pathsWritten(await updateEach(reopened, touched, (target) => ({ keepDiffSmall: committed.has(target) })));
}
