// Plain copies of work that an undo or a redo took away and that may be the user's own. Only the user deletes them.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { compareText } from '../../base/common/text.js';
import { errorCode, NatureError } from '../../base/project/errors.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { onDisk } from './file-names.js';
import { restore } from './restore.js';
import { contentId, type Entry, readContent } from './tree.js';

const KEPT_DIR = `${STATE_DIR}/kept`;
const LINK_COPY_MODE = 0o600;

/** Whether nothing is at this path yet, or the very same copy. */
function isFree({ root }: Project, path: string, { id }: Entry): boolean {
  try {
    const stats = lstatSync(onDisk(root, path));
    return stats.isFile() && contentId(readContent(root, path, 'file')) === id;
  } catch (error) {
    return errorCode(error) !== 'ENOTDIR';
  }
}

/**
 * Copies saved objects to a folder called `name`, or `name-2` and so on if that would replace an earlier copy, and
 * returns the folder. A link becomes a file that holds its target.
 */
export function keepFiles(project: Project, name: string, files: [path: string, entry: Entry][]): string {
  let folder = `${KEPT_DIR}/${name}`;
  for (let n = 2; !files.every(([path, entry]) => isFree(project, `${folder}/${path}`, entry)); n++) {
    folder = `${KEPT_DIR}/${name}-${n}`;
  }
  const copies = files.map(([path, entry]) => ({
    path: `${folder}/${path}`,
    before: { ...entry, kind: 'file' as const, mode: entry.kind === 'link' ? LINK_COPY_MODE : entry.mode },
  }));
  const [failure] = restore(project, copies);
  if (!failure) return `${folder}/`;
  throw new NatureError(`A copy could not be kept here: ${failure.reason}.`, 'Mend that, and run the command again.', {
    file: failure.path,
  });
}

export function listKeptFolders({ root }: Project): string[] {
  const absolute = resolveInside(root, KEPT_DIR);
  return (existsSync(absolute) ? readdirSync(absolute) : []).sort(compareText).map((name) => `${KEPT_DIR}/${name}/`);
}
