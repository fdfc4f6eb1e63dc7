import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { firstOf } from '../common/collections.js';
import { otherWorkTrees } from './git-dir.js';
import { buildId } from './installation.js';
import { STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';
import type { Project } from './root.js';
import { ensureStateDir, writeInside } from './write.js';

const cachePath = (name: string): string => `${STATE_DIR}/cache/${name}.bin`;

function readFrom<T>(root: string, name: string): T | undefined {
  try {
    const { build, value } = deserialize(readFileSync(resolveInside(root, cachePath(name))));
    return build === buildId() ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Undefined when absent, damaged, or written by another build. Maps and typed arrays survive. A worktree that has no
 * such cache yet gets another worktree's, so a value must record what it was computed from, and its reader must check that.
 */
export function readCache<T>({ root, gitTop }: Project, name: string): T | undefined {
  const own = readFrom<T>(root, name);
  if (own !== undefined || !gitTop) return own;
  return firstOf(otherWorkTrees(gitTop), (top) => readFrom<T>(join(top, relative(gitTop, root)), name));
}

export function writeCache(project: Project, name: string, value: unknown): void {
  if (project.readOnly) return;
  try {
    ensureStateDir(project.root);
    writeInside(project.root, cachePath(name), serialize({ build: buildId(), value }), { fsync: false });
  } catch {
    // A cache only saves time, so a read-only project still gets its answer.
  }
}

/** The stored value while `key`, a digest of its inputs, is unchanged; else a newly computed one. */
export async function cached<T>(
  project: Project,
  name: string,
  key: string,
  compute: () => T | Promise<T>,
): Promise<T> {
  const stored = readCache<{ key: string; value: T }>(project, name);
  if (stored?.key === key) return stored.value;
  const value = await compute();
  writeCache(project, name, { key, value });
  return value;
}
