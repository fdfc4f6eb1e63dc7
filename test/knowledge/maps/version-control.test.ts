import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { currentNotes, mapStatus } from '../../../generator/knowledge/maps/status.js';
import { refreshMaps } from '../../../generator/knowledge/maps/write.js';
import { makeRepository } from '../../support/project.js';
import { append, CART, CART_MAP, map, statusOf } from './support.js';

async function committed(notes = '- Lines 12-14: never below zero\n') {
  const folder = makeRepository({ 'shop/cart.py': CART, 'shop/tax.py': 'RATE = 1\n' });
  await map(folder, 'shop/cart.py', 'shop', 'semantic-maps/dependency-graph.md');
  append(folder, CART_MAP, notes);
  await map(folder);
  folder.commit('Add maps');
  return folder;
}

function finishStep(folder, changes) {
  folder.write(changes);
  return refreshMaps(folder.open(), Object.keys(changes));
}

test('a step that only moves lines leaves the committed maps alone, and commands get an up-to-date copy', async () => {
  const folder = await committed();
  expect(await finishStep(folder, { 'shop/cart.py': `# a\n# b\n${CART.replace('* 6', '* 7')}` })).toEqual([]);
  expect(folder.git('status', '--porcelain')).toBe('M shop/cart.py');
  const status = await statusOf(folder);
  expect(status).toMatchObject({ state: 'fresh', original: CART_MAP });
  expect(folder.read(status.map)).toMatch(/discount 14-16.*Lines 14-16: never/s);

  append(folder, CART_MAP, '- Prices are in cents\n');
  expect(await statusOf(folder)).toMatchObject({ state: 'partial', map: CART_MAP });
  rmSync(folder.path('.nature'), { recursive: true });
  expect((await currentNotes(folder.open(), 'shop/cart.py')).map(({ text }) => text)).toEqual([
    'Lines 14-16: never below zero',
    'Prices are in cents',
  ]);
});

test('a copy is not trusted once the source changes again', async () => {
  const folder = await committed();
  await finishStep(folder, { 'shop/cart.py': `# a\n${CART}` });
  folder.write({ 'shop/cart.py': `# a\n# b\n${CART}` });
  expect(await statusOf(folder)).toMatchObject({ state: 'partial', map: CART_MAP });
});

test.each([
  ['a new part', { 'shop/cart.py': `${CART}def empty():\n    pass\n` }, [CART_MAP]],
  ['a renamed part', { 'shop/cart.py': CART.replace('def tax', 'def vat') }, [CART_MAP]],
  ['a change to the lines of a note', { 'shop/cart.py': CART.replace('* 8', '* 9') }, [CART_MAP]],
  ['a new file', { 'shop/vat.py': 'X = 1\n' }, ['semantic-maps/modules/shop.md']],
  ['a new module', { 'web/page.py': 'import shop.cart\n' }, ['semantic-maps/dependency-graph.md']],
])('%s rewrites just the map that lists it', async (_, changes, rewritten) => {
  const folder = await committed();
  expect(await finishStep(folder, changes)).toEqual(rewritten);
  expect((await mapStatus(folder.open())).map(({ state }) => state)).toEqual(['fresh', 'fresh', 'fresh']);
});

test.each(['merge', 'diff3'])('a %s conflict is mended, with each note once and on its lines', async (style) => {
  const folder = await committed();
  async function edit(branch, source, notes, aside) {
    folder.git('checkout', '-qb', branch, 'main');
    folder.write({ 'shop/cart.py': source });
    await map(folder);
    append(folder, CART_MAP, notes);
    await map(folder);
    folder.write({ [CART_MAP]: folder.read(CART_MAP).replace('## Structure\n', `## Structure\n${aside}\n`) });
    folder.commit(`Edit on ${branch}`);
  }
  await edit('one', `# a\n${CART}`, '- Lines 5-7: from one\n', '- Owner: billing');
  await edit(
    'two',
    CART.replace('class Cart:\n', 'class Cart:\n    a = 1\n    b = 2\n'),
    '\nFrom two.\n',
    '- Ask sales',
  );
  expect(() => folder.git('-c', `merge.conflictStyle=${style}`, 'merge', 'one')).toThrow();
  expect((await statusOf(folder)).reason).toContain('Run `nature map`');

  expect((await map(folder))[0]).toMatchObject({ action: 'written', flaggedNotes: [] });
  const [generated, notes] = folder.read(CART_MAP).split('## Notes\n');
  expect(generated).toContain('discount 15-17');
  expect(
    notes
      .replace(/ <!--.*?-->/g, '')
      .split('\n')
      .filter(Boolean)
      .sort(),
  ).toEqual([
    '- Ask sales',
    '- Lines 15-17: never below zero',
    '- Lines 7-9: from one',
    '- Owner: billing',
    'From two.',
  ]);
});

test('a sparse checkout keeps the maps of what it leaves out', async () => {
  const folder = await committed('');
  folder.git('sparse-checkout', 'set', 'semantic-maps');
  expect((await map(folder)).map(({ action }) => action)).toEqual(['kept', 'kept', 'kept']);
  expect(folder.git('status', '--porcelain')).toBe('');
});

test('a clone finds the earlier text of a file that was committed with CRLF', async () => {
  const folder = makeRepository({ 'shop/cart.py': CART.replaceAll('\n', '\r\n') });
  await map(folder, 'shop/cart.py');
  folder.commit('Add the map');
  rmSync(folder.path('.nature'), { recursive: true });
  folder.write({ 'shop/cart.py': CART.replace('* 8', '* 9') });
  expect((await statusOf(folder)).sections).toEqual(['class Cart > discount (lines 12-14)']);
});
