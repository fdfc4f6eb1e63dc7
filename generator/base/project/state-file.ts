import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { FORMAT_VERSION, STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';
import type { Project } from './root.js';
import { writeInside } from './write.js';

/** A JSON file below the state folder. Undefined when it is absent, damaged or of another format. */
export function readState<T>({ root }: Project, name: string): T | undefined {
  try {
    const { format, value } = JSON.parse(readFileSync(resolveInside(root, `${STATE_DIR}/${name}`), 'utf8'));
    return format === FORMAT_VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Call it inside `withLock`. */
export function writeState({ root }: Project, name: string, value: unknown): void {
  writeInside(root, `${STATE_DIR}/${name}`, JSON.stringify({ format: FORMAT_VERSION, value }));
}

/** Deletes the files in `folder`, a path from the root, except those with these names. Call it inside `withLock`. */
export function removeFilesExcept({ root }: Project, folder: string, kept: string[]): void {
  const absolute = resolveInside(root, folder);
  for (const name of existsSync(absolute) ? readdirSync(absolute) : []) {
    if (!kept.includes(name)) rmSync(`${absolute}/${name}`, { force: true });
  }
}
