import { addToGroup } from '../../../base/common/collections.js';
import { memoizedBy } from '../../../base/common/memo.js';
import { listFiles } from '../../../base/git/files.js';
import { once, type Project } from '../../../base/project/root.js';
import { type Commit, loadHistory } from '../../evidence/history.js';
import { readStack, type Technology } from '../../evidence/stack.js';
import { loadGraph } from '../../graph/load.js';
import type { Graph } from '../../graph/model.js';
import { versionFinder } from './libraries.js';

/** What maps say of a source beyond its own text. */
export interface Context {
  root: string;
  files: string[];
  graph: Graph;
  commits: Commit[];
  stack: Technology[];
  versionsOf: ReturnType<typeof versionFinder>;
}

export function loadContext(project: Project): Promise<Context> {
  return once(project, 'map context', async () => {
    const [files, graph, { commits }] = await Promise.all([
      listFiles(project),
      loadGraph(project),
      loadHistory(project),
    ]);
    const { root } = project;
    return { root, files, graph, commits, stack: readStack(project, files), versionsOf: versionFinder(root) };
  });
}

/** A larger commit is a sweep, and says little of any one file. */
const FOCUSED_FILES = 30;

const commitsByPath = memoizedBy((commits: Commit[]) => {
  const byPath = new Map<string, Commit[]>();
  for (const commit of commits.filter(({ files }) => files.length <= FOCUSED_FILES)) {
    for (const file of commit.files) addToGroup(byPath, file.path, commit);
  }
  return byPath;
});

/** The commits that changed a file, newest first. */
export const commitsOf = ({ commits }: Context, path: string): Commit[] => commitsByPath(commits).get(path) ?? [];
