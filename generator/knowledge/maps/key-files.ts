import { statSync } from 'node:fs';
import { join } from 'node:path';
import { addToTotal, sumOf } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { folderOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import type { Commit } from '../evidence/history.js';
import { isTest, roleOf } from '../evidence/roles.js';
import { isInCodeLanguage } from '../graph/languages.js';
import type { Graph } from '../graph/model.js';
import { groupModules } from '../graph/modules.js';
import { importersOf } from '../graph/queries.js';
import type { Nature } from '../taxonomy/model.js';

const HALF_LIFE_COMMITS = 300;
/** In a commit with more files than this, each file counts for less. */
const FULL_WEIGHT_FILES = 8;
const IMPORTED_WEIGHT = 0.4;
const NATURE_BONUS = 0.25;
/** Reading a smaller file costs little more than reading its map. */
const WORTH_MAPPING_BYTES = 4000;
/** A file with fewer bytes than this for each import does little but re-export other files. */
const BARREL_BYTES = 64;
const SHORTLIST = 200;
const MAPPED_ROLES = ['source', 'template', 'style', 'schema', 'migration'];

/** How much each file of code matters: changed much and lately, imported by many, or the most changed file of a nature. */
export function scoreFiles(files: string[], commits: Commit[], graph: Graph, natures: Nature[]): Map<string, number> {
  const churn = new Map<string, number>();
  for (const [age, commit] of commits.filter(({ bot }) => !bot).entries()) {
    const weight = 0.5 ** (age / HALF_LIFE_COMMITS) * Math.min(1, FULL_WEIGHT_FILES / commit.files.length);
    for (const { path } of commit.files) addToTotal(churn, path, weight);
  }
  const code = files.filter(
    (path) => isInCodeLanguage(path) && MAPPED_ROLES.includes(roleOf(path)) && !graph.skipped.has(path),
  );
  const scaled = (measure: (path: string) => number): number[] => {
    const values = code.map((path) => Math.sqrt(measure(path)));
    const most = values.reduce((a, b) => Math.max(a, b), 1);
    return values.map((value) => value / most);
  };
  const changed = scaled((path) => churn.get(path) ?? 0);
  const imported = scaled((path) => importersOf(graph, path).filter((file) => !isTest(file)).length);
  const scores = new Map(code.map((path, i) => [path, (changed[i] ?? 0) + IMPORTED_WEIGHT * (imported[i] ?? 0)]));
  const busiest = code.filter((path) => churn.has(path)).sort((a, b) => (churn.get(b) ?? 0) - (churn.get(a) ?? 0));
  const busiestOfNatures = natures.flatMap(({ paths }) => busiest.find(inScope(paths)) ?? []);
  for (const path of new Set(busiestOfNatures)) addToTotal(scores, path, NATURE_BONUS);
  return scores;
}

/** Best first: the files that are worth a map, and then the `small` ones, for a project that has few others. */
export function rankKeyFiles(
  root: string,
  graph: Graph,
  scores: Map<string, number>,
): { path: string; small: boolean }[] {
  const ranked = [...scores].sort(([a, first], [b, second]) => second - first || compareText(a, b)).slice(0, SHORTLIST);
  return ranked
    .map(([path, score]) => ({ path, score, size: statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0 }))
    .filter(({ path, size }) => size > (graph.imports.get(path)?.length ?? 0) * BARREL_BYTES)
    .sort((a, b) => b.score - a.score || b.size - a.size)
    .map(({ path, size }) => ({ path, small: size < WORTH_MAPPING_BYTES }))
    .sort((a, b) => Number(a.small) - Number(b.small));
}

/** The modules with the highest file scores, best first. Each is named by the deepest folder that holds all its code. */
export function rankModules(scores: Map<string, number>): string[] {
  const commonFolderOf = (files: string[]): string => {
    let folder = folderOf(files[0] ?? '');
    while (folder && !files.every((path) => path.startsWith(`${folder}/`))) folder = folderOf(folder);
    return folder || '.';
  };
  return groupModules([...scores.keys()])
    .filter(({ files }) => files.length > 1)
    .map(({ files }) => ({ files, weight: sumOf(files, (path) => (scores.get(path) ?? 0) ** 2) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ files }) => commonFolderOf(files));
}
