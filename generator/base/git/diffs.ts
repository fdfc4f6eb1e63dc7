import type { Project } from '../project/root.js';
import { gitBytes } from './run.js';

export interface FileDiff {
  path: string;
  added: string[];
  removed: string[];
}

const PLAIN_PATCH = ['-r', '-p', '--no-renames', '--no-ext-diff', '--no-textconv', '--relative', '--no-prefix'];
const FILE_HEADER = /^\+\+\+ "?(.*?)"?\t?$/;

/** `git log` takes paths from standard input too, so that no command line grows too long. */
async function logPatches(project: Project, hashes: string[], paths: string[], flags: string[]): Promise<string> {
  const input = [...hashes, '--', ...paths.filter((path) => !path.includes('\n')), ''].join('\n');
  const args = ['log', '--no-walk=unsorted', '--stdin', '--full-history', ...flags, ...PLAIN_PATCH];
  return String(await gitBytes(project, args, { input }));
}

/** The lines that each commit added to and removed from these paths, by hash. Other files are never opened. */
export async function readDiffs(project: Project, hashes: string[], paths: string[]): Promise<Map<string, FileDiff[]>> {
  const diffs = new Map<string, FileDiff[]>();
  if (hashes.length === 0 || paths.length === 0) return diffs;
  const patches = await logPatches(project, hashes, paths, ['--format=%x00%H', '-U0']);
  for (const commit of patches.split(/^\0/m).slice(1)) {
    const [header = '', ...sections] = commit.split(/^diff --git .*\n/m);
    const files = sections.map((section) => {
      const lines = section.split('\n');
      const firstHunk = lines.findIndex((line) => line.startsWith('@@'));
      const marked = (sign: string): string[] =>
        lines.slice(firstHunk).flatMap((line) => (line.startsWith(sign) ? [line.slice(1)] : []));
      return {
        path: FILE_HEADER.exec(lines[firstHunk - 1] ?? '')?.[1] ?? '',
        added: marked('+'),
        removed: marked('-'),
      };
    });
    diffs.set(
      header.trim(),
      files.filter(({ path }) => path !== ''),
    );
  }
  return diffs;
}

/** One commit's patch for these paths, with `context` lines around each change. */
export async function readPatch(project: Project, hash: string, paths: string[], context: number): Promise<string> {
  return logPatches(project, [hash], paths, ['--format=', `-U${context}`]);
}
