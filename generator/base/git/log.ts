import type { Project } from '../project/root.js';
import { redactSecrets } from '../project/secrets.js';
import type { TitledMerge } from './merge-titles.js';
import { pairMoves } from './moves.js';
import { GIT_NULL_DEVICE, GitFailure, gitBytes, lacksObjects, outputLines, splitFields } from './run.js';

export interface LoggedFile {
  path: string;
  status: 'A' | 'M' | 'D' | 'R';
  /** The earlier name of a renamed file. */
  from?: string;
  /** The path in the commit itself, where its history was later merged in under a folder that `path` includes. */
  pathThen?: string;
  /** Set on a deletion when a later, unrelated file was given the same name. */
  nameReused?: boolean;
}

export interface LoggedCommit {
  hash: string;
  /** The author's date, in seconds since 1970. */
  time: number;
  author: string;
  subject: string;
  body: string;
  /** No parent in this clone, so its files are a whole tree and not a change. */
  parentless: boolean;
  files: LoggedFile[];
  /** The merge that brought the commit in, if that has a title of its own, as a pull request's has. */
  merge?: TitledMerge;
  /** For a commit of a separate history, the merge that joined that history to this one. */
  importedBy?: string;
  /** Listed in .git-blame-ignore-revs. */
  ignored?: boolean;
}

const BODY_CHARACTERS = 1200;

/** Hashes of the newest commits, merges aside, that touch the project's root; newest first. */
export async function listCommits(project: Project, revision: string, limit: number): Promise<string[]> {
  const within = project.root === project.gitTop ? [] : ['.'];
  // No --date-order: it walks the whole history before it prints anything.
  const args = ['rev-list', '--no-merges', `--max-count=${limit}`, revision, '--', ...within];
  return outputLines(await gitBytes(project, args));
}

/** Fields end in NUL, the one byte that neither a message nor a path can hold; an empty field opens a commit. */
function parseLog(output: Buffer): LoggedCommit[] {
  const fields = splitFields(output);
  const commits: LoggedCommit[] = [];
  let at = 0;
  const next = (): string => fields[at++] ?? '';
  while (at < fields.length) {
    next();
    const [hash, parents, time, author, subject, body] = [next(), next(), next(), next(), next(), next()];
    const files: LoggedFile[] = [];
    while (fields[at]) {
      const status = next().trim()[0];
      if (status === 'R') files.push({ status, from: next(), path: next() });
      else files.push({ status: status === 'A' || status === 'D' ? status : 'M', path: next() });
    }
    const start = body.slice(0, BODY_CHARACTERS).trim();
    commits.push({
      hash,
      time: Number(time),
      author,
      subject: redactSecrets(subject),
      body: start && redactSecrets(start),
      parentless: !parents,
      files: pairMoves(files),
    });
  }
  return commits;
}

async function runGitLog(project: Project, hashes: string[], flags: string[]): Promise<LoggedCommit[]> {
  const format = '--format=%x00%H%x00%P%x00%at%x00%an%x00%s%x00%b';
  const args = ['log', '--no-walk=unsorted', '--stdin', '-z', '--name-status', format];
  const plain = ['--no-ext-diff', '--no-textconv', '--no-notes', '--ignore-submodules=all', `-O${GIT_NULL_DEVICE}`];
  return parseLog(await gitBytes(project, [...args, ...plain, ...flags], { input: `${hashes.join('\n')}\n` }));
}

/** Undefined in a partial clone that lacks the contents which inexact renames need. */
async function readWithRenames(project: Project, hashes: string[]): Promise<LoggedCommit[] | undefined> {
  try {
    return await runGitLog(project, hashes, ['-M']);
  } catch (error) {
    if (error instanceof GitFailure && lacksObjects(error)) return undefined;
    throw error;
  }
}

/** Each commit is retried alone, so that how it is read does not depend on which others were read with it. */
async function readFromPartialClone(project: Project, hashes: string[]): Promise<LoggedCommit[]> {
  const commits: LoggedCommit[] = [];
  for (const commit of await runGitLog(project, hashes, ['-M100%'])) {
    const mayHideRename = ['A', 'D'].every((wanted) => commit.files.some(({ status }) => status === wanted));
    const retried = mayHideRename ? await readWithRenames(project, [commit.hash]) : undefined;
    commits.push(retried?.[0] ?? commit);
  }
  return commits;
}

/** Reads these commits, with paths relative to the top of the repository. */
export async function readCommits(project: Project, hashes: string[]): Promise<LoggedCommit[]> {
  if (hashes.length === 0) return [];
  return (await readWithRenames(project, hashes)) ?? readFromPartialClone(project, hashes);
}

/** What each merge changed on the branch that it was made on. */
export async function readMergedFiles(project: Project, merges: string[]): Promise<Map<string, LoggedFile[]>> {
  const read = merges.length > 0 ? await runGitLog(project, merges, ['-m', '--first-parent', '--no-renames']) : [];
  return new Map(read.map(({ hash, files }) => [hash, files]));
}
