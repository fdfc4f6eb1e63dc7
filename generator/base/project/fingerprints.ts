import { type Stats, statSync } from 'node:fs';
import { memoized } from '../common/memo.js';
import { digest } from '../common/text.js';
import { readSource, type Source } from './read.js';
import { once, type Project } from './root.js';

/** What a cache keeps of each file that it has read: its size and times, which are quick to compare, and its hash, which decides. */
export type Fingerprints = Map<string, { stat?: string; hash: string }>;

// File times have a limited resolution, so a second edit that soon after the first leaves them as they were.
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2000;

function statOf(absolute: string): Stats | undefined {
  try {
    return statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * A file's size, times and inode as one string. Get it before reading the file: while it stays equal, the file has not
 * changed. It is undefined when the file is missing, or was written so recently that another edit could go unnoticed.
 */
export function statPrint(root: string, path: string): string | undefined {
  const now = Date.now();
  const stats = statOf(`${root}/${path}`);
  if (!stats) return undefined;
  const tick = stats.ctimeMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  if (now - stats.ctimeMs < tick || Math.abs(now - stats.mtimeMs) < tick) return undefined;
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
}

export interface Changes {
  /** To store for the next call. It is the same object as `known` when nothing needs storing. */
  fingerprints: Fingerprints;
  /** Known files that are no longer among the paths. */
  removed: string[];
}

/** Calls `onChange` for each file that is new or has other content than `known` says. The others cost one stat. */
export function readChanges(
  project: Project,
  paths: string[],
  known: Fingerprints,
  onChange: (path: string, source: Source) => void,
  maxBytes?: number,
): Changes {
  const { root } = project;
  // The graph and the word index ask about the same files.
  const printOf = once(project, 'stat prints', () => memoized((path) => statPrint(root, path)));
  const fingerprints: Fingerprints = new Map();
  let same = true;
  for (const path of paths) {
    const [stat, before] = [printOf(path), known.get(path)];
    if (stat && before?.stat === stat) {
      fingerprints.set(path, before);
      continue;
    }
    const source = readSource(root, path, maxBytes);
    const hash = source.skipped ?? digest(source.text).slice(0, 16);
    fingerprints.set(path, { stat, hash });
    same &&= before?.hash === hash && before.stat === stat;
    if (before?.hash !== hash) onChange(path, source);
  }
  const removed = [...known.keys()].filter((path) => !fingerprints.has(path));
  return { fingerprints: same && removed.length === 0 ? known : fingerprints, removed };
}
