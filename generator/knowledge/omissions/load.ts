import { listFiles } from '../../base/git/files.js';
import { ignoredAmong } from '../../base/git/work-tree.js';
import { isArtifact } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { loadHistory } from '../evidence/history.js';
import { findOmissions, type Omissions } from './find.js';
import type { ChangedFile } from './model.js';
import { LARGEST_READ_BYTES, loadNameIndex, treeWith } from './name-index.js';
import { readIgnoreRules, silencing } from './silence.js';

export interface ReviewOptions {
  /** The full hash of the commit that the change starts from, by default the checked-out one. Later ones are no evidence. */
  base?: string;
  protectedPaths?: string[];
  /** Rules that silence warnings for this change, beside those of the project's ignore file. */
  ignore?: string[];
  /** Files to see otherwise than the work tree has them, though they are no part of the change. */
  overrides?: ChangedFile[];
}

/** What a change forgot. All files that it does not name are read from the work tree. Needs neither git nor a taxonomy. */
export async function reviewChange(
  project: Project,
  files: ChangedFile[],
  { base, protectedPaths = [], ignore = [], overrides = [] }: ReviewOptions = {},
): Promise<Omissions> {
  const silences = silencing([...readIgnoreRules(project), ...ignore]);
  if (files.length === 0) return { warnings: [], silenced: [] };
  const [index, { commits }] = await Promise.all([
    listFiles(project).then((paths) => loadNameIndex(project, paths)),
    loadHistory(project, base),
  ]);
  const read = (path: string): string | undefined => readSource(project.root, path, LARGEST_READ_BYTES).text;
  const laidOver = [...overrides, ...files].filter(({ path }) => !isArtifact(path));
  const tree = treeWith(index, read, laidOver);
  const { warnings, silenced } = findOmissions(files, {
    tree,
    commits,
    importersOf: () => [],
    protectedPaths,
    silences,
  });
  // A file that git ignores is built or written on each machine, so it is not missing.
  const absent = warnings.filter(({ kind }) => kind === 'missing-file').map(({ path }) => path);
  const ignored = await ignoredAmong(project, absent);
  return { warnings: warnings.filter(({ path }) => !ignored.includes(path)), silenced };
}
