import {
  chmodSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../../generator/executor/checkpoints/tree.js';
import { finishStep } from '../../../generator/executor/steps/done.js';
import { CHECKPOINTS_KEPT } from '../../../generator/executor/steps/records.js';
import { redoStep } from '../../../generator/executor/steps/redo.js';
import { startStep } from '../../../generator/executor/steps/start.js';
import { undoStep } from '../../../generator/executor/steps/undo.js';
import { widenScope } from '../../../generator/executor/steps/widen.js';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeFolder, temporaryFolder } from '../../support/project.js';
import { makeShop, SHOP, snapshot } from '../../support/steps.js';

const start = (shop, files = ['docs/manual.md']) =>
  startStep(shop.open(), readTaxonomy(shop.open()), { nature: 'wording', files });
const undo = (shop, options) => undoStep(shop.open(), options);
const done = (shop) => finishStep(shop.open(), { reason: 'a test' });
const gitFiles = (shop) => snapshot(shop.path('.git'), []);

const NAMES = ['a', 'b.txt', 'src', 'é ü', '-n', 'x\ny', '[id]*', 'crlf.txt'];
const path = fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array)),
  fc.constantFrom('', 'one\ntwo\n', 'one\r\ntwo\r\n', 'one\r\ntwo\n', '$Id$\n'),
);
const change = fc.record({
  action: fc.constantFrom('write', 'write', 'write', 'delete', 'rename', 'chmod', 'link', 'folder'),
  path,
  other: path,
  bytes,
  mode: fc.constantFrom(0o700, 0o755, 0o775),
});

/** Whatever is in the way, a file or a folder, makes room. */
function apply(folder, { action, path: name, other, bytes: content, mode }) {
  const [target, entries] = [folder.path(name), snapshot(folder.root)];
  const existing = Object.keys(entries)
    .map((found) => Buffer.from(found, 'latin1').toString())
    .filter((found) => found !== 'nature-taxonomy.md');
  const victim = existing[(name.length * 7 + other.length) % existing.length];
  const kindOf = (found) => entries[Buffer.from(found).toString('latin1')]?.split(' ')[0];
  if (action === 'delete') return victim && rmSync(folder.path(victim), { recursive: true });
  if (action === 'chmod') return victim && kindOf(victim) !== 'link' && chmodSync(folder.path(victim), mode);
  if (action === 'rename' && (!victim || `${name}/`.startsWith(`${victim}/`) || victim.startsWith(`${name}/`))) return;
  const blocker = existing.find((found) => name.startsWith(`${found}/`) && kindOf(found) !== 'folder');
  if (blocker) rmSync(folder.path(blocker));
  if (action !== 'write' || kindOf(name) !== 'file') rmSync(target, { recursive: true, force: true });
  mkdirSync(action === 'folder' ? target : dirname(target), { recursive: true });
  if (action === 'write') writeFileSync(target, content);
  if (action === 'link') symlinkSync(other, target);
  if (action === 'rename') renameSync(folder.path(victim), target);
}

test('undo restores a dirty tree byte for byte after random changes, and redo brings them back', async () => {
  const changes = fc.array(change, { minLength: 2, maxLength: 12 });
  const holds = async (committed, dirty, step, setting, finished) => {
    const files = { 'nature-taxonomy.md': SHOP['nature-taxonomy.md'], '.gitattributes': '*.txt text eol=crlf ident\n' };
    const folder = makeFolder(files);
    for (const one of committed) apply(folder, one);
    if (setting !== 'no git') {
      folder.git('init', '-q');
      folder.git('config', 'core.autocrlf', setting);
      folder.commit('Start');
    }
    for (const one of dirty) apply(folder, one);
    const [before, git] = [snapshot(folder.root), setting !== 'no git' && gitFiles(folder)];

    await start(folder, ['a']);
    for (const one of step) apply(folder, one);
    if (finished) await done(folder);
    const after = snapshot(folder.root);
    expect((await undo(folder)).notRestored).toEqual([]);
    expect(snapshot(folder.root)).toEqual(before);
    await redoStep(folder.open());
    expect(snapshot(folder.root)).toEqual(after);
    if (git) expect(gitFiles(folder)).toEqual(git);
  };
  const setting = fc.constantFrom('no git', 'true', 'input', 'false');
  await fc.assert(fc.asyncProperty(changes, changes, changes, setting, fc.boolean(), holds), { seed: 5, numRuns: 30 });
});

test('keeps the bytes that git would convert or does not look at, and runs no filter', async () => {
  const shop = makeShop({ '.gitattributes': '*.up filter=upper\n', 'a.up': 'lower\n', 'assumed.txt': 'one\n' });
  shop.git('config', 'filter.upper.clean', 'tr a-z A-Z');
  shop.git('add', '--renormalize', '.');
  shop.git('commit', '-qm', 'Store it in capitals');
  shop.git('update-index', '--assume-unchanged', 'assumed.txt');
  for (const side of ['clean', 'smudge']) shop.git('config', `filter.upper.${side}`, `touch '${shop.home}/ran'; cat`);
  shop.write({ 'assumed.txt': 'two\n' });
  const before = snapshot(shop.root);
  await start(shop);
  shop.write({ 'a.up': 'other\n', 'assumed.txt': 'six\n' });
  await undo(shop);
  expect(snapshot(shop.root)).toEqual(before);
  expect(snapshot(shop.home)).toEqual({});
});

test('sees an edit that keeps the size and the time', async () => {
  const shop = makeShop();
  utimesSync(shop.path('LICENSE'), 1, 1);
  await new Promise((later) => setTimeout(later, 60));
  await start(shop);
  shop.write({ LICENSE: 'GPL\n' });
  utimesSync(shop.path('LICENSE'), 1, 1);
  expect((await undo(shop)).restored).toEqual(['LICENSE']);
});

test.runIf(process.platform === 'linux')('restores a file whose name is not UTF-8', async () => {
  const shop = makeShop();
  const name = (byte) => Buffer.concat([Buffer.from(shop.path('caf')), Buffer.of(byte)]);
  writeFileSync(name(0xe9), 'mine');
  const before = snapshot(shop.root);
  await start(shop);
  renameSync(name(0xe9), name(0xe8));
  await undo(shop);
  expect(snapshot(shop.root)).toEqual(before);
});

test('survives a commit, a rewritten history and a gc, and leaves git as it finds it', async () => {
  const shop = makeShop();
  shop.write({ 'notes.txt': 'stashed\n' });
  shop.git('stash', '-u');
  shop.write({ 'src/price.js': 'staged\n' });
  shop.git('add', '.');
  const before = snapshot(shop.root);
  await start(shop, ['docs/manual.md', 'src/price.js', 'LICENSE']);
  shop.write({ 'docs/manual.md': 'new\n', 'src/price.js': 'newer\n', LICENSE: null });
  shop.git('commit', '-qa', '--amend', '-m', 'Rewrite');
  shop.git('gc', '-q', '--prune=now');
  const git = gitFiles(shop);
  expect((await undo(shop, { commits: 'undo' })).notes).toEqual([
    'Commits made since the step started stay as they are.',
  ]);
  expect(snapshot(shop.root)).toEqual(before);
  expect(gitFiles(shop)).toEqual(git);
});

test('when git has lost the earlier bytes, the step’s own files come back and the others are named', async () => {
  const shop = makeShop();
  await start(shop);
  shop.write({ 'docs/manual.md': 'new\n', LICENSE: 'GPL\n' });
  rmSync(shop.path('.git'), { recursive: true });
  const { restored, notRestored } = await undo(shop);
  expect(restored).toEqual(['docs/manual.md']);
  expect(notRestored).toEqual([{ path: 'LICENSE', reason: 'its earlier bytes were not kept' }]);
  expect(shop.read('LICENSE')).toBe('GPL\n');
});

test('a changed ignore file neither costs the user’s ignored files nor hides the step’s new ones', async () => {
  const shop = makeShop();
  shop.write({ 'build/out.js': 'built', 'logs/a.log': 'old', 'notes.txt': 'mine' });
  const before = snapshot(shop.root);
  await start(shop);
  shop.write({ '.gitignore': 'hidden/\nnotes.txt\n', 'hidden/new.js': '', 'notes.txt': 'lost', 'logs/new.txt': '' });
  await undo(shop);
  expect(snapshot(shop.root)).toEqual(before);
});

test('covers an ignored file only where the step names it or the taxonomy protects it', async () => {
  const shop = makeShop();
  const ignored = ['.env', 'build/named.js', 'build/later.js', 'src/key.pem', 'build/other.js', 'run.log'];
  const fill = (text) => shop.write(Object.fromEntries(ignored.map((name) => [name, text])));
  fill('old');
  await start(shop, ['.env', 'build/named.js']);
  await widenScope(shop.open(), ['build/later.js'], 'needed');
  fill('new');
  await undo(shop);
  expect(ignored.map(shop.read)).toEqual(['old', 'old', 'old', 'old', 'new', 'new']);
});

test('does not delete an ignored file that the step only moved, nor a repository inside the project', async () => {
  const shop = makeShop();
  shop.write({ '.env': 'secret', 'nested/.git/HEAD': '', 'nested/a': 'old' });
  await start(shop);
  renameSync(shop.path('.env'), shop.path('settings.txt'));
  shop.write({ 'nested/b': 'new' });
  expect((await undo(shop)).removed).toEqual([]);
  expect(['settings.txt', 'nested/b'].map(shop.read)).toEqual(['secret', 'new']);
});

test('writes nothing through a link that took a folder’s place', async () => {
  const [shop, outside] = [makeShop(), temporaryFolder()];
  await start(shop);
  shop.write({ 'docs/manual.md': 'new\n' });
  await done(shop);
  rmSync(shop.path('docs'), { recursive: true });
  symlinkSync(outside, shop.path('docs'));
  expect((await undo(shop)).notRestored).toEqual([{ path: 'docs/manual.md', reason: 'docs is no longer a folder' }]);
  expect(snapshot(outside)).toEqual({});
  rmSync(shop.path('docs'));
  expect((await undo(shop)).restored).toEqual(['docs/manual.md']);
});

test('undoing a finished step leaves later work on other files, and redo will not overwrite newer edits', async () => {
  const shop = makeShop();
  await start(shop);
  shop.write({ 'docs/manual.md': 'step\n' });
  await done(shop);
  shop.write({ 'src/price.js': 'later\n' });
  await undo(shop);
  expect(['docs/manual.md', 'src/price.js'].map(shop.read)).toEqual(['# Manual\n', 'later\n']);
  await expect(undo(shop)).rejects.toThrow('undone already');
  shop.write({ 'docs/manual.md': 'newer\n' });
  await expect(redoStep(shop.open())).rejects.toThrow('Edited since the undo: docs/manual.md');
});

test('works when the step has broken the taxonomy and the plan', async () => {
  const shop = makeShop();
  await start(shop);
  shop.write({ 'docs/manual.md': '', 'nature-taxonomy.md': '<<<<<<< x\n', 'execution-plan.md': '<<<<<<< x\n' });
  expect((await undo(shop)).restored).toEqual(['docs/manual.md']);
});

test('a file past the size limit is named, and never deleted or replaced', async () => {
  const shop = makeShop();
  shop.write({ 'huge.bin': '' });
  truncateSync(shop.path('huge.bin'), MAX_FILE_BYTES + 1);
  expect((await start(shop)).checkpoint.unsaved).toEqual(['huge.bin']);
  renameSync(shop.path('huge.bin'), shop.path('moved.bin'));
  expect((await undo(shop)).notRestored.map((obstacle) => obstacle.path)).toEqual(['moved.bin', 'huge.bin']);
  expect(shop.exists('moved.bin')).toBe(true);
});

test('old checkpoints are pruned with their bytes, and the last one still works', async () => {
  const folder = makeFolder({ 'nature-taxonomy.md': SHOP['nature-taxonomy.md'], 'docs/manual.md': 'version 0.' });
  for (let version = 1; version <= CHECKPOINTS_KEPT + 2; version++) {
    await start(folder);
    folder.write({ 'docs/manual.md': `version ${version}.` });
    await done(folder);
  }
  expect(Object.keys(snapshot(folder.path('.nature/checkpoints')))).toHaveLength(CHECKPOINTS_KEPT);
  expect(Object.values(snapshot(folder.path('.nature/objects'))).join()).not.toContain('version 1.');
  await undo(folder);
  expect(readFileSync(folder.path('docs/manual.md'), 'utf8')).toBe(`version ${CHECKPOINTS_KEPT + 1}.`);
});

test('undo leaves a map that was stale before the step, and takes back one that followed it', async () => {
  const shop = makeShop();
  const map = () => shop.nature(['map', 'src/price.js', '--json']).json.maps[0].map;
  const path = map();
  const before = shop.read(path);
  shop.write({ 'src/price.js': 'export const earlier = 1;\n' });

  await start(shop, ['src/price.js']);
  shop.write({ 'src/price.js': 'export const later = 1;\n' });
  await undo(shop);
  expect(shop.read(path)).toBe(before);

  await start(shop, ['src/price.js']);
  shop.write({ 'src/price.js': 'export const later = 1;\n' });
  map();
  await undo(shop);
  expect(shop.read(path)).toContain('earlier');
});
