import { readCache, writeCache } from '../../base/project/cache.js';
import { type Fingerprints, readChanges } from '../../base/project/fingerprints.js';
import type { Project } from '../../base/project/root.js';
import { type Commit, messageKey } from '../evidence/history.js';
import { isBookkeeping, isGeneratedPath } from '../evidence/roles.js';
import { buildIndexes, type Indexes } from './corpus.js';
import { type Bag, bagAt } from './term-index.js';
import { FILE_FIELDS, type FileField, fileBags, MESSAGE_FIELDS, type MessageField, messageBags } from './terms.js';

interface Stored<Field extends string> {
  keys: string[];
  indexes: Indexes<Field>;
}

/** A larger file is data, and is found by its path alone. */
export const LARGEST_SEARCHED_BYTES = 1024 * 1024;

export const isSearched = (path: string): boolean => !isGeneratedPath(path) && !isBookkeeping(path);

const sameKeys = (a: string[], b: string[]): boolean => a.length === b.length && a.every((key, i) => key === b[i]);

/** Gives a stored document's bags by its key. */
function reader<Field extends string>(
  fields: readonly Field[],
  stored?: Stored<Field>,
): (key: string) => Record<Field, Bag> | undefined {
  const positions = new Map(stored?.keys.map((key, position) => [key, position]));
  return (key) => {
    const position = positions.get(key);
    if (!stored || position === undefined) return undefined;
    return Object.fromEntries(fields.map((field) => [field, bagAt(stored.indexes[field], position)])) as Record<
      Field,
      Bag
    >;
  };
}

/** Only files whose content changed are read again. */
export function loadFileIndexes(project: Project, paths: string[]): Indexes<FileField> {
  const stored = readCache<Stored<FileField> & { fingerprints: Fingerprints }>(project, 'file-terms');
  const fresh = new Map<string, Record<FileField, Bag>>();
  const { fingerprints } = readChanges(
    project,
    paths,
    stored?.fingerprints ?? new Map(),
    (path, { text = '' }) => fresh.set(path, fileBags(path, isSearched(path) ? text : '')),
    LARGEST_SEARCHED_BYTES,
  );
  if (fingerprints === stored?.fingerprints) return stored.indexes;
  const kept = reader(FILE_FIELDS, stored);
  const documents = paths.map((path) => fresh.get(path) ?? kept(path) ?? fileBags(path, ''));
  const indexes = buildIndexes(FILE_FIELDS, documents);
  writeCache(project, 'file-terms', { keys: paths, indexes, fingerprints });
  return indexes;
}

/** Only new commits are read. */
export function loadMessageIndexes(project: Project, commits: Commit[]): Indexes<MessageField> {
  const keys = commits.map(messageKey);
  const stored = readCache<Stored<MessageField>>(project, 'message-terms');
  if (stored && sameKeys(stored.keys, keys)) return stored.indexes;
  const kept = reader(MESSAGE_FIELDS, stored);
  const documents = commits.map((commit) => kept(messageKey(commit)) ?? messageBags(commit));
  const indexes = buildIndexes(MESSAGE_FIELDS, documents);
  writeCache(project, 'message-terms', { keys, indexes });
  return indexes;
}
