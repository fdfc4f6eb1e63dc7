import { rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finishStep } from '../../../generator/executor/steps/done.js';
import { CHECKPOINTS_KEPT } from '../../../generator/executor/steps/records.js';
import { redoStep } from '../../../generator/executor/steps/redo.js';
import { startStep } from '../../../generator/executor/steps/start.js';
import { undoStep } from '../../../generator/executor/steps/undo.js';
import { verifyStep } from '../../../generator/executor/steps/verify.js';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { makeShop, SHOP, snapshot } from '../../support/steps.js';

const PAGE = 'one\ntwo\nthree\nfour\nfive\n';
const edited = (text, ...words) => words.reduce((page, word) => page.replace(word, word.toUpperCase()), text);
const start = (shop, ...files) =>
  startStep(shop.open(), readTaxonomy(shop.open()), { nature: 'wording', files: files.length > 0 ? files : ['page'] });
const undo = (shop, options) => undoStep(shop.open(), options);
const verify = (shop) => verifyStep(shop.open());
const done = (shop) => finishStep(shop.open(), { reason: 'a test' });
const status = (shop) => shop.git('status', '--porcelain');

/** A shop with a branch `mate` that is one commit ahead. */
function withTeammate(changes, files = {}) {
  const shop = makeShop({ page: PAGE, ...files });
  shop.git('checkout', '-qb', 'mate');
  shop.commit('A teammate’s work', changes);
  shop.git('checkout', '-q', 'main');
  return shop;
}
const pull = (shop) => shop.git('merge', '-q', '--autostash', 'mate');

test.each([
  ['as they are', PAGE, {}],
  ['with converted line ends', PAGE.replaceAll('\n', '\r\n'), { '.gitattributes': '* text eol=crlf\n' }],
])('after a pull, only the step’s own lines are judged and undone, in files checked out %s', async (_, page, files) => {
  const theirs = { page: edited(PAGE, 'five'), 'new/file.js': '1\n', 'db/shipped/001.sql': null, LICENSE: 'GPL\n' };
  const shop = withTeammate(theirs, files);
  shop.write({ page: edited(page, 'three') });
  await start(shop);
  shop.write({ page: edited(page, 'three', 'one') });
  pull(shop);
  expect(await verify(shop)).toMatchObject({ ok: true, changed: ['page'], protected: [] });
  expect(await undo(shop)).toMatchObject({ restored: ['page'], removed: [] });
  expect([shop.read('page'), status(shop)]).toEqual([edited(page, 'three', 'five'), 'M page']);
  expect(shop.exists('db/shipped')).toBe(false);
});

test('a finished step is taken out of a file that a pull and the user have changed since', async () => {
  const shop = withTeammate({ page: edited(PAGE, 'five') });
  await start(shop);
  shop.write({ page: edited(PAGE, 'one') });
  await done(shop);
  pull(shop);
  shop.write({ page: edited(shop.read('page'), 'three') });
  await undo(shop);
  expect(shop.read('page')).toBe(edited(PAGE, 'three', 'five'));
});

test('what is committed here in the step’s files is undone only when asked, and other commits never', async () => {
  const shop = makeShop({ page: PAGE });
  await start(shop);
  shop.commit('Both', { page: edited(PAGE, 'one'), 'src/price.js': 'mine\n' });
  shop.write({ page: edited(PAGE, 'one', 'five') });
  expect(await verify(shop)).toMatchObject({ ok: true, changed: ['page'], committed: ['src/price.js'] });
  await expect(undo(shop)).rejects.toMatchObject({ remedy: expect.stringMatching(/--commits keep.*--commits undo/) });
  await undo(shop, { commits: 'keep' });
  expect(status(shop)).toBe('');
  await redoStep(shop.open());
  await undo(shop, { commits: 'undo' });
  expect([shop.read('page'), status(shop)]).toEqual([PAGE, 'M page']);
});

test('work that the user commits on another branch does not come back as the step’s deletion', async () => {
  const shop = makeShop({ page: PAGE });
  shop.write({ 'draft.js': 'mine\n' });
  await start(shop);
  shop.git('checkout', '-qb', 'draft');
  shop.commit('Draft');
  shop.git('checkout', '-q', 'main');
  expect((await undo(shop)).restored).toEqual([]);
});

test('halfway through a merge, verify and undo wait for its end', async () => {
  const shop = withTeammate({ 'theirs.js': '1\n' });
  await start(shop);
  shop.git('merge', '-q', '--no-ff', '--no-commit', 'mate');
  for (const command of [verify, undo]) await expect(command(shop)).rejects.toThrow('A merge is unfinished');
  shop.git('commit', '-qm', 'Merge');
  expect((await undo(shop)).removed).toEqual([]);
});

test('what undo takes from outside the scope is named, and kept as plain files past any pruning', async () => {
  const site = makeFolder({ 'nature-taxonomy.md': SHOP['nature-taxonomy.md'], page: PAGE, 'other.js': 'old' });
  await start(site);
  site.write({ page: 'step', 'notes/today.txt': 'mine', 'other.js': 'mine too' });
  const [before, kept] = [snapshot(site.root), ['notes/today.txt', 'other.js']];
  expect(await undo(site, { dryRun: true })).toMatchObject({ restored: ['other.js', 'page'], kept });
  expect(snapshot(site.root)).toEqual(before);
  expect(await undo(site, { scopeOnly: true })).toMatchObject({ restored: ['page'], removed: [], kept: [] });
  await redoStep(site.open());
  const first = await undo(site);
  await redoStep(site.open());
  site.write({ 'other.js': 'newer' });
  const second = await undo(site);
  for (let step = 0; step <= CHECKPOINTS_KEPT; step++) await start(site).then(() => done(site));
  expect(first.kept).toEqual(kept);
  expect(kept.map((path) => site.read(first.keptIn + path))).toEqual(['mine', 'mine too']);
  expect(site.read(`${second.keptIn}other.js`)).toBe('newer');
});

test('redo merges with later edits, and where they conflict its remedy loses neither side', async () => {
  const shop = makeShop({ page: PAGE, other: PAGE });
  await start(shop, 'page', 'other');
  shop.write({ page: edited(PAGE, 'one'), other: 'step\n' });
  await undo(shop);
  shop.write({ page: edited(PAGE, 'five'), other: 'mine\n' });
  await expect(redoStep(shop.open())).rejects.toMatchObject({ remedy: expect.stringContaining('redo --keep-edits') });
  const { keptIn } = await redoStep(shop.open(), { keepEdits: true });
  expect(['page', 'other', `${keptIn}other`].map(shop.read)).toEqual([edited(PAGE, 'one', 'five'), 'mine\n', 'step\n']);
});

test('files that a sparse checkout adds or removes in mid step are not the step’s', async () => {
  const shop = makeShop({ page: PAGE });
  shop.git('sparse-checkout', 'set', 'src');
  await start(shop, 'page', 'docs/');
  shop.git('sparse-checkout', 'set', 'docs', 'db');
  shop.write({ 'docs/manual.md': 'step\n' });
  expect((await verify(shop)).changed).toEqual(['docs/manual.md']);
  await undo(shop);
  expect([status(shop), shop.exists('db/schema.json'), shop.exists('src')]).toEqual(['', true, false]);
});

test('a nested repository that the step names is covered with its own ignore rules and commits; others are named', async () => {
  const top = makeFolder({ 'nature-taxonomy.md': SHOP['nature-taxonomy.md'] });
  const [api] = ['api', 'web'].map((name) =>
    makeRepository({ page: PAGE, 'b.js': 'old', '.gitignore': '*.log' }, { root: top.path(name) }),
  );
  await start(top, 'api/page');
  api.commit('Mine', { 'c.js': 'committed' });
  api.write({ page: 'step', 'b.js': 'step', 'helper.js': 'step', 'run.log': 'ignored' });
  const { restored, removed, notes } = await undo(top);
  expect([restored, removed, status(api)]).toEqual([['api/b.js', 'api/page'], ['api/helper.js'], '']);
  expect([api.read('run.log'), notes.join()]).toEqual(['ignored', expect.stringMatching(/not covered: web/)]);
});

test('an edit through a link counts as one to the link’s path, for the scope and for protection', async () => {
  const shop = makeShop({ 'real/a.js': '1', 'real/b.js': '1', 'legal/text': 'MIT' });
  rmSync(shop.path('LICENSE'));
  const links = { LICENSE: 'legal/text', shortcut: 'real', 'src/b.js': '../real/b.js' };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, shop.path(path));
  await start(shop, 'shortcut/a.js', 'src/', 'legal/');
  shop.write({ 'shortcut/a.js': '2', 'src/b.js': '2', LICENSE: 'GPL' });
  expect(await verify(shop)).toMatchObject({ outOfScope: [], protected: ['legal/text'] });
});

test('in a SHA-256 repository, committed files are not copied, and still come back', async () => {
  const shop = makeFolder({ ...SHOP, page: PAGE });
  shop.git('init', '-q', '--object-format=sha256');
  shop.commit('Start');
  await start(shop);
  expect(Object.keys(snapshot(shop.path('.nature/objects')))).toHaveLength(1);
  shop.write({ 'src/price.js': 'changed' });
  await undo(shop);
  expect(status(shop)).toBe('');
});

test('when git fails, undo says so and deletes nothing', async () => {
  const shop = makeShop();
  await start(shop);
  shop.write({ 'run.log': 'ignored', '.git/config': '[broken' });
  await expect(undo(shop)).rejects.toThrow(/git .* failed/);
  expect(shop.exists('run.log')).toBe(true);
});

test('a step as version 0.1.0 stored it is undone after a pull', async () => {
  const shop = withTeammate({ 'src/price.js': 'theirs\n' });
  const { id } = (await start(shop)).run.record;
  const fieldsThen = {
    checkpoints: ['head', 'entries', 'leftOut', 'watched', 'protectedPaths', 'unsaved'],
    steps: ['id', 'serial', 'state', 'planned', 'task', 'protectedPaths', 'startPrint'],
  };
  for (const [folder, fields] of Object.entries(fieldsThen)) {
    const path = `.nature/${folder}/${id}.json`;
    const { value } = JSON.parse(shop.read(path));
    shop.write({
      [path]: JSON.stringify({ format: 1, value: Object.fromEntries(fields.map((key) => [key, value[key]])) }),
    });
  }
  shop.write({ page: 'step\n' });
  pull(shop);
  expect([(await undo(shop)).restored, status(shop)]).toEqual([['page'], '']);
});
