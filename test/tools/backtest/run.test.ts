import { expect, test } from 'vitest';
import { openProject } from '../../../generator/base/project/root.js';
import { findCut, loadPast, loadQuestions } from '../../../generator/tools/backtest/replay.js';
import { runBacktest } from '../../../generator/tools/backtest/run.js';
import { scoreNatures } from '../../../generator/tools/backtest/scoring.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { makeShop } from '../../support/shop.js';

test('measures regular habits as predictable, ignores the work tree, and writes nothing', () => {
  const shop = makeShop(120);
  const clean = shop.nature(['backtest', '--json']).json;
  const product = Object.fromEntries(clean.figures.map(({ name, product }) => [name, product]));
  expect(clean).toMatchObject({ status: 'measured', learnedFrom: 95, replayed: 25 });
  expect(product).toMatchObject({
    'files hit@5': 1,
    'companion hit@3': 1,
    'warning false alarms': 0,
    'natures kappa': 1,
  });

  shop.write({ 'src/pricing.py': null, 'src/cart.py': 'bounced newsletters' });
  const before = shop.git('status', '--porcelain', '--ignored');
  expect(shop.nature(['backtest', '--json']).json).toEqual(clean);
  expect(shop.git('status', '--porcelain', '--ignored')).toBe(before);
  expect(shop.nature(['backtest']).stdout).toMatch(/files hit@5 +1\.00 .*\(fusion\)/);
});

test('the past is the same whatever came after it, and later files go by their names at the cut', async () => {
  const shop = makeShop(8);
  const cut = shop.git('rev-parse', 'HEAD');
  const past = await loadPast(shop.open(), cut);
  shop.git('mv', 'src/mailer.py', 'src/post.py');
  shop.commit('Rename the mailer');
  const head = shop.commit('feat(mail): send by pigeon', {
    'src/post.py': 'pigeon',
    'src/new.py': '',
    'CHANGELOG.md': '',
  });
  expect(await loadPast(shop.open(), cut)).toEqual(past);
  expect((await loadQuestions(shop.open(), cut, head, past.paths)).at(-1)).toEqual({
    request: 'send by pigeon',
    paths: ['src/mailer.py'],
  });
});

test('the cut is on the main line, so a side branch is never half in the past', async () => {
  const shop = makeShop(8);
  const fork = shop.git('rev-parse', 'HEAD');
  shop.git('checkout', '-qb', 'side');
  for (const i of [1, 2, 3, 4]) shop.commit(`Side ${i}`, { 'side.txt': `${i}` });
  shop.git('checkout', '-q', 'main');
  shop.git('merge', '-q', '--no-ff', '-m', 'Merge', 'side');
  expect(await findCut(shop.open(), shop.git('rev-parse', 'HEAD'))).toBe(fork);
});

test('a package of a monorepo is measured as if it stood alone', async () => {
  const nested = await runBacktest(openProject(makeShop(120, 'apps/shop/').path('apps/shop'), { here: true }));
  expect(nested.figures).toEqual((await runBacktest(makeShop(120).open())).figures);
  expect(nested.status).toBe('measured');
});

test.each([
  [() => makeShop(12), 'has 3 changes to replay'],
  [() => makeRepository({ 'a.txt': '' }), 'has 0 changes to replay'],
  [() => makeRepository(), 'no commits yet'],
  [() => makeFolder(), 'not in a git repository'],
])('says when the history is too thin (%#)', (make, reason) => {
  const { status, stdout } = make().nature(['backtest']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(new RegExp(`too thin.*${reason}`))]);
});

test('kappa discounts the agreement that chance gives', () => {
  const choices = ['aa', 'aa', 'ab', 'bb'].map(([truth, guess]) => ({ truth, guesses: [guess] }));
  expect(scoreNatures(choices)).toEqual({ kappa: 0.5, inTopThree: 0.75, largestShare: 0.75 });
});
