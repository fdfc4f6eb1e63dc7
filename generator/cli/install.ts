import type { Command } from 'commander';
import { keptLine } from '../knowledge/render/generated.js';
import { installSkills } from '../knowledge/render/install.js';
import { print, projectOf } from './context.js';

export function define(command: Command): void {
  command.option('--commands', 'write command files, for hosts without skills').action(async ({ commands }) => {
    const outcome = await installSkills(projectOf(command), commands ? 'commands' : 'skills');
    print(command, outcome, () => [
      ...outcome.written.map((path) => `wrote  ${path}`),
      ...outcome.removed.map((path) => `removed  ${path}`),
      ...outcome.kept.map(keptLine),
      outcome.kept.some(({ outdated }) => outdated) &&
        'To take an update, move the edited file away and run this again.',
      outcome.written.length === 0 && 'Nothing to write.',
      '',
      'These skills need the `nature` command on PATH: run `npm install --global .` in a clone of Nature of Change.',
      'Executors work without it, with no checkpoint, scope check or undo. The edit guard comes only with the plugin.',
    ]);
  });
}
