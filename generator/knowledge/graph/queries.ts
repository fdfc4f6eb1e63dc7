import { addToGroup } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, nameOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { isTest } from '../evidence/roles.js';
import { postOrder, reversed } from './cycles.js';
import { isInCodeLanguage, languageOf } from './languages.js';
import { sharedLength } from './lookup.js';
import type { Graph } from './model.js';

export { moduleGraph } from './modules.js';

export interface Dependent {
  path: string;
  /** 1 for a file that imports one of the paths itself. */
  depth: number;
  /** The file that it imports, one step nearer to the paths. */
  via: string;
}

const importersIn = memoizedBy((graph: Graph) => reversed(graph.imports));

/** The files that import `path` directly, sorted. */
export const importersOf = (graph: Graph, path: string): string[] => importersIn(graph).get(path) ?? [];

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
/** Its group is the folder that the tests belong to. */
const TEST_FOLDER = /^((?:[^/]+\/)*?)(?:tests?|spec|__tests__)\//;
const FOLDER_NAMES = /^(index|mod|main|__init__)$/;

export const isRunnableTest = (path: string): boolean =>
  isInCodeLanguage(path) && isTest(path) && !/(^|\/)(__init__|conftest)\.py$|(^|\/)(fixtures|testdata)\//.test(path);

/** What a file is named after: `cart` for cart.ts, cart/index.js and test_cart.py. */
export function baseNameOf(path: string): string {
  const stem = nameOf(path)
    .replace(/\.\w+$/, '')
    .replace(TEST_AFFIX, '');
  return (FOLDER_NAMES.test(stem) ? nameOf(folderOf(path)) : stem).toLowerCase();
}

const testsBySubject = memoizedBy((files: string[]) => {
  const bySubject = new Map<string, string[]>();
  for (const file of files) if (isRunnableTest(file)) addToGroup(bySubject, baseNameOf(file), file);
  return bySubject;
});

function testsNamedAfter(files: string[], path: string): string[] {
  const languageGroupOf = (file: string): string | undefined => languageOf(file)?.reader ?? languageOf(file)?.name;
  const isAbove = (test: string): boolean =>
    path.startsWith(TEST_FOLDER.exec(test)?.[1] ?? `${folderOf(test)}/`.replace(/^\/$/, ''));
  const shared = (test: string): number =>
    folderOf(test)
      .split('/')
      .filter((part) => `/${path}`.includes(`/${part}/`)).length;
  // A file with the very same name may be a fixture. It counts as the test only if its folders match the source's too.
  const mirrors = (test: string): boolean =>
    nameOf(test) !== nameOf(path) || shared(test) >= test.split('/').length - 2;
  const named = (testsBySubject(files).get(baseNameOf(path)) ?? []).filter(
    (test) => languageGroupOf(test) === languageGroupOf(path) && isAbove(test) && mirrors(test),
  );
  const closeness = (test: string): number => shared(test) - test.split('/').length / 100;
  const best = named.reduce((most, test) => Math.max(most, closeness(test)), Number.NEGATIVE_INFINITY);
  return named.filter((test) => closeness(test) === best);
}

export interface TestToRun {
  path: string;
  reason: string;
  /** 0 for one of the paths or a test named after one; else the imports that lie between. */
  depth: number;
}

/** The tests to run for a change to `paths`: themselves, those named after them, then those that import them. */
export function testsFor(graph: Graph, files: string[], paths: string[]): TestToRun[] {
  const nearness = ({ path, via }: Dependent): number => sharedLength(folderOf(path), via);
  const candidates = [
    ...paths.map((path) => ({ path, reason: 'is among the files', depth: 0 })),
    ...paths
      .filter((path) => !isTest(path))
      .flatMap((path) =>
        testsNamedAfter(files, path).map((test) => ({ path: test, reason: `is named after ${path}`, depth: 0 })),
      ),
    ...dependentsOf(graph, paths, TEST_DEPTH)
      .sort((a, b) => a.depth - b.depth || nearness(b) - nearness(a))
      .map(({ path, depth, via }) => ({
        path,
        depth,
        reason: `imports ${via}${depth > 1 ? ', which depends on the change' : ''}`,
      })),
  ];
  // A file that other tests import is a helper, and no test to run. Not so in Rust, where `mod` imports the tests themselves.
  const isHelper = (path: string): boolean =>
    !TEST_AFFIX.test(nameOf(path).replace(/\.\w+$/, '')) &&
    importersOf(graph, path).some((importer) => isTest(importer) && !importer.endsWith('.rs'));
  const tests = new Map<string, TestToRun>();
  for (const test of candidates)
    if (!tests.has(test.path) && isRunnableTest(test.path) && !isHelper(test.path)) tests.set(test.path, test);
  return [...tests.values()];
}
