import type { Command } from 'commander';
import { scanProject } from '../populate/scan.js';
import { scanText } from '../populate/scan-text.js';
import { print, progress, projectOf } from './context.js';

export function define(command: Command): void {
  command.action(async () => {
    progress('Reading the evidence…');
    const scan = await scanProject(projectOf(command)).finally(progress);
    print(command, scan, () => scanText(scan));
  });
}
