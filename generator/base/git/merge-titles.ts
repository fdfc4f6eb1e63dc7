// Where pull requests are merged without squashing, the commits may say only "wip", and the merge holds the title.

import { addToTotal } from '../common/collections.js';
import { oneLine } from '../common/text.js';
import type { Project } from '../project/root.js';
import { redactSecrets } from '../project/secrets.js';
import type { Branch } from './ancestry.js';
import { gitBytes, splitFields } from './run.js';

/** Gitea; then Azure DevOps, Bitbucket Server and bors. */
const TITLE_IN_SUBJECT = /^Merge pull request '(.+)' \(#\d+\) from |^(?:Merged PR |Pull request #|Merge #)\d+: (.+)/;
/** Written by git or a hosting service, which then puts the title on the first line of the body. */
const GENERATED_SUBJECT = /^(Merged? (pull request|branch|remote|tag|commit|in |[0-9a-f]{7})|(Auto|Rollup) merge of )/i;
/** Lines of a generated body that are no title: conflicts, a list of commits, and trailers. */
const NOT_A_TITLE = /^(#|\* |Conflicts:|See merge request |[\w-]+-by: )/i;
const LONGEST_TITLE = 200;

/** Empty when the message says only what was merged into what. */
export function titleOfMerge(subject: string, body: string): string {
  const [, quoted, numbered] = TITLE_IN_SUBJECT.exec(subject) ?? [];
  if (quoted ?? numbered) return quoted ?? numbered ?? '';
  if (!GENERATED_SUBJECT.test(subject)) return subject;
  const [first = ''] = body.trimStart().split('\n', 1);
  return NOT_A_TITLE.test(first) || GENERATED_SUBJECT.test(first) ? '' : first.trim();
}

/** Adds the titles of these merges to `titles`, unless they are there. */
export async function readMergeTitles(project: Project, merges: string[], titles: Map<string, string>): Promise<void> {
  const unread = [...new Set(merges)].filter((hash) => !titles.has(hash));
  if (unread.length === 0) return;
  const args = ['log', '--no-walk=unsorted', '--stdin', '-z', '--no-notes', '--format=%s%x00%b'];
  const fields = splitFields(await gitBytes(project, args, { input: `${unread.join('\n')}\n` }));
  for (const [i, hash] of unread.entries()) {
    const title = titleOfMerge(fields[2 * i] ?? '', fields[2 * i + 1] ?? '');
    const safe = redactSecrets(title);
    titles.set(hash, safe.length > LONGEST_TITLE ? oneLine(safe, LONGEST_TITLE) : safe);
  }
}

/** A merge of more commits is a release or a long-lived branch, whose title describes none of them. */
const MOST_COMMITS_UNDER_A_TITLE = 30;

export interface TitledMerge {
  hash: string;
  title: string;
}

/** For each commit of `branches`, the merge whose title describes it: the nearest one that has a title. */
export function titledMerges(branches: Branch[], titles: Map<string, string>): Map<string, TitledMerge> {
  const byBranch = new Map<Branch | undefined, TitledMerge>();
  const sizes = new Map<TitledMerge, number>();
  for (const branch of branches) {
    const title = titles.get(branch.merge);
    const merge = title ? { hash: branch.merge, title } : byBranch.get(branch.mergedInto);
    if (!merge) continue;
    byBranch.set(branch, merge);
    addToTotal(sizes, merge, branch.commits.length);
  }
  const byCommit = new Map<string, TitledMerge>();
  byBranch.forEach((merge, branch) => {
    if ((sizes.get(merge) ?? 0) > MOST_COMMITS_UNDER_A_TITLE) return;
    for (const hash of branch?.commits ?? []) byCommit.set(hash, merge);
  });
  return byCommit;
}
