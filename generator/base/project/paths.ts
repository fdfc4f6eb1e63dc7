import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { memoized } from '../common/memo.js';
import { foldersUp } from '../common/paths.js';
import { errorCode, NatureError } from './errors.js';
import { MAPS_DIR, STATE_DIR } from './layout.js';
import type { Project } from './root.js';
import { nameThatWindowsRefuses } from './windows-names.js';

export const toPosix = (path: string): string => path.split(sep).join('/');

/** For a result of `relative`, with `/`. On Windows that is absolute when the path is on another drive. */
const leadsOutside = (path: string): boolean => path === '..' || path.startsWith('../') || isAbsolute(path);

/** Whether an absolute path is `folder` or lies below it. */
export const isWithin = (folder: string, path: string): boolean => !leadsOutside(toPosix(relative(folder, path)));

/** Where a path leads once every link is followed, whether or not its last parts exist yet. */
function destination(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path) throw error;
    const folder = destination(dirname(path));
    const dangling = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? destination(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}

const realRoot = memoized(destination);

/**
 * Files in `.nature/` and maps are overwritten and deleted without asking, so a symbolic link in their place could make
 * that happen to a file of the user's. The folder of the maps may itself be a link, for example to `docs/`.
 */
function refuseLinkedOutput(root: string, path: string): void {
  const isState = `${path}/`.startsWith(`${STATE_DIR}/`);
  const isMap = path.startsWith(`${MAPS_DIR}/`) && path.endsWith('.md');
  const parts = isState ? foldersUp(path).filter(Boolean) : isMap ? [path] : [];
  const link = parts.find((part) => lstatSync(join(root, part), { throwIfNoEntry: false })?.isSymbolicLink());
  if (link === undefined) return;
  throw new NatureError(
    'This is a symbolic link, in a place where nature overwrites files.',
    'Delete the link. What it leads to was left as it is.',
    { file: link },
  );
}

/** The absolute form of `path`, refused if it or a link on the way leads out of `root` or into `.git`. */
export function resolveInside(root: string, path: string): string {
  const target = destination(resolve(root, path));
  const inside = toPosix(relative(realRoot(root), target));
  if (leadsOutside(inside) || /(^|\/)\.git(\/|$)/i.test(inside)) {
    throw new NatureError(
      'This path leads outside the project, or into .git.',
      'Use a path inside the project; if a symbolic link is on the way, replace it with a real file or folder.',
      { file: path },
    );
  }
  const refused = process.platform === 'win32' && nameThatWindowsRefuses(inside);
  if (refused) throw new NatureError(`Windows allows no file named "${refused}".`, 'Use another name.', { file: path });
  if (inside !== path) refuseLinkedOutput(root, path);
  return target;
}

/** Windows and macOS find `SRC/app.js` where the folder is `src`, but git and the history know only the real spelling. */
function spelledAsOnDisk(root: string, path: string): string {
  try {
    const real = toPosix(relative(root, destination(join(root, path))));
    const folded = (text: string): string => text.normalize().toLowerCase();
    // A path that differs in more than case went through a link. One that differs only in how its accents are encoded
    // stays too, since git on macOS spells them as people type them.
    return folded(real) === folded(path) && real.normalize() !== path.normalize() ? real.normalize() : path;
  } catch {
    // Whoever opens the path reports what is wrong with it.
    return path;
  }
}

/** A path as a user typed it (absolute, or relative to the working folder or the root) made relative to the root. */
export function projectPath({ root, cwd }: Project, typed: string): string {
  const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  const [fromCwd, fromRoot] = [resolve(cwd, typed), resolve(root, typed)];
  // For a file that is still to be made, its folder decides.
  const [absolute = fromCwd] = [
    ...[fromCwd, fromRoot].filter(exists),
    ...[fromCwd, fromRoot].filter((path) => exists(dirname(path))),
  ];
  let path = toPosix(relative(root, absolute));
  if (leadsOutside(path)) path = toPosix(relative(root, join(destination(dirname(absolute)), basename(absolute))));
  if (leadsOutside(path)) throw new NatureError(`${typed} is outside the project.`, 'Give a path inside the project.');
  return spelledAsOnDisk(root, path) || '.';
}
