// Shows what the product is for, on a made-up sample project: `npm run demo`.
// With a path, it shows the natures of a temporary copy of that repository: `npm run demo -- REPOSITORY`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSampleRepository } from './sample-repository.js';

const NATURE = fileURLToPath(new URL('../plugin/bin/nature', import.meta.url));
const REQUEST = 'Add a Mattermost channel';
const scratch = mkdtempSync(join(tmpdir(), 'nature-demo-'));
const project = join(scratch, 'project');

const say = (text: string): void => console.log(`\n# ${text}`);

/** Shows a command line, then runs it in the project. */
function run(program: 'git' | 'nature', ...args: string[]): void {
  console.log(`$ ${program} ${args.map((arg) => (arg.includes(' ') ? `"${arg}"` : arg)).join(' ')}`);
  // The demo must leave the user's own library alone, and must not wait in a pager.
  const env = { ...process.env, CLAUDE_CONFIG_DIR: join(scratch, 'config'), GIT_PAGER: 'cat' };
  const [file, all] = program === 'git' ? [program, args] : [process.execPath, [NATURE, ...args]];
  execFileSync(file, all, { cwd: project, env, stdio: ['ignore', 'inherit', 'inherit'] });
}

function showSample(): void {
  createSampleRepository(project);
  say('This is a sample: a made-up project that sends messages to chat services, with a made-up history.');
  run('git', 'log', '--oneline', '-6');
  say('1. The history shows which kinds of change recur. They are the project’s natures.');
  run('nature', 'populate', '--yes');
  say('2. A request finds its nature, and the places that earlier changes of that kind touched.');
  run('nature', 'identify', REQUEST);
  say('3. A step writes the routine part of the change, and says what is left for you or your agent.');
  run('nature', 'step', 'start', '--scaffold', '--request', REQUEST);
  say('4. Suppose that the line in the README had been forgotten. The review notices.');
  run('git', 'restore', 'README.md');
  run('nature', 'review');
  say('5. The whole step can be taken back.');
  run('nature', 'step', 'undo');
  say('docs/tutorial.md takes this change to its end. `npm run demo -- PATH` shows the natures of your repository.');
}

function showRepository(repository: string): void {
  execFileSync('git', ['clone', '--quiet', '--shared', '--', repository, project], { stdio: 'inherit' });
  say(`The kinds of change that recur in a copy of ${repository}.`);
  run('nature', 'populate', '--yes');
  say('What earlier changes forgot there.');
  run('nature', 'review', '--all');
}

const [given] = process.argv.slice(2);
try {
  // npm runs scripts in the package's folder, and says here where it was started.
  if (given) showRepository(resolve(process.env.INIT_CWD ?? '.', given));
  else showSample();
  console.log(`\nThe files are in ${project}`);
} catch {
  console.error('The demo stopped at the error above. It takes the path of a git repository, or none.');
  process.exitCode = 2;
}
