import { isTest } from '../evidence/roles.js';
import { compareText } from '../project/text.js';
import { postOrder, reversed } from './cycles.js';
import { isCode, languageOf } from './languages.js';
import { addTo, folderOf, nameOf, sharedLength, unique } from './lookup.js';
import type { Graph } from './model.js';

export { moduleGraph } from './modules.js';

export interface Dependent {
  path: string;
  /** 1 for a file that imports one of the paths itself. */
  depth: number;
  /** The file that it imports, one step nearer to the paths. */
  via: string;
}

const importers = new WeakMap<Graph, Map<string, string[]>>();

/** The files that import `path` directly, sorted. */
export function importersOf(graph: Graph, path: string): string[] {
  if (!importers.has(graph)) importers.set(graph, reversed(graph.imports));
  return importers.get(graph)?.get(path) ?? [];
}

/** Every file that a change to `paths` can reach, nearest first. */
export function dependentsOf(graph: Graph, paths: string[], maxDepth: number = Number.POSITIVE_INFINITY): Dependent[] {
  const seen = new Set(paths);
  const reached = [...seen].map((path) => ({ path, depth: 0, via: path }));
  for (const { path: via, depth } of reached) {
    if (depth >= maxDepth) break;
    for (const path of importersOf(graph, via).filter((importer) => !seen.has(importer))) {
      seen.add(path);
      reached.push({ path, depth: depth + 1, via });
    }
  }
  return reached.filter(({ depth }) => depth > 0).sort((a, b) => a.depth - b.depth || compareText(a.path, b.path));
}

/** `paths`, each after those that it depends on, and otherwise in the order given. */
export function leavesFirst(graph: Graph, paths: string[]): string[] {
  const wanted = new Set(paths);
  const importsOf = (path: string): string[] => graph.imports.get(path) ?? [];
  const order = postOrder(paths, importsOf).filter((path) => wanted.has(path));
  // Inside a large cycle everything reaches everything, so there the direct imports decide.
  return postOrder(order, (path) => importsOf(path).filter((target) => wanted.has(target)));
}

const TEST_DEPTH = 2;
const TEST_AFFIX = /^test_|[._-](?:tests?|spec)$|(?<=[a-z])(?:Tests?|Spec|IT)$/;
const FOLDER_NAMES = /^(index|mod|main|__init__)$/;

function subjectOf(path: string): string {
  const stem = nameOf(path)
    .replace(/\.\w+$/, '')
    .replace(TEST_AFFIX, '');
  return (FOLDER_NAMES.test(stem) ? nameOf(folderOf(path)) : stem).toLowerCase();
}

const namedTests = new WeakMap<string[], Map<string, string[]>>();

function testsNamedAfter(files: string[], path: string): string[] {
  if (!namedTests.has(files)) {
    const bySubject = new Map<string, string[]>();
    for (const file of files) if (isCode(file) && isTest(file)) addTo(bySubject, subjectOf(file), file);
    namedTests.set(files, bySubject);
  }
  const family = (file: string): string | undefined => languageOf(file)?.reader ?? languageOf(file)?.name;
  const named = (namedTests.get(files)?.get(subjectOf(path)) ?? []).filter((test) => family(test) === family(path));
  const closeness = (test: string): number =>
    sharedLength(`${folderOf(test)}/`, `${folderOf(path)}/`) +
    test.split('/').filter((part) => path.includes(`/${part}/`)).length;
  const best = Math.max(...named.map(closeness));
  return named.filter((test) => closeness(test) === best);
}

/** The tests to run for a change to `paths`: themselves, those named after them, then those that import them. */
export function testsFor(graph: Graph, files: string[], paths: string[]): { path: string; reason: string }[] {
  const reasons = new Map<string, string>();
  const add = (test: string, reason: string): void => {
    if (!reasons.has(test) && isCode(test) && isTest(test) && !/(^|\/)(__init__|conftest)\.py$/.test(test))
      reasons.set(test, reason);
  };
  for (const path of paths) add(path, 'is among the files');
  for (const path of unique(paths).filter((one) => !isTest(one))) {
    for (const test of testsNamedAfter(files, path)) add(test, `is named after ${path}`);
  }
  const nearness = ({ path, via }: Dependent): number => sharedLength(folderOf(path), via);
  const dependents = dependentsOf(graph, paths, TEST_DEPTH).sort(
    (a, b) => a.depth - b.depth || nearness(b) - nearness(a),
  );
  for (const { path, depth, via } of dependents)
    add(path, depth === 1 ? `imports ${via}` : `imports ${via}, which depends on the change`);
  return [...reasons].map(([path, reason]) => ({ path, reason }));
}
