import { sumOf } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { readCache, writeCache } from '../../base/project/cache.js';
import { type Fingerprints, readChanges } from '../../base/project/fingerprints.js';
import type { Project } from '../../base/project/root.js';
import { isBookkeeping, isGeneratedPath } from '../evidence/roles.js';
import type { ChangedFile, Tree } from './model.js';
import { namesIn } from './names.js';

/** For every file, the hashes of the names in it. A hash can collide, so a warning is checked against the text. */
export type NameIndex = Map<string, Uint32Array>;

/** A larger file is data. */
export const LARGEST_READ_BYTES = 1024 * 1024;
const NO_NAMES = new Uint32Array();
const FILTER_BITS = 18;

/** FNV-1a of a name's key. Making the key itself first would take most of the time of indexing. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) {
    const code = name.charCodeAt(i);
    const lower = code | 0x20;
    const isKept = (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39);
    if (isKept) hash = Math.imul(hash ^ lower, 0x01000193);
  }
  return hash >>> 0;
}

/** Changelogs, lockfiles and built files name everything, and are no place where a name is used. */
export function indexedNames(path: string, text: string | undefined): Uint32Array {
  if (!text || isBookkeeping(path) || isGeneratedPath(path)) return NO_NAMES;
  return new Uint32Array(new Set(namesIn(text).map(hashOf)));
}

/** One array for all files loads several times quicker than one for each. `ends` follows the fingerprints' order. */
interface StoredIndex {
  fingerprints: Fingerprints;
  hashes: Uint32Array;
  ends: number[];
}

function unpack({ fingerprints, hashes, ends }: StoredIndex): NameIndex {
  return new Map([...fingerprints.keys()].map((path, i) => [path, hashes.subarray(ends[i - 1] ?? 0, ends[i])]));
}

function pack(index: NameIndex, fingerprints: Fingerprints): StoredIndex {
  const lists = [...fingerprints.keys()].map((path) => index.get(path) ?? NO_NAMES);
  const hashes = new Uint32Array(sumOf(lists, ({ length }) => length));
  let end = 0;
  const ends = lists.map((list) => {
    hashes.set(list, end);
    end += list.length;
    return end;
  });
  return { fingerprints, hashes, ends };
}

/** Only files whose content changed are read again. */
export function loadNameIndex(project: Project, paths: string[]): NameIndex {
  const stored = readCache<StoredIndex>(project, 'names');
  const index: NameIndex = stored ? unpack(stored) : new Map();
  const { fingerprints, removed } = readChanges(
    project,
    paths,
    stored?.fingerprints ?? new Map(),
    (path, { text }) => index.set(path, indexedNames(path, text)),
    LARGEST_READ_BYTES,
  );
  for (const path of removed) index.delete(path);
  if (fingerprints !== stored?.fingerprints) writeCache(project, 'names', pack(index, fingerprints));
  return index;
}

function filesNaming(index: NameIndex, paths: string[], keys: Iterable<string>): Map<string, string[]> {
  const byHash = new Map<number, string[]>();
  const byKey = new Map<string, string[]>();
  // Most names are not asked for, and a look in this table says so far sooner than one in a map.
  const mayBeAsked = new Uint8Array(2 ** FILTER_BITS);
  for (const key of keys) {
    const hash = hashOf(key);
    const files = byHash.get(hash) ?? [];
    byHash.set(hash, files);
    byKey.set(key, files);
    mayBeAsked[hash >>> (32 - FILTER_BITS)] = 1;
  }
  if (byKey.size === 0) return byKey;
  for (const path of paths) {
    const hashes = index.get(path) ?? NO_NAMES;
    for (let i = 0; i < hashes.length; i++) {
      const hash = hashes[i] as number;
      if (mayBeAsked[hash >>> (32 - FILTER_BITS)]) byHash.get(hash)?.push(path);
    }
  }
  return byKey;
}

/** The indexed files with `changes` laid over them, so it does not matter whether the index saw those changes. */
export function treeWith(known: NameIndex, read: Tree['read'], changes: ChangedFile[]): Tree {
  const index = new Map(known);
  for (const { path, status, after } of changes) {
    if (status === 'D') index.delete(path);
    else index.set(path, indexedNames(path, after));
  }
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  const paths = [...index.keys()].sort();
  const holders = new Map<string, string[]>();
  return {
    paths,
    has: (path) => index.has(path),
    read: memoized((path) => (texts.has(path) ? texts.get(path) : read(path))),
    filesNaming(asked) {
      const keys = [...asked];
      const unknown = keys.filter((key) => !holders.has(key));
      for (const [key, files] of filesNaming(index, paths, unknown)) holders.set(key, files);
      return new Map(keys.map((key) => [key, holders.get(key) ?? []]));
    },
  };
}
