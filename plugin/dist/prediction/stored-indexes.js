import { isBookkeeping, isGeneratedPath } from "../evidence/roles.js";
import { readCache, writeCache } from "../project/cache.js";
import { readChanges } from "../project/fingerprints.js";
import { buildIndexes } from "./corpus.js";
import { bagAt } from "./term-index.js";
import { FILE_FIELDS, fileBags, MESSAGE_FIELDS, messageBags } from "./terms.js";
const LARGEST_SEARCHED_BYTES = 1024 * 1024;
const isSearched = (path) => !isGeneratedPath(path) && !isBookkeeping(path);
const sameKeys = (a, b) => a.length === b.length && a.every((key, i) => key === b[i]);
function reader(fields, stored) {
  const positions = new Map(stored?.keys.map((key, position) => [key, position]));
  return (key) => {
    const position = positions.get(key);
    if (!stored || position === void 0) return void 0;
    return Object.fromEntries(fields.map((field) => [field, bagAt(stored.indexes[field], position)]));
  };
}
function loadFileIndexes(project, paths) {
  const stored = readCache(project, "file-terms");
  const fresh = /* @__PURE__ */ new Map();
  const { fingerprints } = readChanges(
    project.root,
    paths,
    stored?.fingerprints ?? /* @__PURE__ */ new Map(),
    (path, { text = "" }) => fresh.set(path, fileBags(path, isSearched(path) ? text : "")),
    LARGEST_SEARCHED_BYTES
  );
  if (fingerprints === stored?.fingerprints) return stored.indexes;
  const kept = reader(FILE_FIELDS, stored);
  const documents = paths.map((path) => fresh.get(path) ?? kept(path) ?? fileBags(path, ""));
  const indexes = buildIndexes(FILE_FIELDS, documents);
  writeCache(project, "file-terms", { keys: paths, indexes, fingerprints });
  return indexes;
}
function loadMessageIndexes(project, commits) {
  const keys = commits.map(({ hash }) => hash);
  const stored = readCache(project, "message-terms");
  if (stored && sameKeys(stored.keys, keys)) return stored.indexes;
  const kept = reader(MESSAGE_FIELDS, stored);
  const documents = commits.map((commit) => kept(commit.hash) ?? messageBags(commit));
  const indexes = buildIndexes(MESSAGE_FIELDS, documents);
  writeCache(project, "message-terms", { keys, indexes });
  return indexes;
}
export {
  LARGEST_SEARCHED_BYTES,
  isSearched,
  loadFileIndexes,
  loadMessageIndexes
};
