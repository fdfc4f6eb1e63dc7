import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { listFiles } from '../../../generator/base/git/files.js';
import { uncommittedPaths } from '../../../generator/base/git/work-tree.js';
import { openProject } from '../../../generator/base/project/root.js';
import { loadHistory } from '../../../generator/knowledge/evidence/history.js';
import { makeRepository, temporaryFolder } from '../../support/project.js';

const TEXT = 'a line of text\n'.repeat(20);

function withHistory() {
  const repository = makeRepository({ 'src/é old.js': TEXT, 'docs/a.md': 'a' });
  repository.commit('Edit it', { 'src/é old.js': `${TEXT}1\n` });
  repository.commit('Move it', { 'src/é old.js': null, 'src/é new.js': `${TEXT}2\n` });
  repository.commit('Describe it', { 'docs/a.md': 'b' });
  return repository;
}

const changes = async (project) =>
  (await loadHistory(project)).commits.map(({ subject, files }) => [subject, ...files.map(({ path }) => path)]);
const EXPECTED = [
  ['Describe it', 'docs/a.md'],
  ['Move it', 'src/é new.js'],
  ['Edit it', 'src/é new.js'],
];

test('history follows renames, and leaves out the first import and the product’s own files', async () => {
  const repository = withHistory();
  repository.commit('Add the taxonomy', { 'nature-taxonomy.md': '' });
  expect(await changes(repository.open())).toEqual(EXPECTED);
  const inPackage = openProject(repository.path('docs'), { here: true });
  expect(await changes(inPackage)).toEqual([['Describe it', 'a.md']]);
});

test('git’s configuration changes no result, and no program that it names is run', async () => {
  const repository = withHistory();
  const program = join(repository.home, 'program');
  writeFileSync(program, `#!/bin/sh\ntouch "${repository.path('ran')}"\ncat\n`, { mode: 0o755 });
  repository.write({ '.gitattributes': '* filter=x diff=x\n', 'docs/a.md': 'c' });
  const programs = [
    'core.fsmonitor',
    'core.pager',
    'diff.external',
    'diff.x.textconv',
    'filter.x.clean',
    'gpg.program',
  ];
  const settings = {
    'color.ui': 'always',
    'core.quotepath': 'true',
    'log.showSignature': 'true',
    'diff.renames': 'false',
    'format.pretty': 'oneline',
  };
  for (const [key, value] of [...programs.map((name) => [name, program]), ...Object.entries(settings)])
    repository.git('config', key, value);
  expect(await changes(repository.open())).toEqual(EXPECTED);
  expect(await listFiles(repository.open())).toEqual(['.gitattributes', 'docs/a.md', 'src/é new.js']);
  expect(await uncommittedPaths(repository.open())).toEqual(['docs/a.md', '.gitattributes']);
  expect(repository.exists('ran')).toBe(false);
});

test('shallow and partial clones and worktrees give what they hold', async () => {
  const source = withHistory();
  source.git('config', 'uploadpack.allowFilter', 'true');
  const clone = (flag) => {
    const target = join(temporaryFolder(), 'clone');
    source.git('clone', '-q', flag, pathToFileURL(source.root).href, target);
    return openProject(target);
  };
  expect(await loadHistory(clone('--depth=2'))).toMatchObject({ shallow: true, commits: [{ subject: 'Describe it' }] });
  expect((await changes(clone('--filter=blob:none'))).map(([subject]) => subject)).toEqual([
    'Describe it',
    'Move it',
    'Edit it',
  ]);
  expect((await loadHistory(clone('--filter=tree:0'))).absence).toMatch(/full clone/);
  const worktree = join(temporaryFolder(), 'tree');
  source.git('worktree', 'add', '-q', worktree);
  expect(await changes(openProject(worktree))).toEqual(EXPECTED);
});

test('a folder that git ignores is read as one without git', async () => {
  const repository = makeRepository({ '.gitignore': 'saved/\n' });
  repository.write({ 'saved/nature-taxonomy.md': '', 'saved/page.html': 'x' });
  expect(await listFiles(openProject(repository.path('saved')))).toEqual(['page.html']);
});
