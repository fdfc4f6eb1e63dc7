import { tally } from '../../base/common/collections.js';
import { isSweep } from '../../knowledge/discovery/shares.js';
import type { Commit } from '../../knowledge/evidence/history.js';

const RECENT_CHANGES = 20;
const FEWEST_CHANGES = 3;
/** A step's files become its scope, so a file too many costs less than one too few. A likely file needs less of a habit. */
const HABIT = { any: 0.5, likely: 0.3 };
const MOST_COMPANIONS = 4;

/** The files that the recent commits to `path` mostly changed too, as its test and the README. Surest first. */
export function habitualCompanions(path: string, commits: Commit[], likely: string[]): string[] {
  const changes: Commit[] = [];
  for (const commit of commits) {
    if (commit.files.some((file) => file.path === path) && !isSweep(commit)) changes.push(commit);
    if (changes.length === RECENT_CHANGES) break;
  }
  const enough = (other: string): number =>
    Math.max(FEWEST_CHANGES, changes.length * (likely.includes(other) ? HABIT.likely : HABIT.any));
  return tally(changes.flatMap(({ files }) => files.map((file) => file.path)))
    .filter(({ name, count }) => name !== path && count >= enough(name))
    .slice(0, MOST_COMPANIONS)
    .map(({ name }) => name);
}
