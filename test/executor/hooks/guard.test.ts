import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLUGIN } from '../../support/host.js';
import { makeFolder, makeRepository, temporaryFolder } from '../../support/project.js';
import { inConversation, makeShop, SHOP, startSingle, succeed } from '../../support/steps.js';

const { hooks } = JSON.parse(readFileSync(join(PLUGIN, 'hooks/hooks.json'), 'utf8'));
const MINE = inConversation('mine');

/** Runs a hook as the host does, and gives its answer. It never fails. */
function fire(projectDir, event, env = {}) {
  const input = JSON.stringify({ session_id: 'mine', cwd: projectDir, ...event });
  const { status, stdout } = spawnSync('/bin/sh', ['-c', hooks[event.hook_event_name][0].hooks[0].command], {
    input,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, CLAUDE_PLUGIN_ROOT: PLUGIN, CLAUDE_PROJECT_DIR: projectDir, ...env },
  });
  expect(status).toBe(0);
  return stdout ? JSON.parse(stdout) : undefined;
}

const editing = (file_path, rest) => ({ hook_event_name: 'PreToolUse', tool_input: { file_path }, ...rest });
const objection = (projectDir, file, rest) =>
  fire(projectDir, editing(file, rest))?.hookSpecificOutput.permissionDecisionReason;
const reminder = (projectDir, rest) => fire(projectDir, { hook_event_name: 'Stop', ...rest })?.reason;

function openShop() {
  const shop = makeShop();
  succeed(shop, startSingle('wording', 'docs/', 'LICENSE'), MINE);
  return shop;
}

test('asks before an edit outside the scope or to a protected path, and about nothing else', () => {
  const { root, path } = openShop();
  expect(fire(root, editing(path('src/price.js'))).hookSpecificOutput).toMatchObject({
    permissionDecision: 'ask',
    permissionDecisionReason: expect.stringContaining('src/price.js is outside the scope'),
  });
  expect(objection(root, path('LICENSE'))).toContain('protected');
  expect(objection(root, path('docs/keys/a.pem'))).toContain('protected');
  expect(objection(root, '', { tool_input: { notebook_path: path('a.ipynb') } })).toContain('a.ipynb');
  const content = `$(touch '${root}/ran')\nEVENT\n${'x'.repeat(300_000)}`;
  expect(objection(root, '', { tool_input: { content, file_path: path('a "b" $c.js') } })).toContain('a "b" $c.js');
  for (const file of [
    path('docs/new/page.md'),
    path('semantic-maps/files/a.md'),
    path('execution-plan.md'),
    '/elsewhere/a',
  ]) {
    expect(objection(root, file)).toBeUndefined();
  }
});

test('does not ask about the tests and pages that belong to the step', () => {
  const shop = makeShop({ 'test/cart.test.js': "import '../src/price.js';", 'test/mail.test.js': '' });
  shop.commit('Explain rounding', { 'src/price.js': '1;', 'docs/sums/rounding.md': '' });
  succeed(shop, startSingle('pricing-rule', 'src/price.js'), MINE);
  const files = [
    'test/new.test.js',
    'test/cart.test.js',
    'docs/sums/rounding.md',
    'test/mail.test.js',
    'docs/manual.md',
  ];
  expect(files.filter((file) => objection(shop.root, shop.path(file)))).toEqual(files.slice(-2));
});

test('judges a path by where its links lead', () => {
  const shop = openShop();
  const alias = join(temporaryFolder(), 'alias');
  symlinkSync(shop.root, alias);
  symlinkSync('../src', shop.path('docs/source'));
  expect(objection(alias, `${alias}/docs/manual.md`)).toBeUndefined();
  expect(objection(alias, `${alias}/docs/source/price.js`)).toContain('src/price.js');
});

test('starts no Node process unless this conversation has a step open', () => {
  const [shop, tools] = [makeShop(), makeFolder({ node: '#!/bin/sh\necho \'"node ran"\'\n' })];
  chmodSync(tools.path('node'), 0o755);
  const ran = (session_id) =>
    [editing(shop.path('a')), { hook_event_name: 'Stop' }].map((event) =>
      fire(shop.root, { ...event, session_id }, { PATH: `${tools.root}:${process.env.PATH}` }),
    );
  const [quiet, busy] = [
    [undefined, undefined],
    ['node ran', 'node ran'],
  ];
  expect(ran('mine')).toEqual(quiet);
  succeed(shop, startSingle('wording', 'docs/'), MINE);
  expect([ran('mine'), ran('other')]).toEqual([busy, quiet]);
  succeed(shop, ['step', 'start'], inConversation('other'));
  expect([ran('mine'), ran('other')]).toEqual([quiet, busy]);
  succeed(shop, ['step', 'done']);
  expect(ran('other')).toEqual(quiet);
});

test('reminds once of a step that is unverified, or edited since', () => {
  const shop = openShop();
  shop.write({ 'docs/manual.md': 'one' });
  succeed(shop, ['step', 'verify'], MINE);
  expect(reminder(shop.root)).toBeUndefined();
  shop.write({ 'docs/manual.md': 'two' });
  expect(reminder(shop.root, { stop_hook_active: true })).toBeUndefined();
  expect(reminder(shop.root, { hook_event_name: 'SubagentStop', agent_type: 'Explore' })).toBeUndefined();
  expect(reminder(shop.root, { hook_event_name: 'SubagentStop', agent_type: 'wording-executor' })).toContain(
    'nature step verify',
  );
  succeed(shop, ['step', 'scope', 'src/', '--reason', 'needed'], MINE);
  expect(reminder(shop.root)).toBeUndefined();
  expect(objection(shop.root, shop.path('src/price.js'))).toBeUndefined();
});

test('finds the step of a package from anywhere in the monorepo', () => {
  const top = makeRepository({
    'apps/web/nature-taxonomy.md': SHOP['nature-taxonomy.md'],
    'apps/web/docs/a.md': '',
    'lib/a.js': '',
  });
  succeed(top, ['-C', 'apps/web', ...startSingle('wording', 'docs/')], MINE);
  expect(top.exists('.nature')).toBe(false);
  for (const projectDir of [top.root, top.path('apps/web/docs'), top.path('lib')]) {
    expect(objection(projectDir, top.path('apps/web/docs/a.md'))).toBeUndefined();
    expect(objection(projectDir, top.path('apps/web/a.js'))).toContain('a.js is outside the scope');
    expect(objection(projectDir, top.path('lib/a.js'))).toContain('lib/a.js is outside the package');
  }
  expect([reminder(top.root), reminder(top.path('apps/web'))]).toEqual([expect.any(String), undefined]);
  succeed(top, ['-C', 'apps/web', 'step', 'undo']);
  expect([objection(top.root, top.path('lib/a.js')), top.git('status', '--porcelain')]).toEqual([undefined, '']);
});

test('keeps to the step’s own worktree', () => {
  const shop = openShop();
  const tree = shop.path('.claude/worktrees/other');
  shop.git('worktree', 'add', '-q', tree);
  expect(objection(shop.root, `${tree}/src/price.js`)).toBeUndefined();
  expect(reminder(shop.root, { cwd: tree })).toBeUndefined();
  succeed(shop, ['-C', tree, ...startSingle('wording', 'docs/')], MINE);
  expect(objection(shop.root, `${tree}/src/price.js`)).toContain('src/price.js is outside');
});

test('lets work go on when the marker is damaged, or the plugin’s files are gone', () => {
  const shop = openShop();
  expect(fire(shop.root, editing(shop.path('a')), { CLAUDE_PLUGIN_ROOT: shop.root })).toBeUndefined();
  shop.write({ '.nature/guard/mine.json': '{' });
  expect([objection(shop.root, shop.path('a')), reminder(shop.root)]).toEqual([undefined, undefined]);
});
