import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { gitBytes, splitFields } from '../../base/git/run.js';
import { listTree, readTexts, type TreeFile } from '../../base/git/snapshot.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import type { ChangedFile } from '../../knowledge/omissions/model.js';
import { LARGEST_READ_BYTES } from '../../knowledge/omissions/name-index.js';

/** The files of one state of the project, as far as a change touches them. A file without text maps to undefined. */
type Texts = Map<string, string | undefined>;

const [LINK, SUBMODULE] = ['120000', '160000'];

async function textsOf(project: Project, files: TreeFile[], paths: string[]): Promise<Texts> {
  const wanted = new Set(paths);
  const chosen = files.filter(({ path }) => wanted.has(path));
  const texts: Texts = new Map(chosen.map(({ path }) => [path, undefined]));
  if (chosen.length === 0) return texts;
  for await (const { path, text } of readTexts(project, chosen, LARGEST_READ_BYTES)) texts.set(path, text);
  return texts;
}

function textsOnDisk({ root }: Project, paths: string[]): Texts {
  const texts: Texts = new Map();
  for (const path of paths) {
    const { text, skipped } = readSource(root, path, LARGEST_READ_BYTES);
    try {
      const stats = lstatSync(join(root, path));
      if (!stats.isDirectory()) texts.set(path, stats.isFile() ? text : undefined);
    } catch {
      if (skipped === 'unreadable') texts.set(path, undefined);
    }
  }
  return texts;
}

/** Files whose texts are equal are left out: git also lists one whose mode or line ends changed. */
function compare(paths: string[], was: Texts, is: Texts): ChangedFile[] {
  return unique(paths)
    .sort(compareText)
    .flatMap((path): ChangedFile[] => {
      const [before, after] = [was.get(path), is.get(path)];
      if ((!was.has(path) && !is.has(path)) || (before !== undefined && before === after)) return [];
      return [{ path, status: !was.has(path) ? 'A' : is.has(path) ? 'M' : 'D', before, after }];
    });
}

async function differingPaths(project: Project, command: string, ...args: string[]): Promise<string[]> {
  const flags = ['-r', '-z', '--name-only', '--no-renames', '--relative', '--ignore-submodules=all'];
  return splitFields(await gitBytes(project, [command, ...flags, ...args, '--']));
}

async function listIndex(project: Project): Promise<TreeFile[]> {
  return splitFields(await gitBytes(project, ['ls-files', '-z', '--stage'])).flatMap((record) => {
    const [, mode, blob, path] = /^(\d+) (\w+) \d\t(.*)$/s.exec(record) ?? [];
    return path && mode !== SUBMODULE ? { path, blob: mode === LINK ? undefined : blob } : [];
  });
}

/** From `base` to the work tree, untracked files included. There is no base before the first commit. */
export async function workTreeChange(project: Project, base?: string, head?: string): Promise<ChangedFile[]> {
  const [uncommitted, committed, tree] = await Promise.all([
    uncommittedPaths(project),
    base && head && base !== head ? differingPaths(project, 'diff-tree', base, head) : [],
    base ? listTree(project, base) : [],
  ]);
  const paths = [...uncommitted, ...committed];
  return compare(paths, await textsOf(project, tree, paths), textsOnDisk(project, paths));
}

/** From `base` to the index. `unstaged` leads from the work tree back to the index, where the two differ. */
export async function stagedChange(
  project: Project,
  base?: string,
): Promise<{ files: ChangedFile[]; unstaged: ChangedFile[] }> {
  const [index, uncommitted, tree] = await Promise.all([
    listIndex(project),
    uncommittedPaths(project),
    base ? listTree(project, base) : [],
  ]);
  const paths = base
    ? await differingPaths(project, 'diff-index', '--cached', '--ita-invisible-in-index', base)
    : index.map(({ path }) => path);
  const [was, staged] = await Promise.all([
    textsOf(project, tree, paths),
    textsOf(project, index, [...paths, ...uncommitted]),
  ]);
  return {
    files: compare(paths, was, staged),
    unstaged: compare(uncommitted, textsOnDisk(project, uncommitted), staged),
  };
}
