import { addToGroup } from '../../base/common/collections.js';
import { folderOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { isTest } from '../evidence/roles.js';
import { findCycles, reversed } from './cycles.js';
import { isInCodeLanguage } from './languages.js';
import type { Graph } from './model.js';

export interface Module {
  /** A folder, or `.` for the root. Its files are those that no module below it holds. */
  path: string;
  files: string[];
}

export interface ModuleGraph {
  /** Largest first. */
  modules: Module[];
  /** `count` is the number of imports between files; heaviest first. */
  edges: { from: string; to: string; count: number }[];
  /** The files that most others import. */
  hubs: { path: string; dependents: number }[];
  /** Groups of modules that all reach each other. */
  cycles: string[][];
  fileCycles: string[][];
}

/** A folder with more than this share of the files is split into its subfolders. */
const LARGEST_SHARE = 1 / 3;
const HUBS = 10;

/** Groups files by folder, going deeper wherever one folder would hold most of the project. */
export function groupModules(files: string[]): Module[] {
  function split(folder: string, members: string[]): Module[] {
    const [below, own] = [new Map<string, string[]>(), [] as string[]];
    for (const file of members) {
      const slash = file.indexOf('/', folder.length + 1);
      if (slash < 0) own.push(file);
      else addToGroup(below, file.slice(0, slash), file);
    }
    const deeper = [...below].flatMap(([path, held]) =>
      held.length > files.length * LARGEST_SHARE ? split(path, held) : [{ path, files: held }],
    );
    return own.length > 0 ? [{ path: folder || '.', files: own }, ...deeper] : deeper;
  }
  return split('', files).sort((a, b) => b.files.length - a.files.length || compareText(a.path, b.path));
}

/** In these languages the files of a folder are one unit, so a cycle among them is normal. */
const isOnePackage = (files: string[]): boolean =>
  new Set(files.map(folderOf)).size === 1 && files.every((path) => /\.(go|java|kt|scala|cs|swift|rs|tf)$/.test(path));

/** The project's shape. Tests depend on everything and nothing on them, so they are left out. */
export function moduleGraph(graph: Graph): ModuleGraph {
  const files = [...graph.imports.keys()].filter((path) => isInCodeLanguage(path) && !isTest(path));
  const modules = groupModules(files);
  const moduleOf = new Map(modules.flatMap(({ path, files: held }) => held.map((file) => [file, path] as const)));
  const imports = new Map(
    files.map((path) => [path, (graph.imports.get(path) ?? []).filter((to) => moduleOf.has(to))]),
  );

  const edges = new Map<string, ModuleGraph['edges'][number]>();
  const between = new Map<string, string[]>();
  for (const [file, targets] of imports) {
    const from = moduleOf.get(file) ?? '';
    for (const to of targets.map((target) => moduleOf.get(target) ?? '').filter((module) => module !== from)) {
      const edge = edges.get(`${from}\0${to}`) ?? { from, to, count: 0 };
      if (edge.count++ === 0) addToGroup(between, from, to);
      edges.set(`${from}\0${to}`, edge);
    }
  }
  return {
    modules,
    edges: [...edges.values()].sort(
      (a, b) => b.count - a.count || compareText(a.from, b.from) || compareText(a.to, b.to),
    ),
    hubs: [...reversed(imports)]
      .map(([path, importers]) => ({ path, dependents: importers.length }))
      .filter(({ dependents }) => dependents > 1)
      .sort((a, b) => b.dependents - a.dependents || compareText(a.path, b.path))
      .slice(0, HUBS),
    cycles: findCycles(between),
    fileCycles: findCycles(imports).filter((cycle) => !isOnePackage(cycle)),
  };
}
