import { unique } from '../../../base/common/collections.js';
import { isBookkeeping, isTest } from '../../evidence/roles.js';
import { isCode } from '../../graph/languages.js';
import { importersOf, isRunnableTest, testsFor } from '../../graph/queries.js';
import { type Context, commitsOf } from './context.js';
import { listLine, pathSpan, tally, withCounts } from './fit.js';

const RECENT_COMMITS = 50;
const LEAST_TIMES = 2;
const LEAST_SHARE = 0.15;

/** What a file imports, what imports it, what history pairs it with, and its tests. */
export function relationLines(context: Context, path: string, characters: number): string[] {
  const { graph, files } = context;
  const weight = (file: string): number => (isCode(file) ? importersOf(graph, file).length : -1);
  const central = (paths: string[]): string[] => paths.toSorted((a, b) => weight(b) - weight(a)).map(pathSpan);
  const why = graph.skipped.get(path) ?? 'no reader for this language';

  // Plain counts, which a reader can check with git; `nature impact` does the predicting.
  const commits = commitsOf(context, path).slice(0, RECENT_COMMITS);
  const partners = tally(commits.flatMap((commit) => commit.files.map((file) => file.path))).filter(
    ([file, times]) => times >= LEAST_TIMES && file !== path && !isBookkeeping(file) && files.includes(file),
  );
  const usual = partners.filter(([, times]) => times >= commits.length * LEAST_SHARE);
  // A test that goes through a server or a command imports nothing, but history knows it.
  const testedWith = partners.map(([file]) => file).filter(isRunnableTest);
  const found = testsFor(graph, files, [path]).filter((test) => test.path !== path);
  const atDepth = (depth: number): string[] => found.filter((test) => test.depth === depth).map((test) => test.path);
  const near = unique([...atDepth(0), ...testedWith, ...atDepth(1)]);
  return [
    ...(graph.imports.has(path) ? [] : [`- Imports were not read: ${why}.`]),
    ...listLine('Imports', central(graph.imports.get(path) ?? []), characters),
    ...listLine('Imported by', central(importersOf(graph, path).filter((file) => !isTest(file))), characters),
    ...listLine(`Changed with, in its last ${commits.length} commits`, withCounts(usual, pathSpan), characters),
    ...listLine('Tests', (near.length > 0 ? near : atDepth(2)).map(pathSpan), characters),
  ];
}
