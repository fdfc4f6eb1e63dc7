import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mapStatus, mapsToRead } from '../../../generator/knowledge/maps/status.js';
import { refreshMaps } from '../../../generator/knowledge/maps/write.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { append, CART, CART_MAP, map, statusOf } from './support.js';

async function mapped(make = makeFolder) {
  const folder = make({ 'shop/cart.py': CART, 'shop/tax.py': 'RATE = 1\n', 'shop/a.py': '', 'shop/b.py': '' });
  await map(folder, 'shop/cart.py');
  return folder;
}

test('line ends leave a map fresh, one line names its section, and a rewrite needs a full audit', async () => {
  const folder = await mapped();
  const after = (text) => {
    folder.write({ 'shop/cart.py': text });
    return statusOf(folder);
  };
  expect((await after(CART.replaceAll('\n', '\r\n'))).state).toBe('fresh');
  expect(await after(CART.replace('* 8', '* 9'))).toMatchObject({
    state: 'partial',
    sections: ['class Cart > discount (lines 12-14)'],
  });
  expect((await after(CART.replace('math', 'os'))).sections).toEqual(['top level (line 1)']);
  expect((await after(CART.replace(/ {4}def tax.*?\n\n/s, ''))).sections).toEqual(['class Cart > tax (removed)']);
  expect((await after(CART.replaceAll('total', 'sum'))).state).toBe('full');
  expect((await statusOf(folder, 'shop/tax.py')).state).toBe('missing');
});

test('a clone without snapshots asks git, and without git distrusts the whole map', async () => {
  for (const [make, state] of [
    [makeRepository, 'partial'],
    [makeFolder, 'full'],
  ]) {
    const folder = await mapped(make);
    rmSync(folder.path('.nature'), { recursive: true });
    expect((await statusOf(folder)).state).toBe('fresh');
    folder.write({ 'shop/cart.py': CART.replace('* 3', '* 4') });
    expect((await statusOf(folder)).state).toBe(state);
  }
});

test.each([
  ['without git', makeFolder, false],
  ['uncommitted', makeRepository, false],
  ['committed', makeRepository, true],
])('a renamed and edited source takes its map and notes along: %s', async (_, make, commit) => {
  const folder = await mapped(make);
  append(folder, CART_MAP, '- Lines 16-18: rounds down\n');
  folder.write({ 'shop/cart.py': null, 'store/basket.py': `# moved\n${CART}` });
  if (commit) folder.commit('Move the cart');
  expect(await statusOf(folder, 'store/basket.py')).toMatchObject({
    state: 'partial',
    reason: 'renamed from shop/cart.py',
  });
  await map(folder);
  expect(folder.exists(CART_MAP)).toBe(false);
  expect(folder.read('semantic-maps/files/store--basket.py.md')).toContain('- Lines 17-19: rounds down');
});

test('the map of a deleted source goes, unless it holds notes', async () => {
  const folder = await mapped(makeRepository);
  await map(folder, 'shop/tax.py');
  append(folder, CART_MAP, 'Keep me.\n');
  folder.write({ 'shop/cart.py': null, 'shop/tax.py': null });
  expect((await mapStatus(folder.open())).map(({ state }) => state)).toEqual(['missing', 'missing']);
  expect((await map(folder)).map(({ action }) => action)).toEqual(['kept', 'removed']);
  expect(folder.read(CART_MAP)).toContain('Keep me.');
});

test('files added to a module and removed from it show as drift, in a fresh clone too', async () => {
  const folder = await mapped(makeRepository);
  await map(folder, 'shop');
  folder.commit('Add maps');
  rmSync(folder.path('.nature'), { recursive: true });
  folder.write({ 'shop/tax.py': null, 'shop/vat.py': 'X = 1\n' });
  expect(await statusOf(folder, 'shop')).toMatchObject({
    state: 'partial',
    sections: ['added shop/vat.py', 'removed shop/tax.py'],
  });
});

test('a renamed folder keeps its map, and odd names get maps of their own', async () => {
  const folder = await mapped(makeRepository);
  await map(folder, 'shop');
  folder.git('mv', 'shop', 'store');
  expect(await statusOf(folder, 'store')).toMatchObject({
    state: 'partial',
    reason: 'renamed from shop',
    sections: [],
  });
  const odd = ['README', 'store--a.py', 'store/a.py', '[é] b.py', '[è] b.py'];
  folder.write(Object.fromEntries(odd.map((path) => [path, `# ${path}`])));
  await map(folder, ...odd);
  expect((await mapStatus(folder.open(), odd)).map(({ source, state }) => [source, state])).toEqual(
    odd.map((path) => [path, 'fresh']),
  );
});

test('the maps to read widen with the scope, and a refresh follows the change', async () => {
  const folder = await mapped();
  await map(folder, 'shop', 'semantic-maps/dependency-graph.md');
  const project = folder.open();
  const kinds = async (scope) =>
    (await mapsToRead(project, ['shop/cart.py', 'other.py'], scope)).map(({ kind }) => kind);
  expect([await kinds('file'), await kinds('module'), await kinds('project')]).toEqual([
    ['file'],
    ['file', 'module'],
    ['file', 'module', 'graph'],
  ]);
  folder.write({ 'web/page.py': 'import shop.cart\n', 'shop/cart.py': `${CART}X = 1\n` });
  expect((await statusOf(folder, 'semantic-maps/dependency-graph.md')).sections).toContain('added web -> shop');
  expect(await refreshMaps(project, ['web/page.py', 'shop/cart.py'])).toHaveLength(3);
  expect(folder.read(CART_MAP)).toContain('Imported by: `web/page.py`');
});
