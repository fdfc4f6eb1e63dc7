import { posix } from 'node:path';
import { memoized } from './memo.js';

/** The root folder is the empty string. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** In lower case and without the dot. A name such as `.gitignore` has none. */
export const extensionOf = (path: string): string => posix.extname(path).slice(1).toLowerCase();

export const joinPath = (...parts: string[]): string => posix.join(...parts).replace(/^\.\/?$|\/$/, '');

/** `folder`, then each one above it, up to the root. */
export const foldersUp = (folder: string): string[] => (folder ? [folder, ...foldersUp(folderOf(folder))] : ['']);

/** One string for each path, however often it is read: tables keyed by paths then compare no characters. */
export const sharedPath = memoized((path) => path);
