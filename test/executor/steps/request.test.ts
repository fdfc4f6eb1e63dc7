import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { supportsStep } from '../../../generator/executor/steps/supporting-files.js';
import { NATURE } from '../../support/project.js';
import { makeShop, SHOP_PLAN, startSingle, succeed } from '../../support/steps.js';

const request = (text) => ['step', 'start', '--request', text];

/** Runs the first command that a message offers, as a shell would. */
function follow(shop, message) {
  const env = { ...shop.env, PATH: `${dirname(NATURE)}:${shop.env.PATH}` };
  return execFileSync('sh', ['-c', /`(nature [^`]+)`/.exec(message)[1]], { cwd: shop.root, env, encoding: 'utf8' });
}

test('a task takes two commands, with its test, page and changeset in scope, and leaves nothing of ours', () => {
  const shop = makeShop();
  const started = succeed(shop, request('Round the price in price.js'));
  expect(started).toMatchObject({
    started: true,
    step: { nature: 'pricing-rule' },
    brief: expect.stringContaining('src/price.js'),
  });
  expect(succeed(shop, request('Round the price in price.js'))).toMatchObject({
    resumed: true,
    checkpoint: started.checkpoint,
  });
  const change = {
    '.changeset/round.md': '',
    'docs/rounding.md': '',
    'src/price.js': '1;\n',
    'test/round.test.js': '',
  };
  shop.write({ ...change, 'src/cart.js': '' });
  const refused = shop.nature(['--json', 'step', 'done']).json;
  expect(refused).toMatchObject({ done: false, outOfScope: ['src/cart.js'] });
  follow(shop, refused.next);
  expect(succeed(shop, ['step', 'done']).done).toBe(true);
  expect(shop.git('status', '--porcelain', '-uall').split('\n')).toHaveLength(5);
});

test.each([
  ['short', 'Add a column to the schema, and change the wording in the manual'],
  ['long', '- Add a `sku` column to the schema\n- Change the wording in the manual'],
])('a %s compound request opens no step, and the command that is offered goes on', (_, text) => {
  const shop = makeShop();
  const answer = shop.nature(['--json', ...request(text)]);
  expect(answer).toMatchObject({ status: 1, json: { started: false, status: 'compound' } });
  expect(follow(shop, answer.json.next)).toContain('Step 1 of 2');
});

test('an unmatched request lists the natures, and --nature opens it', () => {
  const shop = makeShop();
  const { status, stdout } = shop.nature(request('Book a flight to Lisbon'));
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/unmatched[\s\S]*--nature ID`: schema-change, pricing-rule/),
  ]);
  expect(follow(shop, stdout.slice(stdout.indexOf('Next:')).replace('ID', 'wording'))).toContain(
    'Single step: Wording',
  );
});

test('a HIGH-risk request is opened and asks for confirmation; a check that was not run says how to finish', () => {
  const shop = makeShop();
  expect(succeed(shop, request('Add a column to the schema')).notes).toEqual([
    expect.stringContaining('confirm with the user'),
  ]);
  expect(shop.nature(['step', 'done']).stdout).toMatch(/was not run[\s\S]*cannot run here.*step done --reason/);
});

test('a step that starts out of turn says so', () => {
  const shop = makeShop();
  succeed(shop, [...SHOP_PLAN, '--step', 'wording', '--goal', 'Say so', '--file', 'docs/new.md']);
  expect(succeed(shop, ['step', 'start', '3']).brief).toContain('Out of turn: step 1 (schema-change) comes first');
  succeed(shop, ['step', 'undo']);
  expect(succeed(shop, startSingle('wording', 'docs/manual.md')).brief).toMatch(/Out of turn.*nature step start 3/);
});

test.each([
  ['tests/test_price_list.py', false, '', true],
  ['src/PriceListTest.java', false, '', true],
  ['test/cart.test.js', false, "import '../src/price-list.js'", true],
  ['test/cart.test.js', false, "import '../src/cart.js'", false],
  ['docs/reference/sums.md', false, '', true],
  ['docs/install.md', false, '', false],
  ['README.md', false, '', false],
  ['CHANGELOG.md', false, '', true],
  ['notes.md', true, 'price list', false],
  ['CLAUDE.md', false, 'price list', false],
  ['src/price-list.css', true, '', false],
])('%s (new: %s) holding %j belongs to a change of priceList: %s', (path, isNew, text, expected) => {
  expect(supportsStep(path, isNew, { subjects: ['priceList'], places: ['docs/reference'] }, () => text)).toBe(expected);
});

test('a request that opens no step keeps --scaffold in the command that is offered', () => {
  const { stdout } = makeShop().nature([...request('Book a flight to Lisbon'), '--scaffold']);
  expect(stdout).toContain("`nature step start --scaffold --request 'Book a flight to Lisbon' --nature ID`");
});
