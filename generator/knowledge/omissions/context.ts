import { memoized } from '../../base/common/memo.js';
import { isArtifact } from '../../base/project/layout.js';
import { isTooLarge } from '../evidence/co-change.js';
import type { Commit } from '../evidence/history.js';
import { isBookkeeping, roleOf } from '../evidence/roles.js';
import { isRelease } from '../evidence/words.js';
import type { ProjectView } from '../recipes/model.js';
import type { ChangeContext } from './clues/model.js';
import type { Edit } from './edits.js';
import type { ChangedFile, Tree } from './model.js';
import { translatedByOthers } from './translations.js';

/** In a larger change, only this many edits are searched for clues. Broken references are looked for in all. */
const MOST_EDITS = 200;

function viewBefore(files: ChangedFile[], tree: Tree, commits: Commit[]): ProjectView {
  const changed = new Map(files.map((file) => [file.path, file]));
  const kept = tree.paths.filter((path) => changed.get(path)?.status !== 'A');
  const deleted = files.filter(({ status }) => status === 'D').map(({ path }) => path);
  const read = (path: string): string | undefined => (changed.has(path) ? changed.get(path)?.before : tree.read(path));
  return { files: [...kept, ...deleted].sort(), commits, read };
}

export function changeContextOf(
  files: ChangedFile[],
  all: Edit[],
  { tree, commits: history, recipes }: Pick<ChangeContext, 'tree' | 'commits' | 'recipes'>,
): ChangeContext {
  const commits = history.filter((commit) => !commit.bot && !isTooLarge(commit) && !isRelease(commit.subject));
  const isByOthers = translatedByOthers(tree.paths, commits);
  const changed = new Set(all.flatMap(({ path, from }) => (from ? [path, from] : path)));
  const edits = all.filter(
    ({ path, cosmetic, status, added, removed }) =>
      !cosmetic &&
      !isBookkeeping(path) &&
      !isByOthers(path) &&
      !(status === 'R' && added.length + removed.length === 0),
  );
  const isOpen = memoized(
    (path) =>
      tree.has(path) && !changed.has(path) && !isArtifact(path) && roleOf(path) !== 'lockfile' && !isByOthers(path),
  );
  return {
    edits: edits.slice(0, MOST_EDITS),
    changed,
    tree,
    before: viewBefore(files, tree, history),
    recipes,
    commits,
    isOpen,
  };
}
