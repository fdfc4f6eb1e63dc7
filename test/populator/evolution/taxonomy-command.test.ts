import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeDashboard, makeFolder, makeRepository, temporaryFolder } from '../../support/project.js';
import { contents, edit, guide, refused, run, skill, TAXONOMY } from './support.js';

const PLAN = `# Plan\n\n## Step 1: Excision\n- Nature: excision\n- Executor: excision\n- Goal: Remove the sidebar\n- Files: dashboard.html\n- State: pending\n`;

test('a taxonomy is built from answers alone, and no executor appears before `build`', () => {
  const project = makeFolder();
  const fields = [
    '--definition',
    'Change a $1 "price"',
    '--risk',
    'med',
    '--signal',
    'price, net',
    '--path',
    'shop/**',
  ];
  run(project, 'taxonomy', 'add', 'Price Change', ...fields);
  run(project, 'taxonomy', 'add', 'Review', '--definition', 'Add a review', '--risk', 'LOW', '--after', 'price-change');
  expect(run(project, 'taxonomy').natures).toMatchObject([
    { id: 'price-change', definition: 'Change a $1 "price"', risk: 'MEDIUM', signals: ['price, net'] },
    { id: 'review', executor: 'review-change', after: ['price-change'] },
  ]);
  expect(project.read(TAXONOMY)).toContain('1. "price, net" → Price Change');
  expect(Object.keys(contents(project.root))).toEqual([TAXONOMY]);
});

test('a rename moves an edited executor with its folder, merges the new name in, and updates the plan', () => {
  const project = makeDashboard();
  run(project, 'build');
  run(project, 'learn', 'excision', '--gotcha', 'Scripts still look for the sidebar.');
  edit(project, skill('excision'), (text) => text.replace('## Phase 4', 'Ask design first.\n\n## Phase 4'));
  project.write({ 'execution-plan.md': PLAN, '.claude/skills/excision/notes/a.txt': 'mine' });

  expect(run(project, 'taxonomy', 'rename', 'excision', 'Removal').conflicts).toEqual([]);
  expect(project.read(skill('removal'))).toContain('Ask design first.');
  expect(project.read(guide('removal'))).toContain('Scripts still look');
  expect(project.read('.claude/skills/removal/notes/a.txt')).toBe('mine');
  expect(project.exists('.claude/skills/excision')).toBe(false);
  expect(JSON.stringify(contents(project.root))).not.toMatch(/excision/i);
  expect(run(project, 'build', '--check').written).toEqual([]);
  expect(refused(project, 'taxonomy', 'remove', 'removal')).toContain('Step 1');
});

const KILL_AT_WRITE = `
const fs = require('node:fs');
const rename = fs.renameSync;
let left = Number(process.env.WRITES);
fs.renameSync = (from, to) => (to.includes('.nature') || left-- > 0 ? rename(from, to) : process.kill(process.pid, 'SIGKILL'));
`;

test('a rename that is killed between its writes loses nothing', () => {
  const whole = makeDashboard();
  run(whole, 'build');
  run(whole, 'learn', 'excision', '--gotcha', 'My gotcha.');
  edit(whole, skill('excision'), (text) => `${text}My edit.\n`);
  const preload = makeFolder({ 'kill.cjs': KILL_AT_WRITE }, { root: temporaryFolder() }).path('kill.cjs');
  for (const WRITES of ['1', '3', '4']) {
    const project = makeFolder();
    cpSync(whole.root, project.root, { recursive: true });
    const env = { NODE_OPTIONS: `--require ${preload}`, WRITES };
    expect(project.nature(['taxonomy', 'rename', 'excision', 'Removal'], { env }).status).toBe(null);
    const { executor, fieldGuide } = readTaxonomy(project.open()).natures.at(-1);
    expect(project.read(skill(executor))).toContain('My edit.');
    expect(project.read(fieldGuide)).toContain('My gotcha.');
  }
});

test.each([['status'], ['plan', 'show'], ['step', 'start']])(
  'after a kill before the plan follows, %s mends it',
  (...args) => {
    const project = makeDashboard();
    project.write({ 'execution-plan.md': PLAN });
    const preload = makeFolder({ 'kill.cjs': KILL_AT_WRITE }, { root: temporaryFolder() }).path('kill.cjs');
    for (const [WRITES, nature] of [
      ['0', 'excision'],
      ['1', 'removal'],
    ]) {
      const env = { NODE_OPTIONS: `--require ${preload}`, WRITES };
      expect(project.nature(['taxonomy', 'rename', 'excision', 'Removal'], { env }).status).toBe(null);
      expect(project.read('execution-plan.md')).toContain('Nature: excision');
      run(project, ...args);
      expect(project.read('execution-plan.md')).toContain(`Nature: ${nature}`);
    }
  },
);

function makeCounted() {
  const section = (name, reason) =>
    `### ${name}\n- Definition: Change ${name}\n- Signals: "${name}"\n- Risk: LOW — ${reason}\n- Paths: \`${name}/**\`\n`;
  const counted = 'none of 4 commits was reverted or soon fixed';
  const sections = [section('mail', `${counted}; customers see it`), section('tax', counted), section('cart', counted)];
  const tree = '## Decision Tree\n\n1. mail → mail\n2. tax → tax\n3. cart → cart\n4. basket → cart (ask first)\n';
  const project = makeRepository({ [TAXONOMY]: [...sections, tree].join('\n') });
  for (const name of ['mail', 'tax', 'cart']) {
    for (let i = 0; i < 4; i++) project.commit(`Extend ${name} ${i}`, { [`${name}/main.py`]: `x = ${i}\n` });
  }
  return project;
}

test('a merge and a split count the risk again, keep the user’s reason, and leave a tidy tree', () => {
  const project = makeCounted();
  const reason = (count) => `none of ${count} commits was reverted or soon fixed; customers see it`;
  expect(run(project, 'taxonomy', 'merge', 'mail', '--into', 'tax').nature.riskReason).toBe(reason(8));
  expect(project.read(TAXONOMY)).toContain('1. mail / tax → tax\n2. cart → cart\n3. basket → cart (ask first)\n');
  run(project, 'taxonomy', 'split', 'tax', 'post', '--definition', 'Post', '--path', 'mail/**', '--signal', 'mail');
  for (const id of ['tax', 'post']) expect(run(project, 'taxonomy', 'show', id).nature.riskReason).toBe(reason(4));
  const own = '3 of 9 commits broke the till';
  expect(run(project, 'taxonomy', 'merge', 'post', '--into', 'cart', '--reason', own).nature.riskReason).toBe(own);
});

test('an edit says why it wrote another nature’s executor', () => {
  const project = makeCounted();
  run(project, 'build');
  expect(run(project, 'taxonomy', 'edit', 'cart', '--definition', 'Other').notes).toEqual([]);
  const { written, notes } = run(project, 'taxonomy', 'edit', 'cart', '--evidence', project.git('rev-parse', 'HEAD~4'));
  expect(written).toContain(skill('tax'));
  expect(notes.join()).toMatch(/no field changed: tax\./);
});

test('a skill of the project’s own keeps its name and its bytes', () => {
  const project = makeDashboard();
  project.write({ [skill('excision')]: '---\ndescription: ours\n---\nOur way.\n' });
  expect(run(project, 'taxonomy', 'rename', 'excision', 'Removal').nature.executor).toBe('excision');
  run(project, 'taxonomy', 'remove', 'removal');
  expect(project.read(skill('excision'))).toContain('Our way.');
});

test('merge and remove delete untouched executors only, and lose no gotcha', () => {
  const project = makeDashboard();
  run(project, 'build');
  run(project, 'learn', 'surgical-addition', '--gotcha', 'Ids must stay unique.');
  edit(project, skill('surgical-addition'), (text) => `${text}\nMine.\n`);
  const edited = project.read(skill('surgical-addition'));

  const merged = run(project, 'taxonomy', 'merge', 'surgical-addition', '--into', 'excision', '--name', 'Markup');
  expect(merged.nature).toMatchObject({ id: 'markup', fieldGuide: guide('markup') });
  expect(merged.notes.join()).toContain(skill('surgical-addition'));
  expect(project.read(skill('surgical-addition'))).toBe(edited);
  expect(project.read(guide('markup'))).toContain('Ids must stay unique.');
  expect(run(project, 'taxonomy', 'remove', 'asset-embedding').removed).toContain(skill('asset-embedding'));
});

test('a UTF-16 file with CRLF keeps both', () => {
  const project = makeDashboard();
  const bytes = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const text = project.read(TAXONOMY);
  project.write({ [TAXONOMY]: bytes(text) });
  run(project, 'taxonomy', 'edit', 'excision', '--signal', '删除');
  expect(readFileSync(project.path(TAXONOMY))).toEqual(
    bytes(text.replace('rid of"', 'rid of", "删除"').replace('strip →', 'strip / 删除 →')),
  );
});

test.each([
  [['edit', 'excision', '--risk', 'severe'], 'not a risk'],
  [['edit', 'excision', '--after', 'data-hydration'], 'cycle'],
  [['edit', 'excision', '--executor', '../../x'], 'name of a skill'],
  [['edit', 'excision', '--field-guide', '../x.md'], 'outside'],
  [['rename', 'excision', '???'], 'not valid'],
  [['rename', 'excision', 'Data Hydration'], 'already'],
])('%j is refused', (args, cause) => {
  expect(refused(makeDashboard(), 'taxonomy', ...args)).toContain(cause);
});
