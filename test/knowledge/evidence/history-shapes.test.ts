import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { listCommits } from '../../../generator/base/git/log.js';
import { titleOfMerge } from '../../../generator/base/git/merge-titles.js';
import { openProject } from '../../../generator/base/project/root.js';
import { loadHistory, loadLog, toCommits } from '../../../generator/knowledge/evidence/history.js';
import { makeFolder, makeRepository, temporaryFolder } from '../../support/project.js';

const text = (word, version = 0) => `${`the ${word} line number `.repeat(5)}\n${word}\n${version}\n`;

/** Each commit as "subject: paths", sorted, since separate histories interleave by date. */
async function changes(repository, folder = '.') {
  const { commits, absence } = await loadHistory(openProject(repository.path(folder), { here: true }));
  expect(absence).toBeUndefined();
  return commits.map(({ subject, files }) => `${subject}: ${files.map(({ path }) => path).join(' ')}`).sort();
}

function mergeBranch(repository, message, commits) {
  repository.git('checkout', '-qB', 'topic');
  for (const [subject, files] of commits) repository.commit(subject, files);
  repository.git('checkout', '-q', 'main');
  repository.git('merge', '-q', '--no-ff', '-m', message, 'topic');
}

function makeShop() {
  const shop = makeRepository({ 'src/cart.js': text('cart'), 'README.md': text('shop') });
  shop.commit('Round prices', { 'src/cart.js': text('cart', 1), 'README.md': text('shop', 1) });
  return shop;
}

function makeMonorepo() {
  const repository = makeRepository({ 'README.md': text('all') });
  repository.commit('Describe all', { 'README.md': text('all', 1) });
  return repository;
}

test.each([
  ['Merge pull request #1 from dev/topic', 'Round prices\n\nMore', 'Round prices'],
  ["Merge branch 'topic' into 'main'", 'Round prices\n\nSee merge request a/b!1', 'Round prices'],
  ['Merged in topic (pull request #1)', 'Round prices', 'Round prices'],
  ['Merged PR 12: Round prices', '', 'Round prices'],
  ["Merge pull request 'Round prices' (#1) from topic into main", 'Reviewed-on: x', 'Round prices'],
  ['Round prices (#1)', 'Because', 'Round prices (#1)'],
  ["Merge branch 'main' of host:a/b", '# Conflicts:\n#\ta.js', ''],
  ["Merge remote-tracking branch 'origin/main'", '* origin/main:\n  One', ''],
])('the title of "%s"', (subject, body, title) => expect(titleOfMerge(subject, body)).toBe(title));

test('a merge’s title replaces subjects that say nothing, and opens the body of the others', async () => {
  const repository = makeRepository({ 'web/a': '', 'web/b': '' });
  const pull = (title) => `Merge pull request #1 from dev/topic\n\n${title}`;
  mergeBranch(repository, pull('Round prices'), [
    ['wip', { 'web/a': '1' }],
    ['more', { 'web/b': '1' }],
  ]);
  mergeBranch(repository, pull('Show the footer'), [
    ['Add a footer', { 'web/a': '2' }],
    ['Fix typo', { 'web/b': '2' }],
  ]);
  const expected = ['Add a footer: a', 'Fix typo: b', 'Round prices: a', 'Round prices: b'];
  expect(await changes(repository, 'web')).toEqual(expected);
  const { commits } = await loadHistory(repository.open());
  expect(commits.map(({ body }) => body)).toEqual(['Show the footer', 'Show the footer', 'more', 'wip']);
});

test('merges do not count towards the limit', async () => {
  const repository = makeRepository({ a: '' });
  for (const i of [1, 2, 3, 4]) mergeBranch(repository, `Pull ${i}`, [[`Edit ${i}`, { a: `${i}` }]]);
  const [project, head] = [repository.open(), repository.git('rev-parse', 'HEAD')];
  expect((await loadLog(project, head, 3)).map(({ hash }) => hash)).toEqual(await listCommits(project, head, 3));
});

test('a branch that started before the oldest commit read is no separate history', async () => {
  const repository = makeShop();
  repository.git('branch', 'old');
  repository.commit('Edit the cart', { 'src/cart.js': text('cart', 2) });
  repository.git('checkout', '-q', 'old');
  repository.commit('Move', { 'src/cart.js': null, 'lib/cart.js': text('cart', 1) });
  repository.git('checkout', '-q', 'main');
  repository.git('merge', '-q', '--no-edit', 'old');
  const commits = toCommits(await loadLog(repository.open(), repository.git('rev-parse', 'HEAD'), 2));
  expect(commits.map(({ files }) => files[0].path)).toEqual(['lib/cart.js', 'lib/cart.js']);
});

test('a subtree’s history counts for its folder, later pulls included, also for a project in that folder', async () => {
  const [shop, repository] = [makeShop(), makeMonorepo()];
  repository.git('fetch', '-q', shop.root, 'main');
  repository.git('merge', '-s', 'ours', '--no-commit', '--allow-unrelated-histories', 'FETCH_HEAD');
  repository.git('read-tree', '--prefix=apps/shop/', '-u', 'FETCH_HEAD');
  repository.commit('Bring in the shop');
  shop.commit('Explain the cart to newcomers', { 'README.md': text('shop', 2) });
  repository.git('pull', '-q', '--no-rebase', '--no-edit', '-Xsubtree=apps/shop', shop.root, 'main');
  expect(await changes(repository)).toEqual([
    'Describe all: README.md',
    'Explain the cart to newcomers: apps/shop/README.md',
    'Round prices: apps/shop/README.md apps/shop/src/cart.js',
  ]);
  const inShop = ['Explain the cart to newcomers: README.md', 'Round prices: README.md src/cart.js'];
  expect(await changes(repository, 'apps/shop')).toEqual(inShop);
  const { commits } = await loadHistory(repository.open());
  expect(commits.find(({ subject }) => subject === 'Round prices').files[0].pathThen).toBe('README.md');
});

test('a repository that moved into a folder before it was merged takes only its own files’ history', async () => {
  const [shop, repository] = [makeShop(), makeMonorepo()];
  const moved = { 'shop/src/cart.js': text('cart', 1), 'shop/README.md': text('shop', 1) };
  shop.commit('Move', { 'src/cart.js': null, 'README.md': null, ...moved });
  repository.git('pull', '-q', '--no-rebase', '--no-edit', '--allow-unrelated-histories', shop.root, 'main');
  expect(await changes(repository)).toEqual([
    'Describe all: README.md',
    'Move: shop/README.md shop/src/cart.js',
    'Round prices: shop/README.md shop/src/cart.js',
  ]);
  expect(await changes(repository, 'shop')).toEqual([
    'Move: README.md src/cart.js',
    'Round prices: README.md src/cart.js',
  ]);
});

test('a package keeps its history through two moves, without that of the files that stayed', async () => {
  const repository = makeShop();
  repository.commit('Move', { 'src/cart.js': null, 'shop/cart.js': text('cart', 1) });
  repository.commit('Move again', { 'shop/cart.js': null, 'apps/shop/cart.js': text('cart', 1) });
  const expected = ['Move again: cart.js', 'Move: cart.js', 'Round prices: cart.js'];
  expect(await changes(repository, 'apps/shop')).toEqual(expected);
  const { commits } = await loadHistory(openProject(repository.path('apps/shop'), { here: true }));
  expect(commits.at(-1).files).toEqual([{ path: 'cart.js', pathThen: '../../src/cart.js', status: 'M' }]);
});

test.each([
  ['an unrelated file starts afresh', text('greeting'), 'Round prices: README.md'],
  ['a restored file keeps its history', text('cart', 2), 'Round prices: README.md src/cart.js'],
])('under a deleted file’s name, %s', async (_, content, expected) => {
  const repository = makeShop();
  repository.commit('Drop it', { 'src/cart.js': null });
  repository.commit('Add it', { 'src/cart.js': content });
  expect(await changes(repository)).toContain(expected);
});

test('commits that blame ignores are left out, at once, and their renames are still followed', async () => {
  const repository = makeShop();
  const reformat = repository.commit('Reformat', { 'src/cart.js': null, 'src/cart.ts': text('cart', 1) });
  expect(await changes(repository)).toHaveLength(2);
  repository.write({ '.git-blame-ignore-revs': `# Formatting\r\n${reformat} # all of it\r\n` });
  expect(await changes(repository)).toEqual(['Round prices: README.md src/cart.ts']);
});

test('a graft and a deeper clone are seen after a first run', async () => {
  const repository = makeShop();
  const clone = makeFolder({}, { root: join(temporaryFolder(), 'clone') });
  clone.git('clone', '-q', '--depth=1', pathToFileURL(repository.root).href, '.');
  expect(await changes(clone)).toEqual([]);
  clone.git('fetch', '-q', '--deepen=1');
  expect(await changes(clone)).toHaveLength(1);

  repository.git('checkout', '-q', '--orphan', 'short');
  const fresh = repository.commit('Fresh start');
  expect(await changes(repository)).toEqual([]);
  repository.git('replace', '--graft', fresh, 'main');
  expect(await changes(repository)).toHaveLength(1);
  repository.git('replace', '-d', fresh);
  expect(await changes(repository)).toEqual([]);
});
