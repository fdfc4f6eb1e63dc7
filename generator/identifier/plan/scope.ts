import { isGlob } from '../../base/common/globs.js';
import type { Task } from './model.js';

/** The entries that cover files which exist already. A glob that is marked new covers only files that are added. */
export const editable = ({ files, newFiles }: Pick<Task, 'files' | 'newFiles'>): string[] =>
  files.filter((entry) => !isGlob(entry) || !newFiles.includes(entry));
