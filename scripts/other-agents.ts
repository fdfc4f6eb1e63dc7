// Asks Codex, Gemini CLI and opencode which skills they find in a project that was built with `--host agents`.
// Their packages take 900 MB, so this is no part of the tests. Usage: npm run other-agents [-- FOLDER_FOR_THE_PACKAGES]

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

const PACKAGES = ['@openai/codex@0.177.3', '@google/gemini-cli@0.72.0', 'opencode-ai@1.19.5'];
const TIMEOUT_MS = 180_000;

/** A new network namespace has no interface that is up, so nothing in it reaches another machine. */
const OFFLINE = ['--map-root-user', '--net'];
if (spawnSync('unshare', [...OFFLINE, 'true']).status !== 0) {
  throw new Error('This needs Linux, with `unshare`, to keep the agents offline.');
}

const scratch = mkdtempSync(join(tmpdir(), 'nature-other-agents-'));
const packages = resolve(process.argv[2] ?? join(scratch, 'packages'));
const [project, home] = [join(scratch, 'project'), join(scratch, 'home')];
const env = {
  PATH: [dirname(process.execPath), '/usr/bin', '/bin'].join(':'),
  HOME: home,
  OPENAI_API_KEY: 'dummy',
  GEMINI_API_KEY: 'dummy',
  GEMINI_CLI_TRUST_WORKSPACE: 'true',
  OPENCODE_DISABLE_MODELS_FETCH: '1',
  OPENCODE_DISABLE_AUTOUPDATE: '1',
};
const options = { cwd: project, env, timeout: TIMEOUT_MS };
const installed = (path: string): string => join(packages, 'node_modules', path);

/** The output goes through a file, since opencode exits before it has written all of it to a pipe. */
function outputOf(...command: string[]): string {
  const file = join(scratch, 'output');
  const args = [...OFFLINE, 'sh', '-c', 'exec "$@" >"$0" 2>&1', file, ...command];
  const { status } = spawnSync('unshare', args, { ...options, stdio: 'ignore' });
  const output = readFileSync(file, 'utf8');
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${output}`);
  return output;
}

/** What Codex offers in `/skills`, from the server that its own interfaces talk to. */
async function codexSkills(): Promise<string> {
  const server = spawn('unshare', [...OFFLINE, installed('.bin/codex'), 'app-server'], options);
  const send = (message: object): unknown => server.stdin.write(`${JSON.stringify(message)}\n`);
  server.stderr.resume();
  send({ id: 1, method: 'initialize', params: { clientInfo: { name: 'nature', version: '1' } } });
  let listing = '';
  for await (const line of createInterface({ input: server.stdout })) {
    const { id } = JSON.parse(line);
    if (id === 1) {
      send({ method: 'initialized' });
      send({ id: 2, method: 'skills/list', params: { cwds: [project] } });
    } else if (id === 2) {
      listing = line;
      server.stdin.end();
    }
  }
  return listing;
}

function makeProject(): void {
  mkdirSync(home);
  cpSync('examples/dashboard', project, { recursive: true, filter: (path) => !basename(path).startsWith('.') });
  execFileSync('git', ['init', '--quiet'], options);
  for (const command of ['build', 'install']) {
    execFileSync(process.execPath, [resolve('plugin/bin/nature'), command, '--host', 'agents'], options);
  }
  // opencode also reads Claude Code's folder, which would hide a fault in the other one.
  rmSync(join(project, '.claude'), { recursive: true });
}

function report(claim: string, output: string, among: string[], expected: string[]): void {
  const found = among.filter((name) => output.includes(`/${name}/SKILL.md`));
  const holds = found.join() === expected.join();
  console.log(`${holds ? 'ok    ' : 'FAILED'}  ${claim}: ${found.length} of ${among.length} (${found.join(', ')})`);
  if (!holds) process.exitCode = 1;
}

try {
  mkdirSync(packages, { recursive: true });
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', '--prefix', packages];
  execFileSync('npm', ['install', ...flags, ...PACKAGES], { stdio: ['ignore', 'ignore', 'inherit'] });
  makeProject();
  const skills = readdirSync(join(project, '.agents/skills')).sort();
  const implicit = skills.filter((name) => !existsSync(join(project, '.agents/skills', name, 'agents/openai.yaml')));
  report('Codex lists', await codexSkills(), skills, skills);
  report('Codex shows its model', outputOf(installed('.bin/codex'), 'debug', 'prompt-input', 'hi'), skills, implicit);
  report('Gemini CLI lists', outputOf(installed('.bin/gemini'), 'skills', 'list'), skills, skills);
  // The package's launcher works only after its install script has run.
  const opencode = installed(`opencode-linux-${process.arch}/bin/opencode`);
  report('opencode lists', outputOf(opencode, 'debug', 'skill'), skills, skills);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
