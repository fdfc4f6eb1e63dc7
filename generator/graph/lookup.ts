import { posix } from 'node:path';

/** The root folder is the empty string. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const joinPath = (...parts: string[]): string => posix.join(...parts).replace(/^\.\/?$|\/$/, '');

/** `folder`, then each one above it, up to the root. */
export const foldersUp = (folder: string): string[] => (folder ? [folder, ...foldersUp(folderOf(folder))] : ['']);

export const unique = <T>(values: Iterable<T>): T[] => [...new Set(values)];

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Computes once for each object, for as long as that object lives. */
export function memoizedBy<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const results = new WeakMap<K, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** The first answer that `attempt` gives. */
export function firstOf<T, R>(values: Iterable<T>, attempt: (value: T) => R | undefined): R | undefined {
  for (const value of values) {
    const result = attempt(value);
    if (result !== undefined) return result;
  }
  return undefined;
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Among sorted paths, the one that shares the longest start with `from`. It is a neighbour in that order. */
export function nearest(sorted: string[] | undefined, from: string): string | undefined {
  if (!sorted || sorted.length < 2) return sorted?.[0];
  let [low, high] = [1, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < from) low = middle + 1;
    else high = middle;
  }
  const [before = '', after = ''] = [sorted[low - 1], sorted[low]];
  return sharedLength(after, from) > sharedLength(before, from) ? after : before;
}

/** The first group of each match, without repeats. */
export function captures(text: string, pattern: RegExp): string[] {
  const found = new Set<string>();
  for (const match of text.matchAll(pattern)) if (match[1]) found.add(match[1]);
  return [...found];
}
