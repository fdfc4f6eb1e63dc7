import { listFiles } from '../../../base/git/files.js';
import { once, type Project } from '../../../base/project/root.js';
import { commitsByFile } from '../../evidence/co-change.js';
import { type Commit, loadHistory } from '../../evidence/history.js';
import { readStack, type Technology } from '../../evidence/stack.js';
import { loadGraph } from '../../graph/load.js';
import type { Graph } from '../../graph/model.js';
import { versionFinder } from './libraries.js';

/** What maps say of a source beyond its own text. */
export interface MapContext {
  root: string;
  files: string[];
  graph: Graph;
  commits: Commit[];
  stack: Technology[];
  versionsOf: ReturnType<typeof versionFinder>;
}

export function loadMapContext(project: Project): Promise<MapContext> {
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

/** The commits that changed a file, newest first. */
export const commitsOf = ({ commits }: MapContext, path: string): Commit[] => commitsByFile(commits).get(path) ?? [];
