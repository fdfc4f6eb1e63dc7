import { compareText } from '../common/text.js';
import { isArtifact } from '../project/layout.js';
import { once, type Project } from '../project/root.js';
import { gitState } from './state.js';
import { listWorkTree } from './work-tree.js';

/** Without git there is no ignore file to say what is installed or built. */
const NOT_PROJECT_FILES = [
  '.git',
  '.hg',
  '.svn',
  '.nature',
  'node_modules',
  '.venv',
  'venv',
  '__pycache__',
  '.terraform',
];

/** Every file as it is now, sorted: with git, the tracked and the untracked that are not ignored. */
export async function listAllFiles(project: Project): Promise<string[]> {
  if ((await gitState(project)).usable) return (await listWorkTree(project)).sort(compareText);
  const { default: glob } = await import('fast-glob');
  const entries = await glob('**', {
    cwd: project.root,
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: NOT_PROJECT_FILES.flatMap((name) => [`**/${name}`, `**/${name}/**`]),
  });
  return entries
    .filter(({ dirent }) => dirent.isFile() || dirent.isSymbolicLink())
    .map(({ path }) => path)
    .sort(compareText);
}

/** The project's own files, without this product's artifacts. Read once for each opened project. */
export function listFiles(project: Project): Promise<string[]> {
  return once(project, 'files', async () => (await listAllFiles(project)).filter((path) => !isArtifact(path)));
}
