import { expect, test } from 'vitest';
import { finishedSteps } from '../../../generator/executor/steps/finished-log.js';
import { inConversation, makeShop, SHOP_PLAN, startSingle, succeed } from '../../support/steps.js';

const verify = (shop, options) => shop.nature(['--json', 'step', 'verify'], options);
const CHECK = ['check', '--', 'sh', 'check.sh'];

function shopAtStepOne(files) {
  const shop = makeShop();
  shop.write(files ?? {});
  succeed(shop, SHOP_PLAN);
  succeed(shop, ['step', 'start']);
  return shop;
}

test('verify reports what the step did, and neither the user’s earlier work nor this product’s files', () => {
  const shop = shopAtStepOne({ 'src/price.js': 'mine, uncommitted', 'notes.txt': 'mine', 'bad.json': '{' });
  shop.write({ 'db/schema.json': '{ "columns": [', 'db/shipped/001.sql': '', 'docs/manual.md': null, 'bad.json': '[' });
  shop.write({ 'run.log': '', 'semantic-maps/files/x.md': '', '.claude/skills/wording/field-guide.md': '' });
  shop.write({ '.claude/skills/mine/SKILL.md': '' });
  const { status, json } = verify(shop);
  expect(status).toBe(1);
  expect(json).toMatchObject({
    changed: ['.claude/skills/mine/SKILL.md', 'bad.json', 'db/schema.json', 'db/shipped/001.sql', 'docs/manual.md'],
    outOfScope: ['.claude/skills/mine/SKILL.md', 'bad.json', 'db/shipped/001.sql', 'docs/manual.md'],
    protected: ['db/shipped/001.sql'],
    broken: ['db/schema.json'],
    checks: [{ command: 'sh check.sh', state: 'not-run' }],
  });
});

test('a step goes from baseline to report, and is not done while verification fails', () => {
  const shop = shopAtStepOne();
  expect(succeed(shop, CHECK)).toMatchObject({ exitCode: 0, baseline: true });
  shop.write({ 'db/schema.json': '{ "columns": ["id", "rebate"] }\n', 'db/seed.sql': '' });
  const refused = shop.nature(['step', 'done']);
  expect([refused.status, refused.stdout]).toEqual([
    1,
    expect.stringMatching(/scope: db\/seed.sql[\s\S]*has changed since it ran/),
  ]);

  succeed(shop, ['step', 'scope', 'db/seed.sql', '--reason', 'the seed lists every column']);
  succeed(shop, CHECK);
  const { next } = succeed(shop, [
    'step',
    'done',
    '--handoff',
    'It is rebate',
    '--risk',
    'Old rows',
    '--undone',
    'An index',
  ]);
  expect(next).toContain('start step 2 with /pricing-rule');
  expect(succeed(shop, ['plan', 'show']).steps[0]).toMatchObject({
    state: 'done',
    changed: ['db/schema.json', 'db/seed.sql'],
    commands: ['`sh check.sh`: exit 0 (baseline), then 0'],
    handoff: 'It is rebate',
    remainingRisk: 'Old rows',
    leftUndone: 'An index',
  });
  expect(shop.read('execution-plan.md')).toContain('Step 1 also covers db/seed.sql: the seed lists every column');
  expect(finishedSteps(shop.open())).toEqual([
    { nature: 'schema-change', goal: 'Add the column', files: ['db/schema.json', 'db/seed.sql'] },
  ]);

  expect(succeed(shop, ['step', 'undo']).next).toContain('start step 1');
  expect(finishedSteps(shop.open())).toEqual([]);
  succeed(shop, ['step', 'redo']);
  expect(succeed(shop, ['plan', 'show']).steps[0]).toMatchObject({ state: 'done', handoff: 'It is rebate' });
});

test('a reason finishes a failing step and is recorded; the maps are refreshed; steps are undone last first', () => {
  const shop = shopAtStepOne();
  succeed(shop, ['map', 'src/price.js']);
  shop.write({ 'src/price.js': 'export const rebate = 1;\n' });
  const { report, maps } = succeed(shop, ['step', 'done', '--reason', 'The user agreed']);
  expect(report.accepted).toMatch(/^The user agreed.*src\/price.js.*was not run/);
  expect(shop.read('execution-plan.md')).toContain(report.accepted);
  expect(shop.read(maps[0])).toContain('rebate');
  succeed(shop, ['step', 'start']);
  expect(shop.nature(['step', 'undo', '1']).stderr).toContain('nature step undo 2');
  succeed(shop, ['step', 'undo']);
  expect(succeed(shop, ['step', 'undo', '1']).restored).toEqual(['src/price.js']);
  expect(shop.read(maps[0])).not.toContain('rebate');
});

test('a failure that was there before does not block, a new one does, and its third time says to stop', () => {
  const shop = shopAtStepOne({ 'db/schema.json': '["FAIL old"]\n' });
  const check = () => shop.nature(['--json', ...CHECK]);
  expect(check()).toMatchObject({ status: 1, stderr: '["FAIL old"]\n', json: { exitCode: 1, baseline: true } });
  shop.write({ 'db/schema.json': '["FAIL old"]\n\n' });
  expect(check().json.preexisting).toBe(true);
  expect(verify(shop).json).toMatchObject({ ok: true, checks: [{ state: 'failed-before' }] });
  shop.write({ 'db/schema.json': '["FAIL new"]\n' });
  expect([check(), check(), check()].map(({ json }) => json.next.startsWith('stop, and ask'))).toEqual([
    false,
    false,
    true,
  ]);
  expect(verify(shop).json).toMatchObject({ ok: false, checks: [{ state: 'failed', exitCode: 1 }] });
});

test('check passes arguments as they are, and no command that a file names is ever run', () => {
  const shop = makeShop({ 'execution-plan.md': '## Step 1: wording\n- Files: docs/\n- Checks: `touch ran`\n' });
  for (const line of ['step start', 'status', 'step verify', 'step done', 'check']) shop.nature(line.split(' '));
  const { stdout } = shop.nature(['check', '--', 'printf', '%s|', '$(touch ran)', "it's", '--json']);
  expect(stdout).toContain("$(touch ran)|it's|--json|\n");
  expect(shop.exists('ran')).toBe(false);
  expect(shop.nature(['--json', 'check', '--', 'true && exit 7'])).toMatchObject({ status: 1, json: { exitCode: 7 } });
});

test('a HIGH-risk step gets a file for the reviewer, with its constraints and diff and without secrets', () => {
  const shop = shopAtStepOne();
  succeed(shop, ['step', 'scope', '.env', '--reason', 'a setting']);
  shop.write({ 'db/schema.json': '{ "password": "hunter2hunter2" }\n', '.env': 'PLAIN=hidden\n' });
  succeed(shop, CHECK);
  const { review, next } = succeed(shop, ['step', 'verify']);
  expect(next).toContain(`\`nature-reviewer\` agent read ${review}`);
  expect(shop.read(review)).toMatch(
    /Never edit a migration[\s\S]*\.env was added; not shown \(secret\)[\s\S]*\n-\{ "columns"/,
  );
  expect(shop.read(review)).not.toMatch(/hunter2|hidden/);
});

test('steps start in an order that is possible, one at a time, and starting again keeps the checkpoint', () => {
  const shop = makeShop();
  succeed(shop, SHOP_PLAN);
  expect(shop.nature(['step', 'start', '2']).stderr).toContain('goes after step 1');
  expect(shop.nature(['step', 'start', '3']).stderr).toContain('There is no step 3');
  expect(shop.nature(['step', 'verify']).stderr).toContain('No step is open');
  const first = succeed(shop, startSingle('schema-change'));
  expect(first).toMatchObject({ resumed: false, step: { number: 1 } });
  expect(shop.nature(['step', 'start', '2']).stderr).toContain('Step 1 is still open');
  shop.write({ 'db/schema.json': '{}' });
  expect(succeed(shop, ['step', 'start'])).toMatchObject({ resumed: true, checkpoint: first.checkpoint });
  expect(verify(shop).json.changed).toEqual(['db/schema.json']);
});

test('a single step leaves the plan alone, and a step that another conversation left open does not hinder it', () => {
  const [shop, first, second] = [makeShop(), inConversation('first'), inConversation('second')];
  succeed(shop, SHOP_PLAN);
  succeed(shop, ['step', 'start'], first);
  shop.write({ 'db/schema.json': '{}' });
  const plan = shop.read('execution-plan.md');
  succeed(shop, startSingle('wording', 'docs/manual.md'), second);
  shop.write({ 'docs/manual.md': 'Reworded\n' });
  expect(succeed(shop, ['step', 'done'], second).report.changed).toEqual(['docs/manual.md']);
  expect(shop.read('.nature/last-step.md')).toContain('docs/manual.md');
  expect(shop.read('execution-plan.md')).toBe(plan);
  expect(succeed(shop, ['step', 'undo'], first).restored).toEqual(['db/schema.json']);
  expect(shop.read('docs/manual.md')).toBe('Reworded\n');
});

test('a single step with no files takes them from its goal', () => {
  const { step } = succeed(makeShop(), [...startSingle('pricing-rule'), '--goal', 'Round the price in price.js']);
  expect(step.files).toContain('src/price.js');
});

test('a scope takes folders and globs, and brackets in a route mean nothing', () => {
  const shop = makeShop({ 'app/(main)/[id]/page.tsx': '', 'app/main/i/page.tsx': '' });
  succeed(shop, startSingle('wording', 'docs', 'app/(main)/[id]/*.tsx'));
  shop.write({ 'docs/a/b.md': '', 'docs.md': '', 'app/(main)/[id]/page.tsx': '//', 'app/main/i/page.tsx': '//' });
  expect(verify(shop).json.outOfScope).toEqual(['app/main/i/page.tsx', 'docs.md']);
});

test('a glob that is marked new covers new files, not edits to those that exist', () => {
  const shop = makeShop({ 'execution-plan.md': '## Step 1: wording\n- Files: `docs/**` (new)\n' });
  succeed(shop, ['step', 'start']);
  shop.write({ 'docs/new.md': '', 'docs/manual.md': '' });
  expect(verify(shop).json.outOfScope).toEqual(['docs/manual.md']);
});

test('what a person typed into a step outlives its undo and its report', () => {
  const typed = '## Step 1: wording\n- Files: docs/\n- Hand-off: Ask about the tone\n';
  const shop = makeShop({ 'execution-plan.md': typed });
  for (const action of ['start', 'undo', 'start', 'done']) succeed(shop, ['step', action]);
  expect(shop.read('execution-plan.md')).toContain(`${typed}- State: done\n`);
});
