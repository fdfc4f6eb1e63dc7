import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { makeFolder, REPOSITORY, temporaryFolder } from '../../support/project.js';
import { makeCart, RENAMED } from './support.js';

const ACTION = readFileSync(join(REPOSITORY, 'action.yml'), 'utf8');
const [INSTALL, REVIEW] = parse(ACTION).runs.steps;
/** These tests download packages, so they run only when asked for. */
const INSTALLS = process.env.NATURE_TEST_INSTALLS;

test('GitHub’s parser accepts the action, and rejects a broken copy', () => {
  // The package imports JSON in a way that Node refuses, so it is bundled first.
  const outfile = join(temporaryFolder(), 'parser.cjs');
  const contents = "export { parseAction } from '@actions/workflow-parser/actions/action-parser';";
  buildSync({ stdin: { contents, resolveDir: REPOSITORY }, bundle: true, platform: 'node', outfile });
  const { parseAction } = createRequire(import.meta.url)(outfile);
  const trace = { error() {}, info() {}, verbose() {} };
  const errorsIn = (content) => parseAction({ name: 'action.yml', content }, trace).context.errors.getErrors();
  expect(errorsIn(ACTION)).toEqual([]);
  expect(errorsIn(ACTION.replace('inputs.base', 'secrets.base'))).toHaveLength(1);
});

/** Runs a step as the runner does. `context` has the values of its expressions. */
function runStep({ env = {}, run }, checkout, { context = {}, variables = {} } = {}) {
  const defaults = Object.entries(parse(ACTION).inputs).map(([name, input]) => [`inputs.${name}`, input.default]);
  const values = { ...Object.fromEntries(defaults), ...context };
  const fill = (text) =>
    text.replace(
      /\$\{\{ (.*?) \}\}/g,
      (_, names) =>
        names
          .split(' || ')
          .map((name) => values[name])
          .find(Boolean) ?? '',
    );
  const summary = join(temporaryFolder(), 'summary.md');
  writeFileSync(summary, '');
  const result = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', fill(run)], {
    cwd: checkout.root,
    encoding: 'utf8',
    env: {
      ...checkout.env,
      ...{ GITHUB_ACTION_PATH: REPOSITORY, GITHUB_STEP_SUMMARY: summary, GITHUB_BASE_REF: '', ...variables },
      ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])),
    },
  });
  return { ...result, summary: readFileSync(summary, 'utf8') };
}

const TARGET = 'main$(>ran)';
const PULL_REQUEST = { variables: { GITHUB_BASE_REF: TARGET } };

/** A pull request as actions/checkout leaves it: merged into a target that has moved on. */
function checkOutPullRequest(...cloneFlags) {
  const origin = makeCart();
  origin.git('checkout', '-qb', 'topic');
  origin.commit('Rename', { 'src/money.js': RENAMED });
  origin.git('checkout', '-qb', TARGET, 'main');
  origin.commit('Change something else', { 'src/other.js': "import './absent.js';\n" });
  origin.git('checkout', '-qb', 'merge');
  origin.git('merge', '-q', '--no-ff', '-m', 'Merge', 'topic');
  const checkout = makeFolder();
  checkout.git('clone', '-q', ...cloneFlags, pathToFileURL(origin.root).href, '.');
  checkout.git('checkout', '-q', '--detach');
  return checkout;
}

test('on a merge commit it annotates and summarises the pull request alone, and fails only when strict', () => {
  const checkout = checkOutPullRequest();
  const { status, stdout, summary } = runStep(REVIEW, checkout, PULL_REQUEST);
  expect(status).toBe(0);
  expect(stdout.match(/^::warning file=[^,]*/gm)).toEqual(['::warning file=src/cart.js']);
  expect(summary).toContain('- **edit** `src/cart.js`: formatPrice was renamed');
  expect(checkout.git('status', '--porcelain')).toBe('');
  expect(runStep(REVIEW, checkout, { ...PULL_REQUEST, context: { 'inputs.strict': 'true' } }).status).toBe(1);
});

test('a push is reviewed from the commit before it, and a new branch from the default one', () => {
  const checkout = checkOutPullRequest();
  const warningsFrom = (before) => {
    const context = { 'github.event.before': before, 'github.event.repository.default_branch': 'main' };
    return runStep(REVIEW, checkout, { context }).stdout.match(/^::warning/gm).length;
  };
  expect([checkout.git('rev-parse', 'HEAD^'), '0'.repeat(40)].map(warningsFrom)).toEqual([1, 2]);
});

test('the default shallow checkout fails the job with the remedy', () => {
  const { status, stdout, summary } = runStep(REVIEW, checkOutPullRequest('--depth', '1'), PULL_REQUEST);
  expect(status).toBe(2);
  expect(stdout).toMatch(/^::error .*fetch-depth: 0/);
  expect(summary).toContain('fetch-depth: 0');
});

/** This project as a git repository of its own, without installed packages. */
function copyOfProject() {
  const copy = makeFolder({}, { root: temporaryFolder() });
  execFileSync('git', ['checkout-index', '--all', `--prefix=${copy.root}/`], { cwd: REPOSITORY });
  copy.git('init', '-q');
  return { ...copy, revision: copy.commit('Copy') };
}

/** The temporary home has no settings for npm, and the bare environment none for the network. */
const npmSettings = () =>
  Object.fromEntries([
    ...Object.entries(process.env).filter(([name]) => /^(NODE_EXTRA_CA_CERTS|(https?|no)_proxy)$/i.test(name)),
    ...['userconfig', 'registry', 'cache'].map((name) => [
      `npm_config_${name}`,
      execFileSync('npm', ['config', 'get', name], { encoding: 'utf8' }).trim(),
    ]),
  ]);

test.runIf(INSTALLS)('the action installs what its review needs', { timeout: 600_000 }, () => {
  const checkout = checkOutPullRequest();
  const variables = { ...PULL_REQUEST.variables, ...npmSettings(), GITHUB_ACTION_PATH: copyOfProject().root };
  expect(runStep(INSTALL, checkout, { variables })).toMatchObject({ status: 0 });
  expect(runStep(REVIEW, checkout, { variables }).stdout).toContain('::warning file=src/cart.js');
});

test.runIf(INSTALLS)('pre-commit installs both hooks from a git URL, and runs them', { timeout: 900_000 }, () => {
  const { root, revision } = copyOfProject();
  const cart = makeCart();
  const hooks = ['nature-review', 'nature-lint'].map((id) => ({ id, language_version: 'system' }));
  const config = { repos: [{ repo: pathToFileURL(root).href, rev: revision, hooks }] };
  cart.commit('Add hooks', { '.pre-commit-config.yaml': JSON.stringify(config) });
  cart.write({ 'src/money.js': RENAMED, '.claude/skills/x/SKILL.md': '---\nname: x\n' });
  cart.git('add', '-A');
  const env = { ...cart.env, ...npmSettings() };
  const { stdout } = spawnSync('pre-commit', ['run'], { cwd: cart.root, env, encoding: 'utf8' });
  expect(stdout).toMatch(/nature review\.+Passed[\s\S]*edit src\/cart\.js/);
  expect(stdout).toMatch(/nature lint\.+Failed[\s\S]*SKILL\.md:1/);
});
