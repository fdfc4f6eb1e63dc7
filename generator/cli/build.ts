import { type Command, Option } from 'commander';
import { counted } from '../base/common/text.js';
import { buildExecutors } from '../knowledge/render/build.js';
import { keptLine } from '../knowledge/render/generated.js';
import { HOSTS } from '../knowledge/render/hosts.js';
import { requireNatures } from '../knowledge/taxonomy/store.js';
import { print, projectOf } from './context.js';

export function define(command: Command): void {
  command
    .option('--check', 'write nothing; exit with 1 if an untouched executor is out of date')
    .addOption(
      new Option('--host <name>', '`agents` also writes to .agents/skills, from now on; `claude` ends that').choices(
        HOSTS,
      ),
    )
    .action(async ({ check, host }) => {
      const project = projectOf(command);
      const outcome = await buildExecutors(project, requireNatures(project), { check, host });
      const { written, kept, removed } = outcome;
      const changes = written.length + removed.length;
      const waiting = kept.some(({ outdated }) => outdated);
      if (check && changes > 0) process.exitCode = 1;
      print(command, outcome, () => [
        ...written.map((path) => `${check ? 'out of date' : 'wrote'}  ${path}`),
        ...removed.map((path) => `${check ? 'left over' : 'removed'}  ${path}`),
        ...kept.map(keptLine),
        changes === 0 && !waiting && 'The executors are up to date.',
        changes > 0 &&
          check &&
          `${counted(changes, 'file')} to update. Run \`nature build${host ? ` --host ${host}` : ''}\`.`,
        waiting && '`nature proposals` lists the updates to edited files, and `nature proposals accept ID` merges one.',
        written.some((path) => path.startsWith('.claude/')) &&
          !check &&
          'In an open Claude Code conversation, /reload-skills and /reload-plugins load them.',
        host === 'agents' &&
          !check &&
          'Other agents load them at their next start. `nature install --host agents` gives them the plugin’s skills too.',
      ]);
    });
}
