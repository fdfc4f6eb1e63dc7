// Shows the main job on temporary copies: `npm run demo -- [REPOSITORY]`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const REQUEST = 'the charts are empty, it breaks on my phone, and remove that sidebar';
const scratch = mkdtempSync(join(tmpdir(), 'nature-demo-'));

function nature(folder: string, ...args: string[]): void {
  console.log(`\n$ nature ${args.map((arg) => (arg.includes(' ') ? `"${arg}"` : arg)).join(' ')}`);
  // The demo must leave the user's own library alone.
  const env = { ...process.env, CLAUDE_CONFIG_DIR: join(scratch, 'config') };
  execFileSync(process.execPath, ['plugin/bin/nature', '-C', folder, ...args], { env, stdio: 'inherit' });
}

const [given] = process.argv.slice(2);
const repository = given ? resolve(process.env.INIT_CWD ?? '.', given) : resolve('.');
const [clone, dashboard] = [join(scratch, 'project'), join(scratch, 'dashboard')];
try {
  console.log(`# A history becomes natures and executors: a copy of ${repository}`);
  execFileSync('git', ['clone', '--quiet', '--shared', '--', repository, clone], { stdio: 'inherit' });
  nature(clone, 'populate', '--yes');

  console.log('\n# A request becomes a plan: a copy of examples/dashboard');
  cpSync('examples/dashboard', dashboard, { recursive: true });
  nature(dashboard, 'plan', 'new', REQUEST);
  console.log(`\nThe files are in ${scratch}`);
} catch {
  console.error('The demo stopped at the error above. It takes the path of a git repository, or none.');
  process.exitCode = 2;
}
