import { expect, test } from 'vitest';
import { makeDashboard, makeFolder, makeRepository } from '../../support/project.js';
import { makeShop, SHOP } from '../../support/shop.js';

const shop = makeShop(120);
const impact = (folder, ...args) => folder.nature(['impact', '--json', ...args]).json;
const pathsOf = (entries) => entries.map(({ path }) => path);

test('gives dependents, tests and companions with their reasons, without a taxonomy', () => {
  const { natures, dependents, tests, companions } = impact(shop, 'src/pricing.py');
  expect(natures).toEqual([]);
  expect(dependents).toContainEqual({
    path: 'src/checkout.py',
    depth: 2,
    via: 'src/cart.py',
    reason: 'imports src/cart.py',
  });
  expect(pathsOf(tests)).toEqual(['tests/test_pricing.py']);
  expect(companions[0].path).toBe('tests/test_pricing.py');
  expect(companions[0].reason).toContain('changed in 30 of the 30 commits to src/pricing.py');
});

test('warns of the usual companion until it is there', () => {
  expect(pathsOf(impact(shop, 'docs/api.md').warnings)).toEqual(['docs/api.html']);
  expect(impact(shop, 'docs/api.md', 'docs/api.html').warnings).toEqual([]);
  expect(impact(shop, 'README.md').warnings).toEqual([]);
});

test('warns of a changelog that always goes along', () => {
  expect(pathsOf(impact(shop, 'src/mailer.py').warnings)).toEqual(['CHANGELOG.md']);
  expect(impact(shop, 'src/mailer.py', 'CHANGELOG.md').warnings).toEqual([]);
});

test('without paths it takes the uncommitted change, but not this product’s files', () => {
  const dirty = makeShop(8);
  expect(dirty.nature(['impact']).stdout).toContain('no uncommitted change');
  dirty.write({ 'docs/api.md': 'new', 'src/new.py': '', 'README.md': null, 'execution-plan.md': '' });
  expect(impact(dirty)).toMatchObject({ paths: ['README.md', 'docs/api.md', 'src/new.py'], absent: ['README.md'] });
});

test('takes folders, and paths from the working folder; --limit cuts the lists and not the totals', () => {
  expect(impact(shop, 'docs/').paths).toEqual(['docs/api.html', 'docs/api.md']);
  const { paths, dependents, companions, totals } = impact(shop, '-C', 'src', 'pricing.py', '--limit', '1');
  expect([paths, dependents.length, companions.length, totals.dependents]).toEqual([['src/pricing.py'], 1, 1, 3]);
});

test('--batch answers every line, and a bad line in its place', () => {
  const lines = ['{"paths":["docs/api.md"]}', '{"paths":"x"}', '{"paths":["../x"]}', '{"paths":[]}'];
  const { stdout, status } = shop.nature(['impact', '--batch'], { input: lines.join('\n') });
  const answers = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(answers[0]).toEqual(impact(shop, 'docs/api.md'));
  expect(answers.map(({ error }) => error?.line)).toEqual([undefined, 2, 3, undefined]);
  expect(status).toBe(2);
});

test('without git it goes by names, never warns, and asks for paths', () => {
  const folder = makeFolder(SHOP);
  const { companions, warnings } = impact(folder, 'tests/test_pricing.py');
  expect(companions[0]).toMatchObject({ path: 'src/pricing.py', reason: expect.stringContaining('named like') });
  expect(warnings).toEqual([]);
  expect(folder.nature(['impact'])).toMatchObject({ status: 2, stderr: expect.stringContaining('Name the files') });
});

test('names the nature whose paths hold the files', () => {
  const folder = makeDashboard();
  const taxonomy = folder.read('nature-taxonomy.md').replace(/### Excision\n+/, '$&- **Paths:** `*.html`\n');
  folder.write({ 'nature-taxonomy.md': taxonomy });
  expect(impact(folder, 'dashboard.html').natures[0].id).toBe('excision');
});

test('warns of a habit in a short history too', () => {
  expect(pathsOf(impact(makeShop(32), 'docs/api.md').warnings)).toEqual(['docs/api.html']);
});

test('a deleted file keeps its dependents and their tests, also once the deletion is committed', () => {
  const folder = makeRepository({ 'tax.js': '', 'cart.js': "import './tax.js';", 'a.test.js': "import './cart.js';" });
  folder.write({ 'tax.js': null });
  expect(pathsOf(impact(folder).tests)).toEqual(['a.test.js']);
  folder.commit('Drop the tax');
  expect(impact(folder, 'tax.js').dependents[0]).toMatchObject({
    path: 'cart.js',
    reason: 'imports tax.js, which is gone',
  });
});

test('says that no import was found only where every possible importer was read', () => {
  const folder = makeFolder({ 'a.lua': '', 'b.hs': '', 'c.py': '', 'd.js': '', 'e.js': 'import ) from "x"' });
  expect(['a.lua', 'b.hs', 'c.py', 'd.js'].map((path) => impact(folder, path).unread)).toEqual([
    ['.lua files (1)'],
    ['.hs files (1)'],
    [],
    ['e.js (unparsable)'],
  ]);
  expect(folder.nature(['impact', 'a.lua']).stdout).toMatch(/Dependents are unknown.*not read in \.lua files/);
  expect(folder.nature(['impact', 'c.py']).stdout).toContain('No import of these files was found.');
});
