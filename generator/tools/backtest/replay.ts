import { compareText } from '../../base/common/text.js';
import { type LoggedCommit, listCommits } from '../../base/git/log.js';
import { git } from '../../base/git/run.js';
import { listTree, readTexts } from '../../base/git/snapshot.js';
import { isArtifact } from '../../base/project/layout.js';
import { LIMITS } from '../../base/project/limits.js';
import type { Project } from '../../base/project/root.js';
import { isTooLarge } from '../../knowledge/evidence/co-change.js';
import { type Commit, loadLog, toCommits } from '../../knowledge/evidence/history.js';
import { isBookkeeping } from '../../knowledge/evidence/roles.js';
import { isRelease, requestOf } from '../../knowledge/evidence/words.js';
import { buildCorpus, buildIndexes, type Indexes, type SearchableCorpus } from '../../knowledge/prediction/corpus.js';
import { isSearched, LARGEST_SEARCHED_BYTES } from '../../knowledge/prediction/stored-indexes.js';
import {
  FILE_FIELDS,
  type FileField,
  fileBags,
  MESSAGE_FIELDS,
  messageBags,
} from '../../knowledge/prediction/terms.js';

/** A later commit, as a request and the files that answered it, under the names that they had at the cut. */
export interface Question {
  request: string;
  paths: string[];
}

/** The project as it was at a commit. Nothing in it comes from a later commit or from the work tree. */
export interface Past {
  paths: string[];
  files: Indexes<FileField>;
  commits: Commit[];
}

const REPLAYED_SHARE = 0.2;

/**
 * The newest commit of the main line that has a fifth of the history after it. It must be on the main line:
 * a cut by date would put some commits of a side branch in the past and their parents in the future.
 */
export async function findCut(project: Project, head: string): Promise<string> {
  const wanted = Math.ceil((await listCommits(project, head, LIMITS.commits)).length * REPLAYED_SHARE);
  const within = project.root === project.gitTop ? [] : ['.'];
  const query = ['rev-list', '--first-parent', `--max-count=${LIMITS.commits}`, head, '--', ...within];
  const line = (await git(project, query)).split('\n').filter(Boolean);
  let [newest, oldest] = [0, line.length - 1];
  while (newest < oldest) {
    const middle = (newest + oldest) >> 1;
    if ((await listCommits(project, `${line[middle]}..${head}`, wanted)).length >= wanted) oldest = middle;
    else newest = middle + 1;
  }
  return line[newest] ?? head;
}

export async function loadPast(project: Project, cut: string): Promise<Past> {
  const tree = (await listTree(project, cut)).filter(({ path }) => !isArtifact(path));
  const bags = new Map<string, ReturnType<typeof fileBags>>();
  const searched = tree.filter(({ path }) => isSearched(path));
  for await (const { path, text } of readTexts(project, searched, LARGEST_SEARCHED_BYTES)) {
    bags.set(path, fileBags(path, text));
  }
  const paths = tree.map(({ path }) => path).sort(compareText);
  const documents = paths.map((path) => bags.get(path) ?? fileBags(path, ''));
  return { paths, files: buildIndexes(FILE_FIELDS, documents), commits: toCommits(await loadLog(project, cut)) };
}

export function corpusOf({ paths, files, commits }: Past): SearchableCorpus {
  const corpus = buildCorpus(paths, files, commits);
  const documents = corpus.changes.map(({ commit }) => messageBags(commit));
  return { ...corpus, messages: buildIndexes(MESSAGE_FIELDS, documents) };
}

/** Bots, releases and very large commits are not asked about; changelogs, lockfiles and files that did not exist are not scored. */
function questionOf({ subject, bot, files }: Commit, existing: Set<string>): Question[] {
  if (bot || isRelease(subject) || isTooLarge({ files })) return [];
  const request = requestOf(subject);
  const paths = [...new Set(files.map(({ path }) => path))].filter(
    (path) => existing.has(path) && !isBookkeeping(path),
  );
  return request && paths.length > 0 ? [{ request, paths }] : [];
}

/** Swaps the two names of each rename, so that `toCommits`, reading oldest first, names files as they were at the cut. */
function backwards(commit: LoggedCommit): LoggedCommit {
  const files = commit.files.map((file) => (file.from ? { ...file, path: file.from, from: file.path } : file));
  return { ...commit, files };
}

/** The changes after the cut, oldest first. */
export async function loadQuestions(project: Project, cut: string, head: string, paths: string[]): Promise<Question[]> {
  const later = await loadLog(project, `${cut}..${head}`);
  const existing = new Set(paths);
  return toCommits(later.toReversed().map(backwards)).flatMap((commit) => questionOf(commit, existing));
}
