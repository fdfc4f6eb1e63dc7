import { isBookkeeping, isTest } from '../../evidence/roles.js';
import { importersOf, testsFor } from '../../graph/queries.js';
import type { Context } from './context.js';
import { listLine, pathSpan, tally } from './fit.js';

const RECENT_COMMITS = 50;
/** A larger commit is a sweep, and says nothing of what belongs together. */
const FOCUSED_FILES = 30;
const LEAST_TIMES = 2;
const LEAST_SHARE = 0.15;

/** Plain counts, which a reader can check with git; `nature impact` does the predicting. */
function coChangeLines({ commits, files }: Context, path: string, characters: number): string[] {
  const own = commits
    .filter((commit) => commit.files.length <= FOCUSED_FILES && commit.files.some((file) => file.path === path))
    .slice(0, RECENT_COMMITS);
  const partners = tally(own.flatMap((commit) => commit.files.map((file) => file.path)))
    .filter(([, times]) => times >= Math.max(LEAST_TIMES, own.length * LEAST_SHARE))
    .filter(([file]) => file !== path && !isBookkeeping(file) && files.includes(file));
  return listLine(
    `Changed with, in its last ${own.length} commits`,
    partners.map(([file, times]) => `${pathSpan(file)} (${times})`),
    characters,
  );
}

/** What a file imports, what imports it, what history pairs it with, and its tests. */
export function relationLines(context: Context, path: string, characters: number): string[] {
  const { graph, files } = context;
  const weight = (file: string): number => importersOf(graph, file).length;
  const central = (paths: string[]): string[] => paths.toSorted((a, b) => weight(b) - weight(a)).map(pathSpan);
  const why = graph.skipped.get(path) ?? 'no reader for this language';
  const tests = testsFor(graph, files, [path]).filter((test) => test.path !== path);
  return [
    ...(graph.imports.has(path) ? [] : [`- Imports were not read: ${why}.`]),
    ...listLine('Imports', central(graph.imports.get(path) ?? []), characters),
    ...listLine('Imported by', central(importersOf(graph, path).filter((file) => !isTest(file))), characters),
    ...coChangeLines(context, path, characters),
    ...listLine(
      'Tests',
      tests.map((test) => pathSpan(test.path)),
      characters,
    ),
  ];
}
