import { sumOf } from '../../base/common/collections.js';
import { isCode, roleOf } from '../evidence/roles.js';
import type { WeightedCommit } from './weighted-commits.js';

/** For each file, and each role within a folder: the weight of its past changes under each nature. */
export type FileHistory = Map<string, number[]>;

/** How many past changes the wider neighbourhood counts for. */
const SMOOTHING = 0.3;

/** From the widest neighbourhood to the file itself. */
function placesOf(path: string): string[] {
  const role = isCode(path) ? 'code' : roleOf(path);
  const places = [`${role}:`];
  for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) places.push(`${role}:${path.slice(0, at)}`);
  return [...places, `/${path}`];
}

export function learnFileHistory(
  commits: WeightedCommit[],
  labels: Map<string, number>,
  natureCount: number,
): FileHistory {
  const rowIn = (table: FileHistory, key: string): number[] => {
    const row = table.get(key) ?? new Array<number>(natureCount).fill(0);
    table.set(key, row);
    return row;
  };
  const byFile: FileHistory = new Map();
  for (const { commit, files, weight } of commits) {
    const nature = labels.get(commit.hash);
    if (nature === undefined) continue;
    for (const { path, share } of files) {
      const row = rowIn(byFile, path);
      row[nature] = (row[nature] ?? 0) + weight * share;
    }
  }
  const fileHistory: FileHistory = new Map();
  for (const [path, weights] of byFile) {
    for (const row of placesOf(path).map((place) => rowIn(fileHistory, place))) {
      for (const [i, weight] of weights.entries()) row[i] = (row[i] ?? 0) + weight;
    }
  }
  return fileHistory;
}

/** The share of each nature in the file's past, leaning on its neighbours' where it has little of its own. */
export function pastSharesOf(fileHistory: FileHistory, path: string, natureCount: number): number[] {
  let shares = new Array<number>(natureCount).fill(0);
  for (const place of placesOf(path)) {
    const row = fileHistory.get(place);
    if (!row) continue;
    const total = sumOf(row, (weight) => weight) + SMOOTHING;
    shares = shares.map((wider, i) => ((row[i] ?? 0) + SMOOTHING * wider) / total);
  }
  return shares;
}
