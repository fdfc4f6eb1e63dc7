import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import { readSource } from '../../base/project/read.js';

/** How many folders deep a listing goes. The limit also ends a loop of symbolic links. */
const MOST_LEVELS = 6;

export type EntryKind = 'file' | 'folder' | 'missing' | 'outside' | 'unreadable';

/** False also when a file or an unreadable folder is on the way; such a folder gets a finding of its own. */
function hasEntry(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** The project as Claude Code sees it, ignored files and links included. Paths are relative to the root. */
export class Disk {
  readonly #kinds = new Map<string, EntryKind>();

  constructor(readonly root: string) {}

  kindOf(path: string): EntryKind {
    const kind = this.#kinds.get(path) ?? this.#lookUp(path);
    this.#kinds.set(path, kind);
    return kind;
  }

  #lookUp(path: string): EntryKind {
    if (!hasEntry(join(this.root, path))) return 'missing';
    try {
      return statSync(resolveInside(this.root, path)).isDirectory() ? 'folder' : 'file';
    } catch (error) {
      return error instanceof NatureError ? 'outside' : 'unreadable';
    }
  }

  exists(path: string): boolean {
    return ['file', 'folder', 'outside'].includes(this.kindOf(path));
  }

  /** The paths directly inside a folder, spelt as on disk. Undefined when it may not be listed. */
  list(folder: string): string[] | undefined {
    if (this.kindOf(folder) !== 'folder') return [];
    try {
      return readdirSync(join(this.root, folder))
        .sort(compareText)
        .map((name) => posix.join(folder, name));
    } catch {
      return undefined;
    }
  }

  children(folder: string): string[] {
    return this.list(folder) ?? [];
  }

  /** Everything below a folder that is not a folder itself, without hidden entries and installed packages. */
  below(folder: string, depth: number = MOST_LEVELS): string[] {
    return this.children(folder)
      .filter((path) => !/(^|\/)(\.[^/]*|node_modules)$/.test(path))
      .flatMap((path) => (this.kindOf(path) !== 'folder' ? [path] : depth > 1 ? this.below(path, depth - 1) : []));
  }

  /** The text of a file that another one refers to; empty when it cannot be read. */
  textOf(path: string): string {
    return readSource(this.root, path).text ?? '';
  }
}
