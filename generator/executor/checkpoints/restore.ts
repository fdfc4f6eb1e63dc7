import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { renameWithRetries } from '../../base/project/atomic.js';
import { errorCode } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import { foldersAbove, onDisk } from './file-names.js';
import { readObject, scratchPath } from './objects.js';
import { type Change, type Entry, hasContent, isFileChange } from './tree.js';

export interface RestoreFailure {
  path: string;
  reason: string;
}

const OWNER_ACCESS = 0o700;
/** Our own checkpoints never hold a path with `..` or `.git`, but `.nature/` may have been copied from elsewhere. */
const LEADS_OUT = process.platform === 'win32' ? /(^|[\\/])(\.\.|\.git)([\\/]|$)/i : /(^|\/)(\.\.|\.git)(\/|$)/i;

/** Makes the folders above a path. A link among them is never followed, since it could lead anywhere. */
function makeParentFolders(root: string, path: string): void {
  for (const folder of foldersAbove(path)) {
    const stats = lstatSync(onDisk(root, folder), { throwIfNoEntry: false });
    if (!stats) mkdirSync(onDisk(root, folder));
    else if (!stats.isDirectory()) throw new Error(`${folder} is no longer a folder`);
  }
}

function putContent(project: Project, path: string, { kind, mode, id }: Entry): void {
  const bytes = readObject(project, id);
  if (!bytes) throw new Error('its earlier bytes were not kept');
  const [scratch, target] = [scratchPath(project), onDisk(project.root, path)];
  if (kind === 'link') symlinkSync(bytes, scratch);
  else {
    writeFileSync(scratch, bytes);
    chmodSync(scratch, mode);
  }
  try {
    if (typeof target === 'string') renameWithRetries(scratch, target);
    else renameSync(scratch, target);
  } catch (error) {
    // A rename cannot cross volumes, and this part of the project is on another one.
    if (
      errorCode(error) !== 'EXDEV' ||
      kind === 'link' ||
      lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()
    )
      throw error;
    copyFileSync(scratch, target);
  }
}

function explain(error: unknown): string {
  const code = errorCode(error);
  if (code === 'EISDIR' || code === 'ENOTEMPTY') return 'a folder with files that are not covered is in its place';
  return code ? `the system refused (${code})` : (error as Error).message;
}

/**
 * Changes each path from `after`, its present state, back to `before`. Every file is replaced in one
 * move, so a run that is killed can simply be repeated. Returns what could not be done.
 */
export function restore(project: Project, changes: Change[]): RestoreFailure[] {
  const { root } = project;
  const failures = new Map<string, string>();
  const attempt = (list: Change[], action: (change: Change) => void): void => {
    for (const change of list) {
      try {
        action(change);
      } catch (error) {
        // A new folder stays while it holds ignored files or this product's own.
        if (isFileChange(change) || errorCode(error) !== 'ENOTEMPTY') failures.set(change.path, explain(error));
      }
    }
  };
  const deepestFirst = changes.toReversed();

  attempt(changes, ({ path, after }) => {
    if (after?.kind === 'folder' && ~after.mode & OWNER_ACCESS)
      chmodSync(onDisk(root, path), after.mode | OWNER_ACCESS);
  });
  attempt(deepestFirst, ({ path, before, after }) => {
    if (after?.kind === 'folder' && before?.kind !== 'folder') rmdirSync(onDisk(root, path));
    else if (hasContent(after) && !hasContent(before)) unlinkSync(onDisk(root, path));
  });
  attempt(changes, ({ path, before }) => {
    if (!before) return;
    if (LEADS_OUT.test(path)) throw new Error('it is not a path inside the project');
    makeParentFolders(root, hasContent(before) ? path : `${path}/`);
    if (hasContent(before)) putContent(project, path, before);
  });
  attempt(deepestFirst, ({ path, before }) => {
    if (before?.kind === 'folder' && !failures.has(path)) chmodSync(onDisk(root, path), before.mode);
  });
  return [...failures].map(([path, reason]) => ({ path, reason }));
}
