import { type Command, Option } from 'commander';
import { NatureError } from '../base/project/errors.js';
import { keptLine } from '../knowledge/render/generated.js';
import { HOSTS } from '../knowledge/render/hosts.js';
import { installSkills } from '../knowledge/render/install.js';
import { print, projectOf } from './context.js';

export function define(command: Command): void {
  command
    .option('--commands', 'write command files, for hosts without skills')
    .addOption(new Option('--host <name>', '`agents` writes to .agents/skills, for other agents').choices(HOSTS))
    .action(async ({ commands, host }) => {
      if (commands && host === 'agents') {
        throw new NatureError('Other agents read skills, and no command files.', 'Leave out --commands.');
      }
      const outcome = await installSkills(projectOf(command), commands ? 'commands' : 'skills', host);
      print(command, outcome, () => [
        ...outcome.written.map((path) => `wrote  ${path}`),
        ...outcome.removed.map((path) => `removed  ${path}`),
        ...outcome.kept.map(keptLine),
        outcome.kept.some(({ outdated }) => outdated) &&
          'To take an update, move the edited file away and run this again.',
        outcome.written.length === 0 && 'Nothing to write.',
        '',
        host === 'agents' && '`nature build --host agents` writes the executors there too.',
        'These skills need the `nature` command on PATH: run `npm install --global .` in a clone of Nature of Change.',
        'Executors work without it, with no checkpoint, scope check or undo. The edit guard comes only with the plugin.',
      ]);
    });
}
