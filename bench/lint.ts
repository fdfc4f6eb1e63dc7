import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST } from '../generator/tools/lint/find/homes.js';
import { inCopyOf, median, printRatio, printRow, runGit, timeOnce, type Workspace } from './measure.js';

const RIVAL = 'claude-code-lint@0.5.0';
const RUNS = 5;

/** Installed for this run only, without its scripts. */
function installRival(folder: string): string {
  const flags = ['--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', '--silent'];
  execFileSync('npm', ['install', ...flags, RIVAL], { shell: process.platform === 'win32', stdio: 'inherit' });
  return join(folder, 'node_modules/claude-code-lint/bin/claudelint');
}

/** The folder of the plugin with the most files, if the clone has any. */
function largestPlugin(root: string): string | undefined {
  const files = runGit(root, ['ls-files']).split('\n');
  const sizeOf = (folder: string): number => files.filter((file) => file.startsWith(folder)).length;
  const folders = files.filter((file) => file.endsWith(MANIFEST)).map((file) => file.slice(0, -MANIFEST.length));
  return folders.sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}

function compare({ root, env, nature }: Workspace, rival: string, folder: string): void {
  const lint = ['lint', '--json', folder];
  const runRival = (flags: string[]): void => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [rival, 'check-all', '--format', 'json', ...flags], {
      cwd: join(root, folder),
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    if ((status !== 0 && status !== 1) || !stdout) throw new Error(`${RIVAL} failed:\n${stderr}`);
  };
  const { files, errors, warnings } = JSON.parse(nature(lint).stdout);
  runRival([]);
  // In turns, so that a change in the machine's load falls on all alike.
  const rounds = Array.from({ length: RUNS }, () => ({
    ours: nature(lint).milliseconds,
    cold: timeOnce(() => runRival(['--no-cache'])),
    cached: timeOnce(() => runRival([])),
  }));
  const timeOf = (name: keyof (typeof rounds)[number]): number => median(rounds.map((round) => round[name]));
  printRow(`files checked in ${folder}`, String(files), `${errors} errors, ${warnings} warnings`);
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
    return inCopyOf(clone, (copy) => {
      for (const checked of new Set([largestPlugin(copy.root) || '.', '.'])) compare(copy, rival, checked);
    });
  });
}
