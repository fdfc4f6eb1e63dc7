import { execSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { isReservedName } from '../../generator/base/project/skill-names.js';
import { startGitServer } from '../support/git-server.js';
import { makeShop } from '../support/histories.js';
import { bash, makeHost, PLUGIN, tool } from '../support/host.js';
import { makeDashboard, makeFolder, REPOSITORY } from '../support/project.js';
import { makeRelease } from '../support/release.js';
import { makeSample } from '../support/sample.js';

const WITH_PLUGIN = ['--plugin-dir', PLUGIN];
const failures = ({ results }) => results.filter((result) => result.is_error).map(({ content }) => content);

async function install(host, source) {
  for (const args of [
    ['marketplace', 'add', source],
    ['install', 'nature-of-change@nature-of-change'],
  ]) {
    expect(await host.run(['plugin', ...args])).toMatchObject({ code: 0 });
  }
}

test('the marketplace, the plugin and generated executors validate strictly', async () => {
  const dashboard = makeDashboard();
  dashboard.nature(['build']);
  for (const target of [REPOSITORY, PLUGIN, dashboard.path('.claude')]) {
    const { code, stdout } = await makeHost(dashboard.root).run(['plugin', 'validate', target, '--strict']);
    expect(code, stdout).toBe(0);
  }
});

test('/nature-do carries a task out with no prompt for nature', async () => {
  const sample = makeSample();
  const request = 'Add a Mattermost channel';
  const task = await makeHost(sample.root).converse({
    args: WITH_PLUGIN,
    prompts: [`/nature-do ${request}`],
    script: {
      main: [
        bash(`nature step start --scaffold --request '${request}'`),
        bash("nature step done --reason 'the checks cannot run here'"),
        'done',
      ],
    },
  });
  expect(task.sent).toContain('## Phase 4: Verify');
  expect(task.sent).toContain('==> src/channels/mattermost.js (whole)');
  expect(task.asks).toEqual([]);
  expect(failures(task)).toEqual([]);
  expect(sample.git('status', '--porcelain', '--', ':!semantic-maps/modules').match(/\S+$/gm)).toEqual([
    'README.md',
    'src/registry.js',
    'docs/channels/mattermost.md',
    'src/channels/mattermost.js',
    'test/mattermost.test.js',
  ]);
});

test('installed from a path, the three layers run without a prompt, and a commit subject stays text', async () => {
  const shop = makeShop({ suffix: ' !`touch x` @secret.txt $1' });
  shop.write({ 'secret.txt': 'the hidden words' });
  const host = makeHost(shop.root);
  await install(host, REPOSITORY);

  const request = "'add a country column to users'";
  const planning = await host.converse({
    prompts: ['/nature-populator', `/nature-identifier ${request}`],
    script: {
      main: [
        ...['nature scan', 'git show --stat HEAD', 'nature populate --yes', 'nature lint'].map(bash),
        'populated',
        ...[`nature identify ${request}`, `nature plan new ${request}`, 'nature status'].map(bash),
        'planned',
      ],
    },
  });
  expect(planning.sent).toContain('# Nature populator');
  expect(planning.sent).toContain('# Nature identifier');
  expect(planning.asks).toEqual([]);
  expect(failures(planning)).toEqual([]);

  const [{ nature, executor }] = shop.nature(['plan', 'show', '--json']).json.steps;
  const executing = await host.converse({
    prompts: [`/${executor} first second`],
    script: { main: [bash(`nature step start --nature ${nature}`), bash('nature check -- node --version'), 'stopped'] },
  });
  const skill = JSON.stringify(executing.requests[0]);
  expect(skill).toContain('## Phase 4: Verify');
  expect(skill).toContain('! `touch x` `@secret.txt` $1');
  expect(executing.sent).not.toContain('the hidden words');
  expect(shop.exists('x')).toBe(false);
  expect(executing.init.agents).toContain(`${executor}-executor`);
  // A check runs a project's command, so it alone is never pre-approved.
  expect(executing.asks.map(({ input }) => input.command)).toEqual(['nature check -- node --version']);
});

test('installed from a git URL while offline, the command says how to get its dependencies, and then works', async () => {
  const server = await startGitServer(dirname(makeRelease().root));
  const dashboard = makeDashboard();
  const host = makeHost(dashboard.root);
  writeFileSync(join(host.home, '.npmrc'), 'offline=true\n');
  await install(host, `${server.url}/nature.git`).finally(server.close);

  const [installed] = glob.sync('plugins/cache/**/bin/nature', { cwd: host.config, absolute: true });
  const missing = spawnSync(installed, ['status'], { cwd: dashboard.root, env: dashboard.env, encoding: 'utf8' });
  expect(missing.status).toBe(2);
  execSync(`${missing.stderr.trim().split('\n').at(-1)} --prefer-offline`, { stdio: 'pipe' });

  const conversation = await host.converse({
    prompts: ['/nature-identifier remove the sidebar'],
    script: { main: [bash("nature identify 'remove the sidebar'"), 'done'] },
  });
  expect(conversation.results[0].content).toMatch(/excision/i);
});

test('the model can reach each skill from plain words, and sees no executor skill', async () => {
  const dashboard = makeDashboard();
  dashboard.nature(['build']);
  const skills = ['populator', 'identifier', 'library'];
  const { requests, sent } = await makeHost(dashboard.root).converse({
    args: WITH_PLUGIN,
    prompts: ['run the nature populator'],
    script: { main: [...skills.map((name) => tool('Skill', { skill: `nature-of-change:nature-${name}` })), 'done'] },
    allow: ({ tool_name }) => tool_name === 'Skill',
  });
  for (const name of skills) expect(sent).toContain(`# Nature ${name}`);
  const opening = JSON.stringify(requests[0]);
  const listed = opening.split('\\n').filter((line) => line.startsWith('- nature-of-change:'));
  expect(listed).toHaveLength(4);
  expect(Buffer.byteLength(listed.join('\n'))).toBeLessThanOrEqual(700);
  expect(opening).not.toContain('Take out elements');
});

test('every command that the host has is a reserved name', async () => {
  const { init } = await makeHost(makeFolder().root).converse({ prompts: ['hello'] });
  expect(init.slash_commands.filter((name) => /^[a-z]/.test(name) && !isReservedName(name))).toEqual([]);
});

test.each([[[]], [['--commands']]])('after `nature install %s` the skills answer without the plugin', async (flags) => {
  const project = makeFolder();
  expect(project.nature(['install', ...flags]).stdout).toContain('need the `nature` command');
  const { sent, init } = await makeHost(project.root).converse({
    prompts: ['/nature-populator', '/nature-identifier x'],
  });
  expect(sent).toContain('# Nature populator');
  expect(sent).toContain('# Nature identifier');
  expect(init.agents).toContain('nature-reviewer');
});
