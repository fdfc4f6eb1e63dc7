import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadFilePredictor } from '../../../generator/knowledge/prediction/load.js';
import { makeFolder } from '../../support/project.js';
import { makeShop, SHOP } from '../../support/shop.js';

const filesFor = async (folder, request, limit = 5) =>
  (await loadFilePredictor(folder.open())).filesFor(request, limit);

const PYTHON_TRACE = `Traceback (most recent call last):
  File "/usr/lib/python3/site-packages/django/views.py", line 9, in inner
  File "/srv/app/src/admin/views.py", line 2, in list_users
KeyError: 'id'`;

describe.each([
  ['with history', makeShop()],
  ['without git', makeFolder(SHOP)],
])('%s', (_, shop) => {
  test.each([
    ['the SMTP server times out', 'src/mailer.py', 'its text has "smtp"'],
    ['rename send_receipt', 'src/mailer.py', 'defines send_receipt'],
    ['make applyDiscount faster', 'src/pricing.py', 'defines applyDiscount'],
    ['document another endpoint in checkout.py.', 'src/checkout.py', 'named in the request'],
    ['add a line to CHANGELOG.md', 'CHANGELOG.md', 'named in the request'],
    ['修复导出订单的问题', 'src/export.py', '"导出"'],
    ['修改checkout.py的逻辑', 'src/checkout.py', 'named in the request'],
    [PYTHON_TRACE, 'src/admin/views.py', 'in the stack trace, at line 2'],
    ['Error\n    at pay (C:\\work\\shop\\src\\api\\views.py:14:3)', 'src/api/views.py', 'at line 14'],
  ])('%s', async (request, path, reason) => {
    const [first] = await filesFor(shop, request);
    expect(first).toMatchObject({ path, reason: expect.stringContaining(reason) });
  });

  test('a frame of an installed package names no file of the project', async () => {
    const named = (await filesFor(shop, PYTHON_TRACE, 20)).filter(({ basis }) => basis[0].kind === 'traceback');
    expect(named.map(({ path }) => path)).toEqual(['src/admin/views.py']);
  });

  test('a long request is read for its telling words', async () => {
    const chatter = Array.from({ length: 3000 }, (_, i) => `remark${i}`).join(' ');
    expect((await filesFor(shop, `${chatter} and the SMTP server times out`))[0].path).toBe('src/mailer.py');
  });

  test('scores fall, and add up to at most one', async () => {
    const scores = (await filesFor(shop, 'rounding in pricing.py and cart.py', 50)).map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(scores.reduce((a, b) => a + b)).toBeLessThan(1.01);
  });
});

test('past subjects lead to a file that lacks their words, and are its precedents', async () => {
  const shop = makeShop();
  const { filesFor, precedentsFor } = await loadFilePredictor(shop.open());
  const [first] = filesFor('newsletters bounce', 3);
  const [precedent] = precedentsFor('newsletters bounce', 3);
  expect(first.path).toBe('src/mailer.py');
  expect(first.reason).toContain(precedent.hash.slice(0, 10));
  expect(shop.git('log', '-1', '--format=%s', precedent.hash)).toBe('Retry bounced newsletters (58)');
  expect(precedentsFor('quantum gravity', 3)).toEqual([]);
});

test('a warm cache answers as a cold one, through edits, commits, moves and deletions', async () => {
  const shop = makeShop();
  const request = 'the carrier pigeon loses receipts';
  await filesFor(shop, request);
  const steps = [
    () => shop.write({ 'src/cart.py': 'def release_pigeon():\n    """The carrier."""\n' }),
    () => shop.commit('Feed the pigeon', { 'src/aviary.py': 'pigeon = 1\n' }),
    () => shop.git('mv', 'src/mailer.py', 'src/post.py'),
    () => shop.write({ 'src/aviary.py': null }),
  ];
  let before = [];
  for (const step of steps) {
    step();
    const warm = await filesFor(shop, request);
    rmSync(shop.path('.nature'), { recursive: true });
    expect(warm).toEqual(await filesFor(shop, request));
    expect(warm).not.toEqual(before);
    before = warm;
  }
});

test('the words of a secret file are not searched', async () => {
  const folder = makeFolder({ '.env': 'WALRUS=1\n', 'a.js': 'let x;\n' });
  expect(await filesFor(folder, 'walrus')).toEqual([]);
});

test('an empty folder has no files to offer', async () => {
  expect(await filesFor(makeFolder(), 'fix app.js')).toEqual([]);
});
