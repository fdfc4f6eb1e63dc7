// A deleted file's name may later be given to an unrelated file. Or the file comes back, as after a revert, and then its
// history is still its own. Only the contents tell the two apart.

import { sumOf } from '../common/collections.js';
import type { Project } from '../project/root.js';
import { readBlobs } from './blobs.js';
import type { LoggedCommit, LoggedFile } from './log.js';
import { GitFailure, lacksObjects } from './run.js';

const LARGEST_COMPARED_BYTES = 256 * 1024;
/** Below the half that git asks of a rename, since the equal name already speaks for one file. */
const SAME_FILE_SHARE = 0.3;

function isUnrelated(before: Buffer, after: Buffer): boolean {
  const linesOf = (bytes: Buffer): Set<string> => new Set(bytes.toString('latin1').split(/\s*\n\s*/));
  const sizeOf = (lines: Iterable<string>): number => sumOf(lines, (line) => line.length);
  const [old, now] = [linesOf(before), linesOf(after)];
  const shared = sizeOf([...old].filter((line) => now.has(line)));
  return shared < (SAME_FILE_SHARE * (sizeOf(old) + sizeOf(now))) / 2;
}

/** For each deletion whose name is used again: git's names for the deleted content and the later one, joined by NUL. */
function findReturns(log: LoggedCommit[]): Map<LoggedFile, string> {
  const laterContent = new Map<string, string>();
  const goneForGood = new Set<string>();
  const returns = new Map<LoggedFile, string>();
  for (const { hash, files } of log) {
    for (const file of files) {
      if (file.status === 'M') continue;
      const [later, path] = [laterContent.get(file.path), file.pathThen ?? file.path];
      if (file.status !== 'D') {
        // A later file that was itself deleted has no use for a history.
        if (!goneForGood.has(file.path)) laterContent.set(file.path, `${hash}:./${path}`);
      } else if (later) returns.set(file, `${hash}^:./${path}\0${later}`);
      else goneForGood.add(file.path);
    }
  }
  return returns;
}

async function compareContents(project: Project, pairs: string[], verdicts: Map<string, boolean>): Promise<void> {
  try {
    const names = pairs.flatMap((pair) => pair.split('\0'));
    const blobs = await readBlobs(project, names, LARGEST_COMPARED_BYTES);
    pairs.forEach((pair, i) => {
      const [before, after] = [blobs[2 * i], blobs[2 * i + 1]];
      if (before && after) verdicts.set(pair, isUnrelated(before, after));
    });
  } catch (error) {
    // A partial clone has no old contents. The name then stays one file, as in `git log`.
    if (!(error instanceof GitFailure && lacksObjects(error))) throw error;
  }
}

/** Sets `nameReused` on the deletions in `log`. `verdicts` keeps the comparisons for the next call. */
export async function markReusedNames(
  project: Project,
  log: LoggedCommit[],
  verdicts: Map<string, boolean>,
): Promise<LoggedCommit[]> {
  const returns = findReturns(log);
  const unknown = [...returns.values()].filter((pair) => !verdicts.has(pair));
  await compareContents(project, unknown, verdicts);
  const isReused = (file: LoggedFile): boolean => file.status === 'D' && verdicts.get(returns.get(file) ?? '') === true;
  return log.map((commit) =>
    commit.files.some(isReused)
      ? { ...commit, files: commit.files.map((file) => (isReused(file) ? { ...file, nameReused: true } : file)) }
      : commit,
  );
}
