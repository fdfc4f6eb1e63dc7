import { isAbsolute, relative } from 'node:path';
import { errorCode, NatureError } from '../base/project/errors.js';
import { toPosix } from '../base/project/paths.js';

const CHECK_PATH = 'Check that path, and run the command again.';
const NOT_PERMITTED = ['Permission was denied', 'Check the permissions of that path and of its folder.'] as const;

const REFUSALS: Record<string, readonly [cause: string, remedy: string]> = {
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EBUSY: ['Another program has this file open', 'Close the file there, and run the command again.'],
  EROFS: ['The file system is read-only', 'Run the command on a writable copy.'],
  ENOSPC: ['The disk is full', 'Free some disk space, and run the command again.'],
  ENOTDIR: ['A part of this path is a file, where a folder is needed', CHECK_PATH],
  EISDIR: ['A folder is where a file is needed', CHECK_PATH],
  ELOOP: ['Symbolic links on this path lead in a circle', CHECK_PATH],
  ENAMETOOLONG: ['The name is too long', CHECK_PATH],
};

function shownPath(path: unknown, root: string | undefined): string | undefined {
  if (typeof path !== 'string') return undefined;
  if (root === undefined || !isAbsolute(path)) return path;
  const inside = toPosix(relative(root, path));
  return /^\.\.(\/|$)/.test(inside) ? path : inside || '.';
}

/** Only the user can remove the cause of an operating system's error, so it is reported like any other bad input. */
export function asNatureError(error: unknown, root: string | undefined): NatureError | undefined {
  if (error instanceof NatureError) return error;
  if (!(error instanceof Error && 'syscall' in error)) return undefined;
  const code = errorCode(error) ?? '';
  const [cause, remedy] = REFUSALS[code] ?? ['The system refused', CHECK_PATH];
  const file = shownPath('path' in error && error.path, root);
  return new NatureError(`${cause} (${code} on ${error.syscall}).`, remedy, { file });
}
