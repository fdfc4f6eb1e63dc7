import type { Command } from 'commander';
import { scanProject } from '../populator/populate/scan.js';
import { scanText } from '../populator/populate/scan-text.js';
import { positiveInteger, print, progress, projectOf } from './context.js';

export function define(command: Command): void {
  command.option('--limit <n>', 'list at most this many candidates', positiveInteger).action(async ({ limit }) => {
    progress('Reading the evidence…');
    const whole = await scanProject(projectOf(command)).finally(progress);
    const scan = { ...whole, candidates: whole.candidates.slice(0, limit) };
    print(command, scan, () => scanText(scan));
  });
}
