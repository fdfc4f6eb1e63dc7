import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { retargetPlan } from '../../../generator/identifier/plan/retarget.js';
import { readPlan } from '../../../generator/identifier/plan/store.js';
import { checkPlan } from '../../../generator/identifier/plan/validate.js';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeDashboard, makeFolder, temporaryFolder } from '../../support/project.js';
import { makeShop, SHOP_PLAN, succeed } from '../../support/steps.js';

const REQUEST = 'the charts are empty, it breaks on my phone, and remove that sidebar';
const outline = ({ steps }) => steps.map(({ nature, state }) => `${nature} ${state}`);

test('plans the dashboard’s request in order, each step with its own part, the same bytes every time', () => {
  const [dashboard, again] = [makeDashboard(), makeDashboard()];
  const plan = succeed(dashboard, ['plan', 'new', REQUEST]);
  expect(plan.risk).toBe('HIGH');
  expect(plan.steps.map(({ nature, goal, files }) => [nature, goal, files])).toEqual([
    ['excision', 'remove that sidebar', ['dashboard.html']],
    ['data-hydration', 'the charts are empty', ['dashboard.html']],
    ['responsive-adaptation', 'it breaks on my phone', ['dashboard.html']],
  ]);
  again.nature(['plan', 'new', REQUEST]);
  expect(again.read('execution-plan.md')).toBe(dashboard.read('execution-plan.md'));
});

test('asks in place of planning a vague request, and refuses bad input', () => {
  const dashboard = makeDashboard();
  const refusal = (...args) => {
    const { status, stderr } = dashboard.nature(['plan', 'new', ...args]);
    expect([status, dashboard.exists('execution-plan.md')]).toEqual([2, false]);
    return stderr;
  };
  expect(refusal('fix this page')).toMatch(/ambiguous[\s\S]*\?[\s\S]*--step NATURE/);
  expect(refusal('x', '--step', 'nonsense')).toContain('There is no nature "nonsense"');
  expect(refusal('x', '--step', 'excision', '--file', '../other.html')).toContain('outside the project');
  expect(refusal(' ')).toContain('The request is empty');
});

test('gives each step its own flags, the shared ones, and its nature’s constraints and checks', () => {
  const args = ['plan', 'new', 'Discounts, token=abc123def456', '--constraint', 'Keep the API', ...SHOP_PLAN.slice(3)];
  const shop = makeShop();
  const { steps, problems } = succeed(shop, [
    ...args,
    '--file',
    'src/new/price.js',
    '--done-when',
    'Half price',
    '--check',
    'npm test',
  ]);
  expect(steps).toMatchObject([
    {
      goal: 'Add the column',
      files: ['db/schema.json'],
      constraints: ['Keep the API', 'Never edit a migration that has shipped'],
      checks: ['sh check.sh'],
    },
    { newFiles: ['src/new/price.js'], constraints: ['Keep the API'], doneWhen: 'Half price', checks: ['npm test'] },
  ]);
  expect(problems[0].message).toBe(
    'src/new/price.js does not exist, so step 2 treats it as a new file. The project has src/price.js.',
  );
  expect(shop.read('execution-plan.md')).not.toContain('abc123def456');
});

test('files that follow the last step go to those that have none, and an order against After is named', () => {
  const args = ['plan', 'new', 'x', '--step', 'pricing-rule', '--step', 'schema-change', '--file', 'db'];
  const { steps, problems } = succeed(makeShop(), args);
  expect(steps.map(({ files }) => files)).toEqual([['db/'], ['db/']]);
  expect(problems).toMatchObject([{ severity: 'warning', step: 1, message: expect.stringContaining('puts first') }]);
});

test('names a usual companion that no step covers, in the plan and in verification', () => {
  const shop = makeShop();
  for (let i = 0; i < 12; i++) {
    shop.commit(`Add column ${i}`, { 'db/schema.json': `{ "columns": [${i}] }\n`, 'db/types.js': `// ${i}\n` });
    shop.commit(`Reword ${i}`, { 'docs/manual.md': `${i}\n` });
  }
  expect(succeed(shop, SHOP_PLAN).problems).toMatchObject([
    { severity: 'advice', message: expect.stringContaining('db/types.js') },
  ]);
  succeed(shop, ['step', 'start']);
  shop.write({ 'db/schema.json': '{}\n' });
  succeed(shop, ['check', '--', 'sh', 'check.sh']);
  expect(succeed(shop, ['step', 'verify'])).toMatchObject({ ok: true, companions: [{ path: 'db/types.js' }] });
});

test('never replaces an unfinished or unreadable plan unasked, and keeps the one it replaces', () => {
  const shop = makeShop();
  succeed(shop, SHOP_PLAN);
  for (const text of [shop.read('execution-plan.md'), 'my notes\n']) {
    shop.write({ 'execution-plan.md': text });
    expect(shop.nature(SHOP_PLAN)).toMatchObject({ status: 2, stderr: expect.stringContaining('--replace') });
    expect(shop.read('execution-plan.md')).toBe(text);
    const [note] = succeed(shop, [...SHOP_PLAN, '--replace']).notes;
    expect(shop.read(/\.nature\S+md/.exec(note)[0])).toBe(text);
  }
  const { archived, unfinished } = succeed(shop, ['plan', 'close', '--reason', 'not now']);
  expect([unfinished, shop.exists('execution-plan.md')]).toEqual([2, false]);
  expect(shop.read(archived)).toContain('Closed: not now');
});

test('amends with a reason, keeping finished steps and what people wrote', () => {
  const shop = makeShop();
  succeed(shop, SHOP_PLAN);
  const finished = shop
    .read('execution-plan.md')
    .replace('- State: pending', '- State: done\n- Owner: me <!-- ask -->');
  shop.write({ 'execution-plan.md': finished });
  const amend = (line) => ['plan', 'amend', '--reason', 'the user asked', ...line.split(' ')];
  expect(shop.nature(amend('--edit 1 --goal Other')).stderr).toContain('Step 1 is done');
  expect(shop.nature(amend('--goal Other')).status).toBe(2);
  succeed(shop, amend('--step wording --file docs/manual.md --before 2'));
  succeed(shop, amend('--edit 3 --nature schema-change --file db/ --drop-file src/price.js --before 2'));
  const plan = succeed(shop, amend('--skip 3'));
  expect(outline(plan)).toEqual(['schema-change done', 'schema-change pending', 'wording skipped']);
  expect(plan.steps[1]).toMatchObject({
    goal: 'Apply the discount',
    files: ['db/'],
    risk: 'HIGH',
    checks: ['sh check.sh'],
  });
  const text = shop.read('execution-plan.md');
  expect(text.startsWith(finished.slice(0, finished.indexOf('## Step 2')))).toBe(true);
  expect(text).toMatch(
    /## Step 2: Schema Change[\s\S]*## Step 3: Wording[\s\S]*\n- Skipped step 3 \(wording\): the user asked\n$/,
  );
});

test('checks a plan typed by hand against the project, with lines', () => {
  const steps = [
    'gone\n- Files: LICENSE',
    'wording\n- Files: nowhere.md, later.md, ../x',
    'wording\n- Files: later.md (new), LICENSE',
  ];
  const shop = makeShop({ 'execution-plan.md': steps.map((step) => `## Step 1: ${step}\n`).join('') });
  const problems = checkPlan(shop.open(), readPlan(shop.open()), readTaxonomy(shop.open()));
  expect(problems.map(({ severity, line, message }) => `${severity} ${line} ${message}`)).toEqual([
    'error 1 Step 1 has the nature "gone", which the taxonomy lacks.',
    'error 4 Step 2 names nowhere.md, which does not exist.',
    'error 4 Step 2 names later.md, which only step 3 creates.',
    'error 4 Step 2 names ../x, which is not a path inside the project.',
    'warning 6 Step 3 names LICENSE, which is protected.',
  ]);
  expect([shop.nature(['plan', 'show']).status, shop.nature(['step', 'start']).status]).toEqual([1, 2]);
});

test('follows a nature that is renamed', async () => {
  const shop = makeShop({
    'execution-plan.md': '## Step 1: Wording\n- Nature: wording <!-- mine -->\n- Executor: /wording\n',
  });
  await retargetPlan(shop.open(), new Map([['wording', { id: 'copy', name: 'Copy', executor: 'copy-edit' }]]));
  expect(shop.read('execution-plan.md')).toBe(
    '## Step 1: Copy\n- Nature: copy <!-- mine -->\n- Executor: /copy-edit\n',
  );
});

test('resumes from the plan alone when the state folder is gone', () => {
  const shop = makeShop();
  for (const args of [
    SHOP_PLAN,
    ['step', 'start'],
    ['step', 'done', '--reason', 'r', '--handoff', 'It is called rebate'],
    ['step', 'start'],
  ]) {
    succeed(shop, args);
  }
  rmSync(shop.path('.nature'), { recursive: true });
  const status = succeed(shop, ['status']);
  expect(outline(status.plan)).toEqual(['schema-change done', 'pricing-rule in-progress']);
  expect(status.next).toContain('resume step 2 with /pricing-rule');
  expect(shop.nature(['step', 'undo']).stderr).toContain('checkpoint is not in .nature/');
  expect(succeed(shop, ['step', 'start']).brief).toMatch(/a new one was taken[\s\S]*It is called rebate/);
});

test('each worktree has its own plan', () => {
  const shop = makeShop();
  const root = join(temporaryFolder(), 'other');
  shop.git('worktree', 'add', '-q', root);
  const other = makeFolder({}, { root });
  succeed(shop, SHOP_PLAN);
  succeed(shop, ['step', 'start']);
  succeed(other, ['plan', 'new', 'Reword', '--step', 'wording', '--file', 'docs']);
  expect(succeed(other, ['status'])).toMatchObject({ openSteps: [], plan: { request: 'Reword' } });
});

test('status says what is missing or stale', () => {
  expect(succeed(makeFolder(), ['status'])).toMatchObject({
    populated: false,
    next: expect.stringContaining('populate'),
  });
  const shop = makeShop({ '.claude/skills/wording/SKILL.md': 'mine' });
  succeed(shop, ['map', 'src/price.js']);
  shop.write({ 'src/price.js': 'export const other = 1;\n' });
  expect(succeed(shop, ['status'])).toMatchObject({
    populated: true,
    missingExecutors: ['schema-change', 'pricing-rule'],
    staleMaps: [{ source: 'src/price.js', state: 'full' }],
  });
});
