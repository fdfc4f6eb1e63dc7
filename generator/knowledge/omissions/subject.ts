import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { isArtifact } from '../../base/project/layout.js';
import { isTooLarge } from '../evidence/co-change.js';
import type { Commit } from '../evidence/history.js';
import { isBookkeeping, roleOf } from '../evidence/roles.js';
import { isRelease } from '../evidence/words.js';
import type { Subject } from './clues/model.js';
import type { Edit } from './edits.js';
import type { Tree } from './model.js';

const LANGUAGE = /(?<=^|[/._-])[a-z]{2,3}(?:[-_][A-Za-z]{2,4}){0,2}(?=[/.])/g;
const ENGLISH = /(^|[/._-])en([-_]US)?[/.]|\.pot$|\/(messages\.properties|values\/strings\.xml)$/i;

/**
 * Developers write one language, and translators or a service fill in the others. Theirs is the file that changed with
 * code most often among its translations; where several did so about equally, it is the English one.
 */
export function filledInByOthers(commits: Commit[]): (path: string) => boolean {
  const withCode = new Map<string, number>();
  for (const { files } of commits) {
    const translations = files.filter(({ path }) => roleOf(path) === 'translation');
    if (translations.length < files.length) for (const { path } of translations) addToTotal(withCode, path, 1);
  }
  const most = new Map<string, [path: string, count: number]>();
  const familyOf = (path: string): string => path.replace(LANGUAGE, '*');
  for (const [path, count] of withCode) {
    const weight = count * (ENGLISH.test(path) ? 2 : 1);
    if (weight > (most.get(familyOf(path))?.[1] ?? 1)) most.set(familyOf(path), [path, weight]);
  }
  return memoized((path) => {
    if (roleOf(path) !== 'translation') return false;
    const own = most.get(familyOf(path))?.[0];
    return !ENGLISH.test(path) && own !== path;
  });
}

export function subjectOf(all: Edit[], tree: Tree, history: Commit[]): Subject {
  const commits = history.filter((commit) => !commit.bot && !isTooLarge(commit) && !isRelease(commit.subject));
  const isByOthers = filledInByOthers(commits);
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
  return { edits, changed, tree, commits, isOpen };
}
