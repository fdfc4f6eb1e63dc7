import { sumOf } from '../../base/common/collections.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import { recencyOf } from '../../knowledge/discovery/weighted-commits.js';
import { isTooLarge } from '../../knowledge/evidence/co-change.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import { subjectWords } from '../../knowledge/evidence/intent.js';
import { isRelease } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

/** Rows of one weight for each nature, in the taxonomy's order. Flat, so that a cached copy loads quickly. */
export interface Table {
  rows: Map<string, number>;
  weights: Float32Array;
}

/** The recency-weighted number of commits of each nature: in all, by the words of the subject, and by the files changed. */
export interface HistoryWeights {
  work: number[];
  words: Table;
  files: Table;
}

export const addRows = (rows: ArrayLike<number>[]): number[] =>
  Array.from(rows[0] ?? [], (_, i) => sumOf(rows, (row) => row[i] ?? 0));

/** The key's weights, added up over the tables. Empty when none has it. */
export function rowOf(tables: Table[], key: string, width: number): number[] {
  return addRows(
    tables.flatMap(({ rows, weights }) => {
      const at = rows.get(key);
      return at === undefined ? [] : [weights.subarray(at, at + width)];
    }),
  );
}

function tableBuilder(width: number): { add(key: string, nature: number, weight: number): void; build(): Table } {
  const rows = new Map<string, number>();
  const weights: number[] = [];
  return {
    add(key, nature, weight) {
      let at = rows.get(key);
      if (at === undefined) {
        at = weights.length;
        rows.set(key, at);
        for (let i = 0; i < width; i++) weights.push(0);
      }
      weights[at + nature] = (weights[at + nature] ?? 0) + weight;
    },
    build: () => ({ rows, weights: Float32Array.from(weights) }),
  };
}

/** A commit of no nature counts for the nearest, because a request like it has to be sent somewhere. */
export function weighHistory(natures: Nature[], membership: Membership, commits: Commit[]): HistoryWeights {
  const places = new Map(natures.map(({ id }, i) => [id, i]));
  const nearestTo = (commit: Commit): string | undefined =>
    isTooLarge(commit) || isRelease(commit.subject)
      ? undefined
      : membership.nearestTo(commit.files.map(({ path }) => path));
  const work = natures.map(() => 0);
  const [words, files] = [tableBuilder(natures.length), tableBuilder(natures.length)];
  for (const [age, commit] of commits.entries()) {
    const nature = places.get(membership.ofCommit(commit) ?? nearestTo(commit) ?? '');
    if (nature === undefined) continue;
    const weight = recencyOf(commit, age, commits.length);
    work[nature] = (work[nature] ?? 0) + weight;
    for (const word of new Set(subjectWords(commit))) words.add(word, nature, weight);
    for (const { path } of commit.files) files.add(path, nature, weight / commit.files.length);
  }
  return { work, words: words.build(), files: files.build() };
}
