import { type Dirent, existsSync, lstatSync, readdirSync } from 'node:fs';
import { PLAN_FILE, STATE_DIR } from '../../base/project/layout.js';
import { decodePath, foldersAbove, onDisk } from './file-names.js';

export type Kind = 'file' | 'link' | 'folder';

/** Decides which paths a walk lists. */
export interface Coverage {
  /** What git ignores now. */
  ignored: Set<string>;
  /** What the checkpoint left out, each with its `inodeIdOf`. It stays out whatever the rules say now. */
  leftOut: Map<string, string>;
  /** Files that are covered whatever the rules say now. */
  known: string[];
  /** Files and whole folders that are covered even when they are ignored. */
  watched: string[];
  /** Whether an ignored file is covered all the same. It is not asked about files inside ignored folders. */
  watchesFile: (path: string) => boolean;
}

export interface Walk {
  found: Map<string, Kind>;
  /** The topmost paths that were not listed. */
  leftOut: string[];
}

const ALWAYS_SKIPPED = new Set(['.git', '.hg', '.svn', STATE_DIR]);
const INSTALLED_FOLDERS = new Set(['node_modules', '__pycache__', '.terraform', '.gradle']);
/** A folder that holds one of these is another repository, a cache or a virtual environment. */
const NOT_SOURCE_MARKERS = ['.git', 'CACHEDIR.TAG', 'pyvenv.cfg'];

/** The plan, or what a killed write of it left behind. */
const isPlan = (path: string): boolean => path.replace(/\.\d+$/, '') === PLAN_FILE;

/** Stays the same when a file or folder is moved. */
export function inodeIdOf(root: string, path: string): string {
  try {
    const { ino, birthtimeMs } = lstatSync(onDisk(root, path));
    return `${ino} ${birthtimeMs}`;
  } catch {
    return path;
  }
}

function kindOf(entry: Dirent<Buffer>): Kind | undefined {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : undefined;
}

function listFolder(root: string, folder: string): Dirent<Buffer>[] | undefined {
  try {
    return readdirSync(onDisk(root, folder), { withFileTypes: true, encoding: 'buffer' });
  } catch {
    return undefined;
  }
}

function withFolders(paths: string[]): Set<string> {
  const all = new Set(paths);
  const parents = new Set(paths.map((path) => path.slice(0, path.lastIndexOf('/') + 1)));
  for (const parent of parents) for (const folder of foldersAbove(parent)) all.add(folder);
  return all;
}

/** Lists the project as it lies on disk, following no link. Git is not asked what exists, only what it ignores. */
export function walk(root: string, coverage: Coverage): Walk {
  const result: Walk = { found: new Map(), leftOut: [] };
  const known = withFolders(coverage.known);
  const watched = new Set(coverage.watched);
  const leadsToWatched = withFolders(coverage.watched);
  const leftIdentities = new Set(coverage.leftOut.values());

  const isOut = (path: string, name: string, kind: Kind): boolean => {
    if (coverage.leftOut.has(path)) return true;
    if (known.has(path)) return false;
    if (kind !== 'folder' && coverage.watchesFile(path)) return false;
    if (coverage.ignored.has(path)) return true;
    // An ignored file that was moved here looks new, but undo must not delete it: the checkpoint has no copy of it.
    if (leftIdentities.size > 0 && leftIdentities.has(inodeIdOf(root, path))) return true;
    if (kind !== 'folder') return false;
    return (
      INSTALLED_FOLDERS.has(name) || NOT_SOURCE_MARKERS.some((mark) => existsSync(onDisk(root, `${path}/${mark}`)))
    );
  };

  const visit = (folder: string, insideLeftOut: boolean): void => {
    const entries = listFolder(root, folder);
    if (!entries) result.leftOut.push(folder);
    for (const entry of entries ?? []) {
      const name = decodePath(entry.name.toString('latin1'));
      const path = folder ? `${folder}/${name}` : name;
      const kind = kindOf(entry);
      if (!kind || ALWAYS_SKIPPED.has(name) || isPlan(path)) continue;
      const out = !watched.has(path) && (insideLeftOut || isOut(path, name, kind));
      if (!out) result.found.set(path, kind);
      else if (!insideLeftOut) result.leftOut.push(path);
      if (kind === 'folder' && (!out || leadsToWatched.has(path))) visit(path, out);
    }
  };
  visit('', false);
  return result;
}
