import { unique } from '../../../base/common/collections.js';
import { coChangesOf, goesTogether } from '../../evidence/co-change.js';
import { isBookkeeping, isTest } from '../../evidence/roles.js';
import { isInCodeLanguage } from '../../graph/languages.js';
import { importersOf, isRunnableTest, testsFor } from '../../graph/queries.js';
import type { MapContext } from './context.js';
import { listLine, pathSpan, withCounts } from './formatting.js';

/** What a file imports, what imports it, what history pairs it with, and its tests. */
export function relationLines(context: MapContext, path: string, characters: number): string[] {
  const { graph, files } = context;
  const weight = (file: string): number => (isInCodeLanguage(file) ? importersOf(graph, file).length : -1);
  const mostImportedFirst = (paths: string[]): string[] =>
    paths.toSorted((a, b) => weight(b) - weight(a)).map(pathSpan);
  const why = graph.skipped.get(path) ?? 'no reader for this language';

  // Plain counts, which a reader can check with git; `nature impact` does the predicting.
  const partners = coChangesOf(context.commits, path).filter(
    (other) => !isBookkeeping(other.path) && files.includes(other.path),
  );
  const usual = partners.filter(goesTogether).map((other) => ({ name: other.path, count: other.count }));
  // A test that goes through a server or a command imports nothing, but history knows it.
  const testedWith = partners.map((other) => other.path).filter(isRunnableTest);
  const found = testsFor(graph, files, [path]).filter((test) => test.path !== path);
  const atDepth = (depth: number): string[] => found.filter((test) => test.depth === depth).map((test) => test.path);
  const near = unique([...atDepth(0), ...testedWith, ...atDepth(1)]);
  return [
    ...(graph.imports.has(path) ? [] : [`- Imports were not read: ${why}.`]),
    ...listLine('Imports', mostImportedFirst(graph.imports.get(path) ?? []), characters),
    ...listLine('Imported by', mostImportedFirst(importersOf(graph, path).filter((file) => !isTest(file))), characters),
    ...listLine(`Changed with, in its last ${partners[0]?.of} commits`, withCounts(usual, pathSpan), characters),
    ...listLine('Tests', (near.length > 0 ? near : atDepth(2)).map(pathSpan), characters),
  ];
}
