import { spawnSync } from 'node:child_process';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { floorOf, inCopyOf, median, printRatio, runGit, timeOnce, type Workspace } from './measure.js';

const PLUGIN = fileURLToPath(new URL('../plugin', import.meta.url));
const HOOK = `sh "${PLUGIN}/hooks/guard.sh" 2>/dev/null || exit 0`;
const STEP_RUNS = 5;
const HOOK_RUNS = 41;
const FILES = 3;

function measureSteps({ root, nature }: Workspace, start: string[], files: string[]): void {
  const floor = floorOf(root);
  const cycles = Array.from({ length: STEP_RUNS * 2 }, (_, i) => {
    // Every other run is like the first step in a project: nothing is hashed, copied or counted yet.
    if (i % 2 === 0)
      for (const path of ['cache/tree.bin', 'cache/habits.bin', 'objects'])
        rmSync(join(root, '.nature', path), { recursive: true, force: true });
    const started = nature(start).milliseconds;
    for (const path of files) appendFileSync(join(root, path), '\n');
    return {
      started,
      verified: nature(['step', 'verify']).milliseconds,
      undone: nature(['step', 'undo']).milliseconds,
    };
  });
  const typical = (key: 'started' | 'verified' | 'undone', parity: number): number =>
    median(cycles.filter((_, i) => i % 2 === parity).map((cycle) => cycle[key]));
  printRatio('floor', floor, floor, 'floors');
  for (const [parity, which] of ['the first', 'a later one'].entries()) {
    printRatio(`step start, ${which}`, typical('started', parity), floor, 'floors', 2);
    printRatio(`step verify, ${which}`, typical('verified', parity), floor, 'floors', 2);
  }
  printRatio('step undo', typical('undone', 1), floor, 'floors');
}

function measureHook({ root, env }: Workspace): void {
  const hook = (session: string): string => {
    const event = {
      session_id: session,
      cwd: root,
      hook_event_name: 'PreToolUse',
      tool_input: { file_path: join(root, 'stray.txt') },
    };
    return spawnSync('sh', ['-c', HOOK], { input: JSON.stringify(event), env, encoding: 'utf8' }).stdout;
  };
  if (!hook('bench').includes('"ask"')) throw new Error('The hook did not object to an edit outside the scope');
  // Taken in turns, so that a busy moment weighs on all three alike.
  const rounds = Array.from({ length: HOOK_RUNS }, () => ({
    bare: timeOnce(() => spawnSync('node', ['-e', '0'], { env })),
    active: timeOnce(() => hook('bench')),
    idle: timeOnce(() => hook('other')),
  }));
  const typical = (key: 'bare' | 'active' | 'idle'): number => median(rounds.map((round) => round[key]));
  printRatio('hook, with a step open', typical('active'), typical('bare'), 'times node -e 0', 1.5);
  printRatio('hook, with none', typical('idle'), typical('bare'), 'times node -e 0');
}

/** A step of the project's first nature, on the files that its last commits changed. */
export function run(clone: string): Promise<void> {
  return inCopyOf(clone, (copy) => {
    copy.env.CLAUDE_CODE_SESSION_ID = 'bench';
    const [{ id }] = JSON.parse(copy.nature(['--json', 'populate', '--yes']).stdout).natures;
    const tracked = new Set(runGit(copy.root, ['ls-files']).split('\n'));
    const recent = runGit(copy.root, ['log', '--no-merges', '-n', '20', '--format=', '--name-only']).split('\n');
    const files = [...new Set(recent)].filter((path) => path && tracked.has(path)).slice(0, FILES);
    const start = ['step', 'start', '--nature', id, ...files.flatMap((path) => ['--file', path])];
    measureSteps(copy, start, files);
    copy.nature(start);
    measureHook(copy);
  });
}
