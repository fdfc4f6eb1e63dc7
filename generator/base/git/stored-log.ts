import { readCache, writeCache } from '../project/cache.js';
import { LIMITS } from '../project/limits.js';
import { readSource } from '../project/read.js';
import { once, type Project } from '../project/root.js';
import type { LoggedCommit } from './log.js';
import { gitState } from './state.js';
import { type KnownCommits, walkLog } from './walk.js';

interface StoredLog {
  /** From `gitState`. A graft or a deeper clone changes what known commits did, so they are then read again. */
  grafts: string;
  known: KnownCommits;
}

function storedLog(project: Project, grafts: string): StoredLog {
  const stored = readCache<StoredLog>(project, 'log');
  if (stored?.grafts === grafts) return stored;
  return { grafts, known: { commits: new Map(), titles: new Map(), reusedNames: new Map() } };
}

/** Rebased and abandoned commits pile up, so once there are too many only those of the latest log are kept. */
function pruned(known: KnownCommits, log: LoggedCommit[]): KnownCommits {
  if (known.commits.size <= 2 * LIMITS.commits) return known;
  const used = new Set(log.flatMap(({ hash, merge }) => [hash, merge?.hash]));
  const keep = <T>(all: Map<string, T>): Map<string, T> => new Map([...all].filter(([hash]) => used.has(hash)));
  return { commits: keep(known.commits), titles: keep(known.titles), reusedNames: new Map() };
}

const IGNORED_REVISIONS_FILE = '.git-blame-ignore-revs';

/** The commits that the team has marked as meaningless to `git blame`, such as a reformatting. */
export function ignoredRevisions(project: Project): Set<string> {
  return once(project, 'ignored revisions', () => {
    const texts = [project.root, project.gitTop ?? project.root].map(
      (at) => readSource(at, IGNORED_REVISIONS_FILE).text,
    );
    const hashes = texts.join('\n').toLowerCase();
    return new Set(hashes.match(/(?<=^[ \t]*)[0-9a-f]{40,64}\b/gm));
  });
}

/** The log of `revision`, a full hash or a range of two, newest first. Empty where git cannot be used. */
export async function loadLog(
  project: Project,
  revision: string,
  limit: number = LIMITS.commits,
): Promise<LoggedCommit[]> {
  const state = await gitState(project);
  if (!state.usable) return [];
  const stored = once(project, 'log', () => storedLog(project, state.grafts));
  const { known } = stored;
  const knownBefore = known.commits.size;
  const log = await walkLog(project, { revision, prefix: state.prefix, limit }, known);
  if (known.commits.size > knownBefore) writeCache(project, 'log', { ...stored, known: pruned(known, log) });
  const ignored = ignoredRevisions(project);
  return log.map((commit) => (ignored.has(commit.hash) ? { ...commit, ignored: true } : commit));
}
