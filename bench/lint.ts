import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inCopyOf, median, printRatio, printRow, timeOnce, type Workspace } from './measure.js';

const RIVAL = 'claude-code-lint@0.5.0';
const RUNS = 7;

/** Installed for this run only, without its scripts. */
function installRival(folder: string): string {
  const flags = ['--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', '--silent'];
  execFileSync('npm', ['install', ...flags, RIVAL], { shell: process.platform === 'win32', stdio: 'inherit' });
  return join(folder, 'node_modules/claude-code-lint/bin/claudelint');
}

function compare({ root, env, nature }: Workspace, rival: string): void {
  const runRival = (flags: string[]): void => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [rival, 'check-all', '--format', 'json', ...flags], {
      cwd: root,
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    if ((status !== 0 && status !== 1) || !stdout) throw new Error(`${RIVAL} failed:\n${stderr}`);
  };
  const { files, errors, warnings } = JSON.parse(nature(['lint', '--json']).stdout);
  runRival([]);
  // In turns, so that a change in the machine's load falls on all alike.
  const rounds = Array.from({ length: RUNS }, () => ({
    ours: nature(['lint', '--json']).milliseconds,
    cold: timeOnce(() => runRival(['--no-cache'])),
    cached: timeOnce(() => runRival([])),
  }));
  const timeOf = (name: keyof (typeof rounds)[number]): number => median(rounds.map((round) => round[name]));
  printRow('files checked', String(files), `${errors} errors, ${warnings} warnings`);
  printRow(RIVAL, `${Math.round(timeOf('cold'))} ms`);
  printRow(`${RIVAL}, cached`, `${Math.round(timeOf('cached'))} ms`);
  printRatio('nature lint', timeOf('ours'), Math.min(timeOf('cold'), timeOf('cached')), 'of the faster', 1);
}

export async function run(clone: string): Promise<void> {
  if (!['.claude', '.claude-plugin'].some((name) => existsSync(join(clone, name)))) {
    printRow('skipped', '', 'the clone is no plugin and has no .claude folder');
    return;
  }
  await inCopyOf(undefined, ({ root: folder }) => {
    const rival = installRival(folder);
    return inCopyOf(clone, (copy) => compare(copy, rival));
  });
}
