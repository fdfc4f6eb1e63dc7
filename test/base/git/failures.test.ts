import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { listFiles } from '../../../generator/base/git/files.js';
import { git, gitBytes } from '../../../generator/base/git/run.js';
import { gitState } from '../../../generator/base/git/state.js';
import { listNotCheckedOut, uncommittedPaths } from '../../../generator/base/git/work-tree.js';
import { readCache, writeCache } from '../../../generator/base/project/cache.js';
import { openProject } from '../../../generator/base/project/root.js';
import { makeFolder, makeRepository, temporaryFolder } from '../../support/project.js';

afterEach(() => vi.unstubAllEnvs());

function putOnPathAsGit(script) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'git'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', folder + delimiter + process.env.PATH);
}

test.each([git, gitBytes])('"nothing found" is an empty answer, and a silent failure is not (%#)', async (run) => {
  const project = makeRepository({ a: 'a' }).open();
  expect(String(await run(project, ['config', '--get', 'no.such']))).toBe('');
  await expect(run(project, ['cat-file', 'blob', 'HEAD:b'])).rejects.toThrow(/git cat-file failed: fatal/);
  putOnPathAsGit('exit 1');
  await expect(run(project, ['ls-files'])).rejects.toThrow('exited with code 1');
  putOnPathAsGit('kill -9 $$');
  await expect(run(project, ['grep', 'a'])).rejects.toThrow('git grep failed');
});

test('a repository that git refuses, or whose commit is damaged, is not read as a plain folder', async () => {
  const repository = makeRepository({ '.gitignore': '*.log\n' });
  const head = repository.git('rev-parse', 'HEAD');
  rmSync(repository.path(`.git/objects/${head.slice(0, 2)}/${head.slice(2)}`));
  await expect(gitState(repository.open())).rejects.toThrow('bad object');
  appendFileSync(repository.path('.git/config'), '[broken\n');
  await expect(listFiles(repository.open())).rejects.toThrow('bad config line');
  await expect(uncommittedPaths(repository.open())).rejects.toThrow('bad config line');
});

test('a git that is too old is named', async () => {
  const project = makeRepository({ a: 'a' }).open();
  putOnPathAsGit('case "$*" in *version) echo git version 2.17.1 ;; *) echo --show-object-format ;; esac');
  await expect(gitState(project)).rejects.toMatchObject({
    message: expect.stringContaining('2.17.1'),
    remedy: 'Install git 2.25 or later.',
  });
});

test.each([
  ['a file', (_, config) => ({ GIT_CONFIG_GLOBAL: config })],
  ['pairs', (ignore) => ({ GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.excludesFile', GIT_CONFIG_VALUE_0: ignore })],
  ['git -c', (ignore) => ({ GIT_CONFIG_PARAMETERS: `'core.excludesFile=${ignore}' 'credential.helper=x'` })],
])('configuration that the environment gives as %s is followed', async (_, variables) => {
  const repository = makeRepository({ a: 'a' });
  repository.write({ 'notes.local': '' });
  const [ignore, config] = ['ignore', 'config'].map((name) => join(repository.home, name));
  writeFileSync(ignore, '*.local\n');
  writeFileSync(config, `[core]\nexcludesFile = ${ignore}\n`);
  for (const [name, value] of Object.entries({ ...variables(ignore, config), EDITOR: 'vi' })) vi.stubEnv(name, value);
  expect(await listFiles(repository.open())).toEqual(['a']);
  expect(await git(repository.open(), ['ls-files', '--others', '--exclude-standard'])).toBe('');
});

test('a hook’s temporary index is used in its own repository only', async () => {
  const [hooked, other] = [makeRepository({ 'web/a': 'a' }), makeRepository({ b: 'b' })];
  const committed = readFileSync(hooked.path('.git/index'));
  hooked.write({ 'web/a': 'edited' });
  hooked.git('add', '-A');
  hooked.write({ '.git/next-index.lock': readFileSync(hooked.path('.git/index')), '.git/index': committed });
  const staged = (project) => git(project, ['diff', '--cached', '--name-only']);
  vi.stubEnv('GIT_INDEX_FILE', '.git/next-index.lock');
  expect(await staged(openProject(hooked.path('web'), { here: true }))).toBe('web/a\n');
  vi.stubEnv('GIT_INDEX_FILE', hooked.path('.git/next-index.lock'));
  vi.stubEnv('GIT_DIR', hooked.path('.git'));
  expect(await staged(hooked.open())).toBe('web/a\n');
  expect(await staged(other.open())).toBe('');
});

test('a work tree that only the environment names is a repository', async () => {
  const folder = makeFolder({ '.gitignore': '*.log\n', 'run.log': '' });
  vi.stubEnv('GIT_DIR', makeRepository().path('.git'));
  vi.stubEnv('GIT_WORK_TREE', folder.root);
  expect(await listFiles(folder.open())).toEqual(['.gitignore']);
});

test('skip-worktree files are listed where they exist, and known where they do not', async () => {
  const repository = makeRepository({ 'local.ini': '', 'lib/a': '' });
  repository.git('update-index', '--skip-worktree', 'local.ini', 'lib/a');
  repository.write({ 'lib/a': null });
  expect(await listFiles(repository.open())).toEqual(['local.ini']);
  expect(await listNotCheckedOut(repository.open())).toEqual(['lib/a']);
});

test('an LFS file counts as edited only when its content differs', async () => {
  const oid = createHash('sha256').update('content').digest('hex');
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize 7\n`;
  const repository = makeRepository({ '.gitattributes': '*.bin filter=lfs\n', 'a.bin': pointer, 'b.bin': pointer });
  repository.git('config', 'filter.lfs.clean', 'git-lfs clean');
  repository.write({ 'a.bin': 'content', 'b.bin': 'edited' });
  utimesSync(repository.path('a.bin'), 1, 1);
  expect(await uncommittedPaths(repository.open())).toEqual(['b.bin']);
});

test('a new worktree starts from another’s cache, and never writes there', () => {
  const repository = makeRepository({ a: 'a' });
  writeCache(repository.open(), 'sample', 'first');
  const worktree = join(temporaryFolder(), 'tree');
  repository.git('worktree', 'add', '-q', worktree);
  expect(readCache(openProject(worktree), 'sample')).toBe('first');
  writeCache(openProject(worktree), 'sample', 'second');
  expect([openProject(worktree), repository.open()].map((one) => readCache(one, 'sample'))).toEqual([
    'second',
    'first',
  ]);
});
