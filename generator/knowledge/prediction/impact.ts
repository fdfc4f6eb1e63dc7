import { firstOf } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { gitState } from '../../base/git/state.js';
import type { Project } from '../../base/project/root.js';
import { loadMembership } from '../discovery/load.js';
import type { NatureMatch } from '../discovery/model.js';
import { type Commit, loadHistory } from '../evidence/history.js';
import { loadGraph } from '../graph/load.js';
import type { Graph } from '../graph/model.js';
import { type Dependent, dependentsOf, testsFor } from '../graph/queries.js';
import { unreadImportersOf } from '../graph/unread.js';
import { readTaxonomy } from '../taxonomy/store.js';
import type { RankedFile } from './files.js';
import { loadCompanions } from './load.js';

export interface Impact {
  paths: string[];
  /** Those of `paths` that are not in the project: still to be made, deleted, or mistyped. */
  absent: string[];
  natures: NatureMatch[];
  dependents: (Dependent & { reason: string })[];
  /** Files that could import `paths` but were not read. While there are any, `dependents` may be incomplete. */
  unread: string[];
  tests: { path: string; reason: string }[];
  companions: RankedFile[];
  warnings: RankedFile[];
  /** How many there are before the limit cuts the lists. */
  totals: { dependents: number; directDependents: number; tests: number };
}

export type ImpactFinder = (paths: string[], limit: number) => Promise<Impact>;

/** A folder stands for the files in it. */
function expand(files: string[], existing: Set<string>, paths: string[]): string[] {
  const expanded = paths.flatMap((path) => {
    if (existing.has(path)) return path;
    const inside = path === '.' ? files : files.filter((file) => file.startsWith(`${path}/`));
    return inside.length > 0 ? inside : path;
  });
  return [...new Set(expanded)].sort(compareText);
}

/** The last commit that had a file which has since been deleted or renamed. */
function lastRevisionOf(commits: Commit[], path: string): string | undefined {
  return firstOf(commits, ({ hash, files }) => {
    const change = files.find((file) => (file.pathThen ?? file.path) === path);
    return change && (change.status === 'D' ? `${hash}^` : hash);
  });
}

/** The graph with the imports that still lead to those of the `absent` paths that once existed. */
async function withRemovedFiles(project: Project, graph: Graph, absent: string[]): Promise<Graph> {
  const { filesAt, findBrokenImports, withBrokenImports } = await import('../graph/removed.js');
  const state = await gitState(project);
  if (!state.usable || !state.head)
    return withBrokenImports(
      graph,
      await findBrokenImports(
        project,
        absent.map((path) => ({ path })),
      ),
    );
  const removed = await filesAt(project, state.head, absent);
  const { commits } = await loadHistory(project);
  for (const path of absent.filter((one) => !removed.some((file) => file.path === one))) {
    const revision = lastRevisionOf(commits, path);
    if (revision) removed.push(...(await filesAt(project, revision, [path])));
  }
  return withBrokenImports(graph, await findBrokenImports(project, removed));
}

/** Reads the project once, for any number of changes. Without a taxonomy there are no natures, and all else is there. */
export async function loadImpactFinder(project: Project): Promise<ImpactFinder> {
  const taxonomy = readTaxonomy(project);
  const [files, current, predictor, membership] = await Promise.all([
    listFiles(project),
    loadGraph(project),
    loadCompanions(project),
    taxonomy && loadMembership(project, taxonomy.natures),
  ]);
  const existing = new Set(files);
  return async (given, limit) => {
    const paths = expand(files, existing, given);
    const absent = paths.filter((path) => !existing.has(path));
    const graph = absent.length > 0 ? await withRemovedFiles(project, current, absent) : current;
    const dependents = dependentsOf(graph, paths);
    const tests = testsFor(graph, files, paths).filter(({ path }) => existing.has(path));
    return {
      paths,
      absent,
      natures: paths.length > 0 ? (membership?.ofPaths(paths).slice(0, limit) ?? []) : [],
      dependents: dependents.slice(0, limit).map((dependent) => ({
        ...dependent,
        reason: `imports ${dependent.via}${existing.has(dependent.via) ? '' : ', which is gone'}`,
      })),
      unread: unreadImportersOf(graph, files, paths),
      tests: tests.slice(0, limit),
      companions: predictor.companionsOf(paths, limit),
      warnings: predictor.warningsFor(paths).slice(0, limit),
      totals: {
        dependents: dependents.length,
        directDependents: dependents.filter(({ depth }) => depth === 1).length,
        tests: tests.length,
      },
    };
  };
}
