import { isBookkeeping } from "../evidence/roles.js";
import { isRelease } from "../evidence/words.js";
import { add } from "./scores.js";
import { joinBags } from "./term-index.js";
const MOST_FILES = 40;
const SHORTEST_HALF_LIFE = 100;
const HALF_LIVES_IN_HISTORY = 8;
const BOT_WEIGHT = 0.2;
function buildIndexes(fields, documents) {
  const indexes = fields.map((field) => [field, joinBags(documents.map((bags) => bags[field]))]);
  return Object.fromEntries(indexes);
}
function changesIn(commits, positions) {
  const keepsBooks = new Array(positions.size);
  const changes = [];
  for (const commit of commits) {
    if (commit.files.length > MOST_FILES || isRelease(commit.subject)) continue;
    const change = { commit, age: changes.length, weight: 1, files: [], bookkeeping: [] };
    for (const { path } of commit.files) {
      const file = positions.get(path);
      if (file === void 0) continue;
      keepsBooks[file] ??= isBookkeeping(path);
      const list = keepsBooks[file] ? change.bookkeeping : change.files;
      if (!list.includes(file)) list.push(file);
    }
    if (change.files.length > 0) changes.push(change);
  }
  const halfLife = Math.max(SHORTEST_HALF_LIFE, changes.length / HALF_LIVES_IN_HISTORY);
  for (const change of changes) change.weight = 0.5 ** (change.age / halfLife) * (change.commit.bot ? BOT_WEIGHT : 1);
  return changes;
}
function buildCorpus(paths, files, commits) {
  const positions = new Map(paths.map((path, position) => [path, position]));
  const changes = changesIn(commits, positions);
  const changesOf = paths.map(() => []);
  const activity = new Float64Array(paths.length);
  for (const change of changes) {
    for (const file of change.files) {
      changesOf[file]?.push(change);
      add(activity, file, change.weight);
    }
  }
  return { paths, positions, files, changes, changesOf, activity };
}
const pathAt = ({ paths }, file) => paths[file] ?? "";
const changesAt = ({ changesOf }, file) => changesOf[file] ?? [];
export {
  buildCorpus,
  buildIndexes,
  changesAt,
  pathAt
};
