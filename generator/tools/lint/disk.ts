import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import { readSource } from '../../base/project/read.js';

/** Also ends a loop of symbolic links. */
const DEEPEST = 6;

export type EntryKind = 'file' | 'folder' | 'missing' | 'outside' | 'unreadable';

/** Nothing is below a file, or below a folder that is closed to us; that folder is reported by itself. */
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
  below(folder: string, depth: number = DEEPEST): string[] {
    return this.children(folder)
      .filter((path) => !/(^|\/)(\.[^/]*|node_modules)$/.test(path))
      .flatMap((path) => (this.kindOf(path) !== 'folder' ? [path] : depth > 1 ? this.below(path, depth - 1) : []));
  }

  /** For a look at a neighbouring file: empty when it cannot be read. */
  peek(path: string): string {
    return readSource(this.root, path).text ?? '';
  }
}
