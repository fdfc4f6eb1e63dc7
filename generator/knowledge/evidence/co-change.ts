// The one count of which files change together. It is plain, so that a reader can check it with `git log`.
import { addToGroup, tally } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import type { Commit } from './history.js';
import { roleOf } from './roles.js';

/** A file that changed in `count` of another file's last `of` commits. */
export interface CoChange {
  path: string;
  count: number;
  of: number;
}

const MOST_FILES = 30;
const RECENT_COMMITS = 20;
const USUALLY = { count: 3, share: 0.5 };
const NEARLY_ALWAYS = 0.8;

/**
 * A commit this large, such as a reformatting, joins its files by accident and is evidence of nothing. Translations do
 * not count towards the size, since one new message may change dozens of them.
 */
export const isTooLarge = ({ files }: Pick<Commit, 'files'>): boolean =>
  files.length > MOST_FILES && files.filter(({ path }) => roleOf(path) !== 'translation').length > MOST_FILES;

/** The commits that changed each file, newest first, without those that are too large. */
export const commitsByFile = memoizedBy((commits: Commit[]): Map<string, Commit[]> => {
  const byFile = new Map<string, Commit[]>();
  for (const commit of commits) {
    if (!isTooLarge(commit)) for (const { path } of commit.files) addToGroup(byFile, path, commit);
  }
  return byFile;
});

/** The files that changed in more than one of the recent commits to `path`, most often first. Some may be gone by now. */
export function coChangesOf(commits: Commit[], path: string): CoChange[] {
  const recent = (commitsByFile(commits).get(path) ?? []).slice(0, RECENT_COMMITS);
  return tally(recent.flatMap(({ files }) => files.map((file) => file.path)))
    .filter(({ name, count }) => name !== path && count > 1)
    .map(({ name, count }) => ({ path: name, count, of: recent.length }));
}

/** The rule for "these files go together". */
export const goesTogether = ({ count, of }: CoChange): boolean => count >= Math.max(USUALLY.count, USUALLY.share * of);

/** Sure enough to warn when the file is left out. The added 1 makes it take at least four commits out of four. */
export const nearlyAlways = ({ count, of }: CoChange): boolean => count / (of + 1) >= NEARLY_ALWAYS;
