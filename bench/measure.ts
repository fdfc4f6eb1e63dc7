import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const NATURE = fileURLToPath(new URL('../plugin/bin/nature', import.meta.url));

/** Makes a Node process write its peak memory, in kilobytes, to descriptor 3 as it ends. */
const REPORT_MEMORY = `data:text/javascript,import{writeSync}from'node:fs';import{isMainThread}from'node:worker_threads';isMainThread&&process.on('exit',()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

export const runGit = (folder: string, args: string[], input?: string | Buffer): string =>
  execFileSync('git', args, { cwd: folder, input, encoding: 'utf8', maxBuffer: 1 << 30, stdio: 'pipe' });

export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** The median time of `work` in milliseconds. `prepare` runs before each run, and is not timed. */
export function medianTime(work: () => unknown, runs: number = 5, prepare?: () => unknown): number {
  return median(
    Array.from({ length: runs }, () => {
      prepare?.();
      return timeOnce(work);
    }),
  );
}

/** In milliseconds, what git alone needs to read this clone's history and files. */
export function floorOf(clone: string): number {
  return medianTime(() => {
    spawnSync('git', ['log', '--no-merges', '-n', '4000', '--name-status', '-M'], { cwd: clone, maxBuffer: 1 << 30 });
    spawnSync('git', ['grep', '-c', '-I', 'import'], { cwd: clone, maxBuffer: 1 << 30 });
  });
}

export function commitAll(root: string, message: string): void {
  const author = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com'];
  runGit(root, ['add', '-A']);
  runGit(root, [...author, 'commit', '-qn', '--no-gpg-sign', '-m', message]);
}

export interface Workspace {
  root: string;
  home: string;
  /** With a home of its own. */
  env: NodeJS.ProcessEnv;
  /** Runs the built command there, and throws on exit code 2. */
  nature(args: string[]): { stdout: string; milliseconds: number };
  /** The same, but gives the command's JSON. */
  ask<Answer>(args: string[]): Answer;
  /** The same, but gives the time and the peak memory of the Node process. */
  withPeakMemory(args: string[]): { megabytes: number; milliseconds: number };
}

/** Makes an empty project and an empty home in `folder`. */
export function createWorkspace(folder: string): Workspace {
  const [root, home] = [join(folder, 'project'), join(folder, 'home')];
  for (const path of [root, home]) mkdirSync(path, { recursive: true });
  const env = { PATH: process.env.PATH, HOME: home, CLAUDE_CONFIG_DIR: join(home, '.claude') };
  const launch = (args: string[]) => {
    const start = performance.now();
    const { status, stdout, stderr, output } = spawnSync(process.execPath, args, {
      cwd: root,
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed:\n${stderr || stdout}`);
    return { stdout, megabytes: Number(output[3]) / 1024, milliseconds: performance.now() - start };
  };
  return {
    root,
    home,
    env,
    nature: (args) => launch([NATURE, ...args]),
    ask: (args) => JSON.parse(launch([NATURE, '--json', ...args]).stdout),
    withPeakMemory: (args) => launch(['--import', REPORT_MEMORY, NATURE, ...args]),
  };
}

/** Runs `work` in a temporary copy, so that the clone is never written to. Without a clone, the folder is empty. */
export async function inCopyOf<T>(clone: string | undefined, work: (copy: Workspace) => T | Promise<T>): Promise<T> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'nature-bench-')));
  try {
    const copy = createWorkspace(scratch);
    if (clone) runGit(scratch, ['clone', '-q', '--shared', clone, copy.root]);
    return await work(copy);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Prints one line of a benchmark, such as `warm identify   612 ms   1.2 floors (at most 1.5)`. */
export function printRow(label: string, value: string, note: string = ''): void {
  console.log(`  ${label.padEnd(36)}${value.padStart(10)}   ${note}`.trimEnd());
}

/** Prints a time with its ratio to a reference time, and the ratio's target if there is one. */
export function printRatio(
  label: string,
  milliseconds: number,
  reference: number,
  unit: string,
  target?: number,
): void {
  const ratio = milliseconds / reference;
  const verdict = target === undefined ? '' : ` (at most ${target}: ${ratio <= target ? 'met' : 'MISSED'})`;
  printRow(label, `${Math.round(milliseconds)} ms`, `${ratio.toFixed(2)} ${unit}${verdict}`);
}
