import { chmodSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { makeFolder, makeRepository, NATURE } from '../../support/project.js';
import { CART, MONEY, makeCart, RENAMED, warned } from './support.js';

test('it advises, fails only under --strict, and writes only cache', () => {
  const cart = makeCart();
  expect(cart.nature(['review']).stdout).toBe('Nothing to review: the uncommitted change is empty.\n');
  cart.write({ 'src/money.js': RENAMED });
  const { status, stdout } = cart.nature(['review']);
  expect(status).toBe(0);
  expect(stdout).toContain('edit src/cart.js\n    formatPrice was renamed to formatAmount in src/money.js');
  expect(cart.nature(['review', '--strict']).status).toBe(1);
  expect(cart.git('status', '--porcelain')).toBe('M src/money.js');
});

test('a clean change gets one line, with its nature and its tests', () => {
  const cart = makeCart();
  const taxonomy = '## Category: Code\n\n### Pricing\n- Definition: Prices\n- Risk: LOW\n- Paths: `src/**`\n';
  cart.commit('Add a test', { 'src/money.test.js': "import './money.js';\n", 'nature-taxonomy.md': taxonomy });
  cart.write({ 'src/money.js': MONEY.replace('100', '1000') });
  expect(cart.nature(['review', '--strict'])).toMatchObject({
    status: 0,
    stdout: 'No warnings for the uncommitted change (1 file). Nature: pricing. Tests to run: src/money.test.js.\n',
  });
});

test('--staged sees the index, and neither unstaged edits nor untracked files', () => {
  const cart = makeCart();
  cart.write({ 'src/money.js': `import './tax.js';\n${RENAMED}` });
  cart.git('add', '-A');
  cart.write({ 'src/cart.js': CART.replaceAll('formatPrice', 'formatAmount'), 'src/tax.js': 'export {};\n' });
  expect(warned(cart)).toEqual([]);
  expect(warned(cart, '--staged')).toEqual(['src/cart.js', 'src/tax.js']);
});

test('as a git hook it sees what `git commit -a` is about to commit', () => {
  const cart = makeCart();
  cart.write({ '.git/hooks/pre-commit': `#!/bin/sh\nnode "${NATURE}" review --staged --strict\n` });
  chmodSync(cart.path('.git/hooks/pre-commit'), 0o755);
  cart.write({ 'src/money.js': RENAMED });
  expect(() => cart.git('commit', '-qam', 'Rename')).toThrow(/edit src\/cart\.js/);
});

test('--base starts at the merge base, and takes no evidence from later commits', () => {
  const repository = makeRepository({ 'a.py': '', 'b.py': '', 'other.py': '' });
  repository.git('branch', 'topic');
  for (let i = 1; i < 12; i++) repository.commit(`Step ${i}`, { 'a.py': `a(${i})\n`, 'b.py': `b(${i})\n` });
  repository.write({ 'a.py': 'a(0)\n' });
  expect(warned(repository)).toEqual(['b.py']);
  repository.git('checkout', '-qf', 'topic');
  repository.commit('Change a', { 'a.py': 'a(0)\n' });
  repository.write({ 'other.py': 'run()\n' });
  const review = repository.nature(['review', '--json', '--base', 'main']).json;
  expect(review).toMatchObject({ changed: ['a.py', 'other.py'], warnings: [] });
});

test.each(['nowhere', '--output=x', 'main..HEAD', ''])('the base %j is refused with a remedy', (base) => {
  const cart = makeCart();
  const { status, stderr } = cart.nature(['review', `--base=${base}`]);
  expect([status, cart.exists('x')]).toEqual([2, false]);
  expect(stderr).toMatch(/is not a commit in this clone\.\nGive --base one branch/);
});

test('a shallow clone never passes silently', () => {
  const cart = makeCart();
  for (const text of ['one', 'two']) cart.commit(text, { 'notes.txt': text });
  const clone = makeFolder();
  clone.git('clone', '-q', '--depth', '2', pathToFileURL(cart.root).href, '.');
  expect(clone.nature(['review', '--base', 'HEAD~2'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('fetch-depth: 0'),
  });
  for (const format of ['text', 'json', 'markdown', 'github'])
    expect(clone.nature(['review', '--base', 'HEAD^', '--format', format]).stdout).toContain('This clone is shallow');
});

test('it works before the first commit, on links and binary files, and says why not without git', () => {
  const fresh = makeRepository();
  fresh.write({ 'cart.js': CART, 'logo.png': Buffer.of(0, 1, 2) });
  symlinkSync('nowhere', fresh.path('link'));
  expect(fresh.nature(['review', '--json']).json.changed).toEqual(['cart.js', 'link', 'logo.png']);
  fresh.git('add', '-A');
  expect(warned(fresh, '--staged')).toEqual(['money.js']);
  expect(makeFolder({ 'a.js': '' }).nature(['review'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not in a git repository'),
  });
});

test('a warning is silenced for good by the file, and for one change by a flag or a commit message', () => {
  const cart = makeCart();
  cart.write({ 'src/money.js': RENAMED });
  expect(warned(cart, '--ignore', 'src/cart.js')).toEqual([]);
  expect(warned(cart, '--ignore', 'src/cart.js when lib/**')).toEqual(['src/cart.js']);
  cart.commit('Rename\n\nReview-ignore: src/cart.js');
  expect(cart.nature(['review', '--base', 'HEAD^']).stdout).toMatch(/^No warnings .*1 silenced/);
  cart.git('commit', '-q', '--amend', '-m', 'Rename');
  expect(warned(cart, '--base', 'HEAD^')).toEqual(['src/cart.js']);
  cart.write({ '.nature-review-ignore': '# Ours\r\nsrc/*.js when money.js  # on purpose\r\n' });
  expect(warned(cart, '--base', 'HEAD^')).toEqual([]);
  cart.write({ '.nature-review-ignore': '\nsrc/cart.js when\n' });
  expect(cart.nature(['review']).stderr).toContain('.nature-review-ignore:2: This line is not a rule.');
});

test('a new member is of the nature whose recipe adds it, and an edit in the same folder is not', () => {
  const nature = (name, more) => `### ${name}\n- Definition: ${name}\n- Risk: LOW\n${more}\n`;
  const tweak = nature('Tweak', '- Paths: `src/**`\n');
  const add = nature('Add a Module', '- Recipe: Add a module NAME.\n  - create `src/NAME.js`\n');
  const cart = makeCart();
  cart.commit('Describe changes', { 'nature-taxonomy.md': `## Category: Code\n\n${tweak}${add}` });
  cart.write({ 'src/money.js': MONEY.replace('100', '10') });
  expect(cart.nature(['review']).stdout).toContain('Nature: tweak.');
  cart.write({ 'src/tax.js': 'export {};\n' });
  expect(cart.nature(['review']).stdout).toContain('Nature: add-a-module.');
});
