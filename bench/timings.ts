// Each function times one command in a copy of a clone, and gives medians in milliseconds.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Commit } from '../generator/knowledge/evidence/history.js';
import { isBookkeeping } from '../generator/knowledge/evidence/roles.js';
import { requestOf } from '../generator/knowledge/evidence/words.js';
import { commitAll, median, runGit, type Workspace } from './measure.js';

const COLD_RUNS = 3;
const WARM_RUNS = 7;
const MOST_REQUESTS_TRIED = 50;
const FILES_REVIEWED = 10;

const requestIn = ({ subject }: Commit): string => requestOf(subject) || subject;

/** The memory is the most that any run took. */
export function populateCost(copy: Workspace): { milliseconds: number; megabytes: number } {
  const runs = Array.from({ length: COLD_RUNS }, () => {
    runGit(copy.root, ['clean', '-fdxq']);
    return copy.withPeakMemory(['populate', '--yes', '--json']);
  });
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

/** Each run has a request of its own, so that no answer can be remembered. */
export function identifyTime(copy: Workspace, commits: Commit[], before?: (run: number) => void): number {
  const times = commits.slice(0, WARM_RUNS).map((commit, run) => {
    before?.(run);
    return copy.nature(['identify', '--json', '--', requestIn(commit)]).milliseconds;
  });
  return median(times);
}

/** A request that opens no step skips the checkpoint and the brief, so it is not counted. Nor is the first, cold, run. */
export function startRequestTime(copy: Workspace, commits: Commit[]): number | undefined {
  const times: number[] = [];
  for (const commit of commits.slice(WARM_RUNS, WARM_RUNS + MOST_REQUESTS_TRIED)) {
    const { stdout, milliseconds } = copy.nature(['--json', 'step', 'start', `--request=${requestIn(commit)}`]);
    if (!JSON.parse(stdout).started) continue;
    copy.nature(['step', 'undo']);
    if (times.push(milliseconds) > WARM_RUNS) break;
  }
  return times.length > 1 ? median(times.slice(1)) : undefined;
}

/**
 * The change is made of real edits, since blank lines would give the review nothing to look up: the last edit of each
 * of the most recently edited files is taken back in a commit, and then made again.
 */
export function reviewTimes(copy: Workspace, commits: Commit[]): { files: number; first: number; warm: number } {
  const { root } = copy;
  const restore = (source: string, paths: string[]): string =>
    runGit(root, ['--literal-pathspecs', 'restore', '--source', source, '--', ...paths]);
  const untouched = new Set(runGit(root, ['ls-files', '-z']).split('\0'));
  const paths: string[] = [];
  for (const { hash, files } of commits) {
    for (const { path, status, pathThen } of files) {
      const isLastEdit = untouched.delete(path) && status === 'M' && (pathThen ?? path) === path;
      if (!isLastEdit || isBookkeeping(path) || paths.length === FILES_REVIEWED) continue;
      restore(`${hash}^`, [path]);
      paths.push(path);
    }
  }
  commitAll(root, 'Take the last edits back');
  if (paths.length > 0) restore('HEAD^', paths);
  const [first = Number.NaN, ...later] = Array.from({ length: WARM_RUNS + 1 }, () => {
    // No two runs see the same contents, so that no answer can be remembered.
    for (const path of paths) appendFileSync(join(root, path), '\n');
    return copy.nature(['review', '--json']).milliseconds;
  });
  runGit(root, ['reset', '-q', '--hard']);
  return { files: paths.length, first, warm: median(later) };
}
