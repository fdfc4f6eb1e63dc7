import { compareText } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import { loadMembership } from '../discovery/load.js';
import type { NatureMatch } from '../discovery/model.js';
import { loadGraph } from '../graph/load.js';
import { type Dependent, dependentsOf, testsFor } from '../graph/queries.js';
import { readTaxonomy } from '../taxonomy/store.js';
import type { RankedFile } from './files.js';
import { loadCompanions } from './load.js';

export interface Impact {
  paths: string[];
  /** Those of `paths` that are not in the project: still to be made, deleted, or mistyped. */
  absent: string[];
  natures: NatureMatch[];
  dependents: (Dependent & { reason: string })[];
  tests: { path: string; reason: string }[];
  companions: RankedFile[];
  warnings: RankedFile[];
  /** How many there are before the limit cuts the lists. */
  totals: { dependents: number; directDependents: number; tests: number };
}

export type ImpactFinder = (paths: string[], limit: number) => Impact;

/** A folder stands for the files in it. */
function expand(files: string[], existing: Set<string>, paths: string[]): string[] {
  const expanded = paths.flatMap((path) => {
    if (existing.has(path)) return path;
    const inside = path === '.' ? files : files.filter((file) => file.startsWith(`${path}/`));
    return inside.length > 0 ? inside : path;
  });
  return [...new Set(expanded)].sort(compareText);
}

/** Reads the project once, for any number of changes. Without a taxonomy there are no natures, and all else is there. */
export async function loadImpactFinder(project: Project): Promise<ImpactFinder> {
  const taxonomy = readTaxonomy(project);
  const [files, graph, predictor, membership] = await Promise.all([
    listFiles(project),
    loadGraph(project),
    loadCompanions(project),
    taxonomy && loadMembership(project, taxonomy.natures),
  ]);
  const existing = new Set(files);
  return (given, limit) => {
    const paths = expand(files, existing, given);
    const dependents = dependentsOf(graph, paths);
    const tests = testsFor(graph, files, paths).filter(({ path }) => existing.has(path));
    return {
      paths,
      absent: paths.filter((path) => !existing.has(path)),
      natures: paths.length > 0 ? (membership?.ofPaths(paths).slice(0, limit) ?? []) : [],
      dependents: dependents.slice(0, limit).map((dependent) => ({ ...dependent, reason: `imports ${dependent.via}` })),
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
