import { sharedPath } from '../../base/common/paths.js';
import { type LoggedCommit, type LoggedFile, listCommits, readCommits } from '../../base/git/log.js';
import { GitFailure } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { readCache, writeCache } from '../../base/project/cache.js';
import { isArtifact } from '../../base/project/layout.js';
import { LIMITS } from '../../base/project/limits.js';
import { once, type Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';

export interface FileChange {
  /** The name that the file has at the newest commit read, whatever it was called then. */
  path: string;
  /** The name that it had in this commit, where that differs from `path`. */
  pathThen?: string;
  status: LoggedFile['status'];
}

export interface Commit extends Omit<LoggedCommit, 'files' | 'parentless'> {
  bot: boolean;
  files: FileChange[];
}

export interface History {
  /** Newest first; no merges, no first import, and none that touch only this product's artifacts. */
  commits: Commit[];
  shallow: boolean;
  /** Why there is no history, when there is none to read. */
  absence?: string;
}

const BOT = /\[bot\]|^(dependabot|renovate|github[- ]actions|weblate|crowdin|greenkeeper)|[-_ ]bot$/i;

/** Turns a log, newest first, into changes whose files carry their latest names. */
export function toCommits(log: LoggedCommit[]): Commit[] {
  const latestName = new Map<string, string>();
  const commits: Commit[] = [];
  for (const { hash, time, author, subject, body, parentless, files: logged } of log) {
    const named = logged.map(({ path: pathThen, status }): FileChange => {
      const path = latestName.get(pathThen) ?? sharedPath(pathThen);
      return path === pathThen ? { path, status } : { path, pathThen, status };
    });
    logged.forEach(({ from }, i) => {
      if (from) latestName.set(from, named[i]?.path ?? from);
    });
    const files = named.filter(({ path }) => !isArtifact(path));
    if (!parentless && files.length > 0)
      commits.push({ hash, time, author, subject, body, bot: BOT.test(author), files });
  }
  return commits;
}

interface StoredLog {
  known: Map<string, LoggedCommit>;
  /** The log of the last head, unless the clone was shallow. A revision fixes its history, so asking again needs no git. */
  last?: { query: string; log: LoggedCommit[] };
}

/** The log of `revision`, a full hash or a range of two. Commits are cached by hash, so a new one costs only itself. */
export async function loadLog(
  project: Project,
  revision: string,
  limit: number = LIMITS.commits,
): Promise<LoggedCommit[]> {
  const stored = once(project, 'log', (): StoredLog => readCache(project, 'log') ?? { known: new Map() });
  const state = await gitState(project);
  const query = state.usable && !state.shallow ? `${revision} ${limit} ${state.prefix}` : undefined;
  if (query && stored.last?.query === query) return stored.last.log;

  const { known } = stored;
  const hashes = await listCommits(project, revision, limit);
  // The edge of a shallow clone gains its parent when the clone is deepened.
  const unread = hashes.filter((hash) => known.get(hash)?.parentless ?? true);
  const grew = unread.some((hash) => !known.has(hash));
  for (const commit of await readCommits(project, unread)) {
    known.set(commit.hash, { ...commit, subject: redactSecrets(commit.subject), body: redactSecrets(commit.body) });
  }
  const log: LoggedCommit[] = hashes.flatMap((hash) => known.get(hash) ?? []);
  const isNewLast = query && state.usable && revision === state.head && limit === LIMITS.commits;
  if (isNewLast) stored.last = { query, log };
  if (grew || isNewLast) {
    const kept = known.size > 2 * limit ? new Map(log.map((commit) => [commit.hash, commit])) : known;
    writeCache(project, 'log', { known: kept, last: stored.last });
  }
  return log;
}

async function readHistory(project: Project, revision?: string): Promise<History> {
  const state = await gitState(project);
  if (!state.usable) return { commits: [], shallow: false, absence: state.reason };
  if (!state.head) return { commits: [], shallow: false, absence: 'the repository has no commits yet' };
  try {
    return { commits: toCommits(await loadLog(project, revision ?? state.head)), shallow: state.shallow };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    const absence = `this clone lacks objects that its history needs; use a full clone (${error.message})`;
    return { commits: [], shallow: state.shallow, absence };
  }
}

/** The history up to `revision`, a full hash, or else up to the checked-out commit. */
export function loadHistory(project: Project, revision?: string): Promise<History> {
  return once(project, `history ${revision ?? ''}`, () => readHistory(project, revision));
}
