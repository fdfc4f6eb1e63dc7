import { oneLine } from '../../base/common/text.js';
import { gitBytes, outputLines } from '../../base/git/run.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';

export const DEEPEN = 'Run `git fetch --unshallow`; in GitHub Actions, give actions/checkout `fetch-depth: 0`.';

const TRAILER = /^Review-ignore:[ \t]*(\S.*)$/gim;

/** The commit at which the checked-out branch left `revision`. */
export async function mergeBaseWith(project: Project, revision: string, shallow: boolean): Promise<string> {
  const firstLine = async (...args: string[]): Promise<string | undefined> =>
    outputLines(await gitBytes(project, args))[0];
  const name = `"${oneLine(revision, 100)}"`;
  const isName = revision !== '' && !/^[-^]|\.\.|\0/.test(revision);
  const commit = isName && (await firstLine('rev-parse', '--verify', '--quiet', `${revision}^{commit}`));
  if (!commit && shallow) throw new NatureError(`This clone is shallow, and lacks the base ${name}.`, DEEPEN);
  if (!commit) {
    const remedy =
      'Give --base one branch, tag or commit, such as origin/main. Run `git fetch` if it is only on the remote.';
    throw new NatureError(`The base ${name} is not a commit in this clone.`, remedy);
  }
  const base = await firstLine('merge-base', commit, 'HEAD');
  if (base) return base;
  if (shallow)
    throw new NatureError(`This clone is shallow, and lacks the commit where this branch left ${name}.`, DEEPEN);
  throw new NatureError(
    `This branch and ${name} share no history.`,
    'Give --base the branch that it will be merged into.',
  );
}

/** The rules that the branch's own commit messages give in `Review-ignore:` lines. */
export async function ignoreRulesSince(project: Project, base: string): Promise<string[]> {
  const messages = String(await gitBytes(project, ['log', '--no-notes', '--format=%B', `${base}..HEAD`, '--']));
  return [...messages.matchAll(TRAILER)].map(([, rule = '']) => rule.trim());
}
