import { expect, test } from 'vitest';
import { makeRepository } from '../../support/project.js';
import { warningsOn } from './support.js';

const code = (count) =>
  Array.from({ length: count }, (_, i) => `export function step${i}(a) {\n  return run(a, '${i}');\n}\n`).join('');

/** `along` gives what else the i-th commit to src/api.js changes. */
function makeHistory(along, count = 8) {
  const repository = makeRepository({ 'src/api.js': "export const version = '1.0.0';\n", ...along(0) });
  for (let i = 1; i <= count; i++)
    repository.commit(`Add step ${i}`, { 'src/api.js': `export const version = '1.0.0';\n${code(i)}`, ...along(i) });
  return repository;
}

const GROWN = { 'src/api.js': `export const version = '1.0.0';\n${code(9)}` };
const pathsOn = async (...args) => (await warningsOn(...args)).map(({ path }) => path);

test.each([
  ['test/api.test.js', (i) => ({ 'test/api.test.js': `check(${i});\n` })],
  ['docs/reference.md', (i) => ({ 'docs/reference.md': `Text ${i}\n` })],
  ['dist/bundle.js', (i) => ({ 'dist/bundle.js': `built(${i});\n` })],
  ['db/migrations/*.sql', (i) => ({ [`db/migrations/${i}_step.sql`]: `select ${i};\n` })],
  ['.changeset/*.md', (i) => ({ [`.changeset/note-${i}.md`]: `Step ${i}\n` })],
])('%s is asked for when it always came along, and not once it has', async (path, along) => {
  const repository = makeHistory(along);
  expect(await warningsOn(repository, GROWN)).toMatchObject([
    { path, reason: expect.stringContaining('8 of the last 8') },
  ]);
  expect(await pathsOn(repository, { ...GROWN, ...along(9) })).toEqual([]);
});

test('comments, layout and version numbers ask for nothing', async () => {
  const repository = makeHistory((i) => ({ 'test/api.test.js': `check(${i});\n` }));
  const text = repository.read('src/api.js');
  const edits = [
    `/**\n * It's "the" API.\n */\n${text.replace('{\n', '{ // first\n')}`,
    text.replaceAll("'", '"').replaceAll(';', '').replaceAll('  ', '\t'),
    text.replace("run(a, '0')", "run(\n    a,\n    '0',\n  )"),
    text.replace('1.0.0', '1.1.0'),
  ];
  for (const edit of edits) expect(await pathsOn(repository, { 'src/api.js': edit })).toEqual([]);
  expect(await pathsOn(repository, { 'src/api.js': text.replace("'0'", "'0 // 1'") })).toEqual(['test/api.test.js']);
});

test('lockfiles and the translations of others are never asked for, and ask for nothing', async () => {
  const languages = ['en', 'de', 'fr', 'ja', 'pt-BR'];
  const repository = makeHistory((i) => ({
    'package-lock.json': `{"a": ${i}}\n`,
    ...Object.fromEntries(languages.map((language) => [`locales/${language}.json`, `{"step": "${language} ${i}"}\n`])),
    ...Object.fromEntries(languages.slice(1).map((language) => [`docs/${language}/api.md`, `${language} ${i}\n`])),
  }));
  expect((await pathsOn(repository, GROWN)).filter((path) => path !== 'locales/en.json')).toEqual([]);
  for (const path of ['package-lock.json', 'locales/de.json', 'docs/fr/api.md'])
    expect(await pathsOn(repository, { [path]: '{}\n' })).toEqual([]);
});

test('a file that seldom came along is not asked for', async () => {
  const repository = makeHistory((i) => (i % 4 === 0 ? { 'docs/reference.md': `Text ${i}\n` } : {}));
  expect(await pathsOn(repository, GROWN)).toEqual([]);
});

test('a new text is missed in English alone, and an edit without one needs none', async () => {
  const keys = [
    'saveButton',
    'cancelButton',
    'pageTitle',
    'emptyList',
    'lastUpdate',
    'signOut',
    'helpLink',
    'moreItems',
  ];
  const page = (count) =>
    keys
      .slice(0, count)
      .map((key) => `show(t('${key}'));\n`)
      .join('');
  const texts = (count) => JSON.stringify(Object.fromEntries(keys.slice(0, count).map((key) => [key, 'x'])), null, 2);
  const repository = makeRepository({ 'src/page.js': page(3) });
  for (let i = 4; i < keys.length; i++) {
    repository.commit(`Show ${i}`, {
      'src/page.js': page(i),
      'locales/en.json': texts(i),
      'locales/de.json': texts(i),
    });
    repository.commit(`Fix ${i}`, { 'src/page.js': `${page(i)}wait(${i});\n` });
  }
  const text = repository.read('src/page.js');
  expect(await pathsOn(repository, { 'src/page.js': `${text}show(t('moreItems'));\n` })).toEqual(['locales/en.json']);
  expect(await pathsOn(repository, { 'src/page.js': text.replace('wait(7)', 'wait(9)') })).toEqual([]);
});

test('a short unbroken record is enough, and a password is never quoted', async () => {
  const young = makeHistory((i) => ({ 'docs/reference.md': `Text ${i}\n` }), 4);
  expect(await pathsOn(young, { 'src/api.js': young.read('src/api.js').replace("'0'", "'zero'") })).toEqual([
    'docs/reference.md',
  ]);

  const login = (password) => `const password = "${password}";\n`;
  const repository = makeHistory((i) => ({
    'src/api.js': code(i) + login('Old-pass-9173'),
    'src/job.js': login('Old-pass-9173') + i,
  }));
  const warnings = await warningsOn(repository, { 'src/api.js': code(8) + login('New-pass-4410') });
  expect(warnings).toMatchObject([{ path: 'src/job.js' }]);
  expect(JSON.stringify(warnings)).not.toContain('pass-');
});
