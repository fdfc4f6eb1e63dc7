import { sharedPath } from '../../base/common/paths.js';
import { textHash } from '../../base/common/text.js';
import type { LoggedCommit, LoggedFile } from '../../base/git/log.js';
import { GitFailure, lacksObjects } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { ignoredRevisions, loadLog } from '../../base/git/stored-log.js';
import { cached } from '../../base/project/cache.js';
import { isArtifact } from '../../base/project/layout.js';
import { once, type Project } from '../../base/project/root.js';
import { messagesWithMergeTitles } from './messages.js';

export { loadLog };

export interface FileChange {
  /** The name that the file has at the newest commit read, whatever it was called then. */
  path: string;
  /** The name that it had in this commit, where that differs from `path`. It starts with `../` outside the project. */
  pathThen?: string;
  status: LoggedFile['status'];
}

export interface Commit extends Pick<LoggedCommit, 'hash' | 'time' | 'author' | 'subject' | 'body'> {
  bot: boolean;
  files: FileChange[];
}

export interface History {
  /**
   * Newest first. Left out are merges, first commits, those in .git-blame-ignore-revs, and those that touch only this
   * product's artifacts.
   */
  commits: Commit[];
  shallow: boolean;
  /** Why there is no history, when there is none to read. */
  absence?: string;
}

const BOT = /\[bot\]|^(dependabot|renovate|github[- ]actions|weblate|crowdin|greenkeeper)|[-_ ]bot$/i;

/** Stands for the latest name of a deleted file whose name now belongs to an unrelated one. */
const NO_NAME = '';

/** Gives the files of each commit their latest names. It must be called with the commits in order, newest first. */
function fileNamer(): (commit: LoggedCommit) => FileChange[] {
  const mainNames = new Map<string, string>();
  // A rename in an imported history holds there only: two repositories that were joined each had a README.md.
  const namesByImport = new Map([[undefined as string | undefined, mainNames]]);
  return ({ files, importedBy }) => {
    const names = namesByImport.get(importedBy) ?? new Map<string, string>();
    namesByImport.set(importedBy, names);
    const changes = files.map(({ path: logged, pathThen = logged, status, nameReused }): FileChange => {
      if (nameReused) names.set(logged, NO_NAME);
      const path = names.get(logged) ?? mainNames.get(logged) ?? sharedPath(logged);
      return path === pathThen ? { path, status } : { path, pathThen, status };
    });
    files.forEach(({ from }, i) => {
      if (from) names.set(from, changes[i]?.path ?? from);
    });
    return changes.filter(({ path }) => path !== NO_NAME && !isArtifact(path));
  };
}

/** Turns a log, newest first, into changes whose files carry their latest names. */
export function toCommits(log: LoggedCommit[]): Commit[] {
  const [filesOf, messageOf] = [fileNamer(), messagesWithMergeTitles(log)];
  const commits: Commit[] = [];
  for (const commit of log) {
    const { hash, time, author, parentless, ignored } = commit;
    // A commit that is left out may still have renamed files.
    const files = filesOf(commit);
    if (parentless || ignored || files.length === 0) continue;
    const { subject, body } = messageOf(commit);
    commits.push({ hash, time, author, subject, body, bot: BOT.test(author), files });
  }
  return commits;
}

async function readHistory(project: Project, revision?: string): Promise<History> {
  const state = await gitState(project);
  if (!state.usable) return { commits: [], shallow: false, absence: state.reason };
  if (!state.head) return { commits: [], shallow: false, absence: 'the repository has no commits yet' };
  try {
    const newest = revision ?? state.head;
    const [name, key] = [revision ? 'history-as-of' : 'history', `${newest} ${await historyVariant(project)}`];
    const commits = await cached(project, name, key, async () => toCommits(await loadLog(project, newest)));
    for (const { files } of commits) for (const file of files) file.path = sharedPath(file.path);
    return { commits, shallow: state.shallow };
  } catch (error) {
    if (!(error instanceof GitFailure && lacksObjects(error))) throw error;
    const absence = `this clone lacks objects that its history needs; use a full clone (${error.message})`;
    return { commits: [], shallow: state.shallow, absence };
  }
}

/** The history up to `revision`, a full hash, or else up to the checked-out commit. */
export function loadHistory(project: Project, revision?: string): Promise<History> {
  return once(project, `history ${revision ?? ''}`, () => readHistory(project, revision));
}

/** What decides a history besides its newest commit. A cache of something learned from history needs both in its key. */
export async function historyVariant(project: Project): Promise<string> {
  const state = await gitState(project);
  return state.usable ? textHash([state.grafts, state.prefix, ...ignoredRevisions(project)].join(' ')) : '';
}

/** A commit's key in a cache of its words. The hash is not enough, since the message gains a title when it is merged. */
export const messageKey = ({ hash, subject, body }: Commit): string => `${hash} ${subject.length} ${body.length}`;
