import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { loadHistory } from '../../../generator/knowledge/evidence/history.js';
import { makeFolder } from '../../support/project.js';
import { makeShop } from '../../support/shop.js';

const subjectsOf = async (folder) => (await loadHistory(folder.open())).commits.map(({ subject }) => subject);

test('the cached log follows new commits and resets', async () => {
  const shop = makeShop(3);
  const before = await subjectsOf(shop);
  expect(await subjectsOf(shop)).toEqual(before);
  shop.commit('Add a note', { 'note.txt': '' });
  expect(await subjectsOf(shop)).toEqual(['Add a note', ...before]);
  shop.git('reset', '-q', '--hard', 'HEAD~2');
  expect(await subjectsOf(shop)).toEqual(before.slice(1));
});

test('a shallow clone gains its history when it is deepened', async () => {
  const [shop, clone] = [makeShop(6), makeFolder()];
  execFileSync('git', ['clone', '-q', '--depth=2', pathToFileURL(shop.root).href, clone.root], { env: clone.env });
  expect(await subjectsOf(clone)).toHaveLength(1);
  clone.git('fetch', '-q', '--unshallow');
  expect(await subjectsOf(clone)).toEqual(await subjectsOf(shop));
});
