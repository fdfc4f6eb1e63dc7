import { compareText } from '../../base/common/text.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import { isCode, isTest } from '../../knowledge/evidence/roles.js';
import type { Setback } from '../../knowledge/evidence/setbacks.js';
import type { Graph } from '../../knowledge/graph/model.js';
import { importersOf, testsFor } from '../../knowledge/graph/queries.js';

export interface Hotspot {
  path: string;
  changes: number;
  /** How many of those changes were reverted or needed a follow-up fix in this file. */
  setbacks: number;
  /** How many of those changes also touched a test. */
  withTests: number;
  dependents: number;
  /** A test is named after it or imports it. */
  hasTest: boolean;
}

const HOTSPOTS = 30;

/** The code files that `commits` change most, most changed first. */
export function hotspotsOf(commits: Commit[], setbacks: Setback[], files: string[], graph: Graph): Hotspot[] {
  const changesOf = new Map(files.filter(isCode).map((path) => [path, [] as Commit[]]));
  for (const commit of commits) for (const { path } of commit.files) changesOf.get(path)?.push(commit);
  return [...changesOf]
    .filter(([, changes]) => changes.length > 1)
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))
    .slice(0, HOTSPOTS)
    .map(([path, changes]) => {
      const hashes = new Set(changes.map(({ hash }) => hash));
      const fixed = setbacks.filter(({ change, remedy }) => hashes.has(change.hash) && hashes.has(remedy.hash));
      return {
        path,
        changes: changes.length,
        setbacks: new Set(fixed.map(({ change }) => change.hash)).size,
        withTests: changes.filter((commit) => commit.files.some((file) => isTest(file.path))).length,
        dependents: importersOf(graph, path).length,
        hasTest: testsFor(graph, files, [path]).length > 0,
      };
    });
}
