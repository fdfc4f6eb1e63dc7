import { expect, test } from 'vitest';
import { GUIDANCE_BYTES } from '../../../generator/executor/brief/brief.js';
import { rulesFor } from '../../../generator/executor/brief/project-rules.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { makeSample } from '../../support/sample.js';
import { makeShop, SHOP, SHOP_PLAN, succeed } from '../../support/steps.js';

const rule = (header, text) => `---\n${header}\n---\n${text}\n`;

test('takes the rules that apply to the files, the most specific first', async () => {
  const folder = makeFolder({
    'CLAUDE.md': 'Root rule.',
    'AGENTS.md': 'Root rule.',
    'src/AGENTS.md': '# Source\n- Source rule.',
    'src/api/CLAUDE.md': 'API rule.',
    'docs/CLAUDE.md': 'Docs rule.',
    '.claude/rules/all.md': 'Unconditional rule.',
    '.claude/rules/deep/api.md': rule('paths:\n  - "src/api/**/*.{js,ts}"', 'Path rule.'),
    '.claude/rules/css.md': rule('paths: "**/*.css"', 'Style rule.'),
    '.cursor/rules/js.mdc': rule('globs: *.ts,*.js\nalwaysApply: false', 'Glob rule.'),
    '.cursor/rules/always.mdc': rule('globs:\nalwaysApply: true', 'Always rule.'),
    '.cursor/rules/manual.mdc': rule('description: On request', 'Manual rule.'),
    'specs/billing.yaml': `rules:
  - { id: B1, rule: Round half up, file_path: src/api/price.js }
  - { id: B2, rule: Elsewhere, file_path: src/other.js }
  - { id: B3, description: Never negative, source: { file_path: "src/api/price.js:12" } }`,
    'specs/broken.yaml': 'file_path: [',
  });
  const rules = await rulesFor(folder.open(), ['src/api/price.js']);
  expect(rules.flatMap(({ lines }) => lines)).toEqual([
    ...['API rule.', 'Source rule.', 'B1 — Round half up', 'B3 — Never negative', 'Path rule.', 'Glob rule.'],
    ...['Unconditional rule.', 'Always rule.', 'Root rule.'],
  ]);
});

test('a package of a monorepo also gets the rules above it', async () => {
  const top = makeRepository({
    'web/nature-taxonomy.md': SHOP['nature-taxonomy.md'],
    '.claude/rules/web.md': rule('paths: web/**', 'Web rule.'),
  });
  const rules = await rulesFor(makeFolder({}, { root: top.path('web') }).open(), ['a.js']);
  expect(rules).toMatchObject([{ path: '../.claude/rules/web.md', lines: ['Web rule.'] }]);
});

test('the brief has each part in order, within its size however much there is to say', () => {
  const many = (what) => Array.from({ length: 300 }, (_, i) => `- ${what} ${i}: ${'很长的句子'.repeat(5)}\n`).join('');
  const shop = makeShop({
    '.claude/skills/pricing-rule/field-guide.md': `## Gotchas\n${many('Gotcha')}- Learnt last\n`,
    'CLAUDE.md': many('Root'),
    'src/CLAUDE.md': 'Prices are cents; the key is token=abc123def456.',
  });
  const hash = shop.commit('Round prices', { 'src/price.js': 'export const price = () => 1;\n' });
  const cited = `- After: Schema Change\n- Evidence: ${hash}, 0123456789`;
  shop.write({ 'nature-taxonomy.md': SHOP['nature-taxonomy.md'].replace('- After: Schema Change', cited) });
  for (const args of [['map', 'src/price.js'], SHOP_PLAN, ['step', 'start']]) succeed(shop, args);
  succeed(shop, ['step', 'done', '--reason', 'r', '--handoff', 'It is rebate']);

  const { stdout } = shop.nature(['step', 'start']);
  expect(Buffer.byteLength(stdout.slice(0, stdout.indexOf('==>')))).toBeLessThanOrEqual(GUIDANCE_BYTES);
  const parts = ['Apply the discount', 'Do not touch: LICENSE', 'It is rebate', 'Learnt last'];
  const places = [
    ...parts,
    'Prices are cents',
    'Rules: CLAUDE.md\n- They hold for every change',
    '==> src/price.js',
    `${hash.slice(0, 10)} Round prices`,
    'Next:',
  ].map((part) => stdout.indexOf(part));
  expect(places).toEqual(places.filter((place) => place >= 0).sort((a, b) => a - b));
  expect(stdout).not.toMatch(/abc123def456|0123456789/);
});

test('of a large file it quotes the function that the goal is about, and with no match its outline', () => {
  const method = (name, body) => `  ${name}() {\n${'    this.total += 1;\n'.repeat(12)}    ${body};\n  }\n`;
  const methods = Array.from({ length: 40 }, (_, i) => method(`rule${i}`, i === 30 ? 'this.applyVoucher()' : 'return'));
  const briefFor = (goal) => {
    const shop = makeShop({ 'src/price.js': `export class Price {\n${methods.join('')}}\n` });
    return succeed(shop, ['step', 'start', '--nature', 'pricing-rule', '--file', 'src/price.js', '--goal', goal]).brief;
  };
  const brief = briefFor('A voucher counts twice');
  expect(brief).toContain(`==> src/price.js:452-466 of 602 (rule30)\n${methods[30]}`);
  expect(brief).not.toContain('rule29');
  expect(briefFor('Make it quicker')).toMatch(/price\.js \(outline\)\nclass Price 1-602, rule0 2-16/);
});

test('a small file is quoted whole, and of its map only the notes', () => {
  const [shop, map] = [makeShop(), 'semantic-maps/files/src--price.js.md'];
  succeed(shop, ['map', 'src/price.js']);
  shop.write({ [map]: `${shop.read(map)}- Cost is in cents\n` });
  const { brief } = succeed(shop, ['step', 'start', '--nature', 'pricing-rule', '--file', 'src/price.js']);
  expect(brief).toContain(`- Cost is in cents\n\n==> src/price.js (whole)\n${shop.read('src/price.js')}`);
  expect(brief).not.toContain('Structure');
});

test('with --scaffold the routine part is written and shown, and the step ends with no new map', () => {
  const sample = makeSample();
  const { brief } = succeed(sample, ['step', 'start', '--scaffold', '--request', 'Add a Mattermost channel']);
  expect(brief).toContain('Edited: README.md, src/registry.js');
  expect(brief).toContain(`==> src/channels/mattermost.js (whole)\n${sample.read('src/channels/mattermost.js')}`);
  expect(succeed(sample, ['step', 'done', '--reason', 'The checks are not run here']).outOfScope).toEqual([]);
  expect(sample.git('ls-files', '--others', '--exclude-standard')).not.toContain('semantic-maps');
});

test('it says where else a name from the request stands', () => {
  const { brief } = succeed(makeSample(), [
    'step',
    'start',
    '--nature',
    'make-a-release',
    '--request',
    'Mention maxRetries',
  ]);
  expect(brief).toMatch(/==> src\/settings\.js \(whole\)[\s\S]*maxRetries:\ndocs\/settings\.md:7\n/);
});

test('a step given by flags gets the request’s precedents that changed its files, ahead of the nature’s', () => {
  const shop = makeShop();
  const cited = shop.commit('Tidy the sums', { 'src/price.js': '1;\n' });
  shop.commit('Support vouchers at checkout', { 'src/price.js': '2;\n' });
  shop.commit('Explain vouchers at checkout', { 'docs/manual.md': 'Vouchers\n' });
  shop.write({
    'nature-taxonomy.md': SHOP['nature-taxonomy.md'].replace('After: Schema Change', `Evidence: ${cited}`),
  });
  const step = ['--step', 'pricing-rule', '--goal', 'Subtract item.rebate', '--file', 'src/price.js'];
  succeed(shop, ['plan', 'new', 'Stack vouchers at checkout', ...step]);
  const { brief } = succeed(shop, ['step', 'start']);
  expect(brief).toMatch(/Nearest precedent: \w+ Support vouchers.*\nIt changed src\/price.js.\n@@.*\n-1;\n\+2;/);
});
