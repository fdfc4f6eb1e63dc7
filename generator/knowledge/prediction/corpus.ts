import { isTooLarge } from '../evidence/co-change.js';
import type { Commit } from '../evidence/history.js';
import { isBookkeeping } from '../evidence/roles.js';
import { isRelease } from '../evidence/words.js';
import { add, type Scores } from './scores.js';
import { type Bag, joinBags, type TermIndex } from './term-index.js';
import type { FileField, MessageField } from './terms.js';

export type Indexes<Field extends string> = Record<Field, TermIndex>;

/** A commit as the files, by position, that still exist. */
export interface Change {
  commit: Commit;
  /** How many changes came after it. */
  age: number;
  /** Falls with age, and is lower for a bot's work. */
  weight: number;
  files: number[];
  /** Changelogs and lockfiles, kept apart: they go with anything, so they would drown the other evidence. */
  bookkeeping: number[];
}

/** All that predictions know of a project. */
export interface Corpus {
  paths: string[];
  positions: Map<string, number>;
  files: Indexes<FileField>;
  /** Newest first. */
  changes: Change[];
  /** The changes of each file, newest first. */
  changesOf: Change[][];
  /** The summed weight of each file's changes. */
  activity: Scores;
}

export interface SearchableCorpus extends Corpus {
  /** In the order of `changes`. */
  messages: Indexes<MessageField>;
}

const SHORTEST_HALF_LIFE = 100;
const HALF_LIVES_IN_HISTORY = 8;
const BOT_WEIGHT = 0.2;

export function buildIndexes<Field extends string>(
  fields: readonly Field[],
  documents: Record<Field, Bag>[],
): Indexes<Field> {
  const indexes = fields.map((field) => [field, joinBags(documents.map((bags) => bags[field]))]);
  return Object.fromEntries(indexes);
}

function changesIn(commits: Commit[], positions: Map<string, number>): Change[] {
  const isBookkeepingAt: boolean[] = new Array(positions.size);
  const changes: Change[] = [];
  for (const commit of commits) {
    if (isTooLarge(commit) || isRelease(commit.subject)) continue;
    const change: Change = { commit, age: changes.length, weight: 1, files: [], bookkeeping: [] };
    for (const { path } of commit.files) {
      const file = positions.get(path);
      if (file === undefined) continue;
      isBookkeepingAt[file] ??= isBookkeeping(path);
      const list = isBookkeepingAt[file] ? change.bookkeeping : change.files;
      if (!list.includes(file)) list.push(file);
    }
    if (change.files.length > 0) changes.push(change);
  }
  const halfLife = Math.max(SHORTEST_HALF_LIFE, changes.length / HALF_LIVES_IN_HISTORY);
  for (const change of changes) change.weight = 0.5 ** (change.age / halfLife) * (change.commit.bot ? BOT_WEIGHT : 1);
  return changes;
}

/** `files` indexes `paths`, in their order. */
export function buildCorpus(paths: string[], files: Indexes<FileField>, commits: Commit[]): Corpus {
  const positions = new Map(paths.map((path, position) => [path, position]));
  const changes = changesIn(commits, positions);
  const changesOf: Change[][] = paths.map(() => []);
  const activity = new Float64Array(paths.length);
  for (const change of changes) {
    for (const file of change.files) {
      changesOf[file]?.push(change);
      add(activity, file, change.weight);
    }
  }
  return { paths, positions, files, changes, changesOf, activity };
}

export const pathAt = ({ paths }: Corpus, file: number): string => paths[file] ?? '';
export const changesAt = ({ changesOf }: Corpus, file: number): Change[] => changesOf[file] ?? [];
