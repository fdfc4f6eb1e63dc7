import { beforeAll, describe, expect, it } from 'vitest';
import { type Identifier, loadIdentifier } from '../../../generator/identifier/routing/identify.js';
import { makeShop, natureWith } from '../../populator/populate/shop.js';
import { makeDashboard, makeFolder } from '../../support/project.js';

const stepsOf = ({ steps }) => steps.map(({ nature }) => nature);

/** The answer once the taxonomy's text has been edited, with the edit taken back afterwards. */
async function identifyWith(folder, edit, request) {
  const text = folder.read('nature-taxonomy.md');
  folder.write({ 'nature-taxonomy.md': edit(text) });
  const answer = await (await loadIdentifier(folder.open()))(request);
  folder.write({ 'nature-taxonomy.md': text });
  return answer;
}

describe('with a hand-written taxonomy and no git', () => {
  const dashboard = makeDashboard();
  let identify: Identifier;
  beforeAll(async () => {
    identify = await loadIdentifier(dashboard.open());
  });

  it('orders the parts of a compound request', async () => {
    expect(await identify('the charts are empty, it breaks on my phone, and remove that sidebar')).toMatchObject({
      status: 'compound',
      risk: 'HIGH',
      scope: 'file',
      steps: [
        { nature: 'excision', goal: 'remove that sidebar', files: ['dashboard.html'] },
        { nature: 'data-hydration', goal: 'the charts are empty' },
        { nature: 'responsive-adaptation', goal: 'it breaks on my phone', files: ['dashboard.html'] },
      ],
    });
  });

  it.each([
    ['remove the empty chart', 'excision'],
    ['remove the chart and the button', 'excision'],
    ['the buttons are ugly, remove them', 'excision'],
    ['the CSS is all missing', 'css-restoration'],
    ['add a humidity section', 'surgical-addition'],
    ['there is a broken image', 'asset-embedding'],
    ["don't remove the sidebar, just make it work on mobile", 'responsive-adaptation'],
    ["fix the rain chart but don't touch the wind chart", 'data-hydration'],
    ['It is blank:\nTypeError: no series\n    at click (page.js:3:1)', 'data-hydration'],
  ])('takes %j for %s', async (request, nature) => {
    expect(await identify(request)).toMatchObject({ status: 'single', steps: [{ nature }] });
  });

  it.each(['bake a cake', 'the API response is slow', 'the data table is too wide for its frame'])(
    'is not sure of "%s"',
    async (request) => {
      expect(['unmatched', 'ambiguous']).toContain((await identify(request)).status);
    },
  );

  it('calls a request that fits nothing unmatched', async () => {
    expect(await identify('bake a cake')).toMatchObject({ status: 'unmatched', steps: [], natures: [] });
  });

  it.each(['fix this page', 'make it better', 'fix dashboard.html'])(
    'asks what "%s" means, in the taxonomy’s terms',
    async (request) => {
      const { status, steps, questions } = await identify(request);
      expect([status, steps]).toEqual(['ambiguous', []]);
      expect(questions.join()).toMatch(/Responsive Adaptation \(mobile.*Excision \(remove/);
    },
  );

  it('asks which of two equal natures is meant', async () => {
    const { status, questions } = await identify('the button is blank');
    expect([status, questions]).toEqual([
      'ambiguous',
      [expect.stringMatching(/Interactive Enhancement.*Data Hydration/)],
    ]);
  });

  it('reports an order that fits no nature beside one that does', async () => {
    expect(await identify('remove the sidebar and translate it to French')).toMatchObject({
      steps: [{ goal: 'remove the sidebar' }],
      unplaced: ['translate it to French'],
    });
  });

  it('tells a typo fix, and only that, that it needs no plan', async () => {
    expect(dashboard.nature(['identify', 'fix the typo in the heading']).stdout).toContain('a typo fix needs no plan');
    for (const request of ['add typo tolerance to the search', 'fix the typo and remove the sidebar']) {
      expect((await identify(request)).trivial).toBe(false);
    }
  });

  it('names the files and symbols that do not exist, unless they are to be new', async () => {
    const { missing } = await identify(
      'remove `range-toggle` and drawGauge() from dashboard.htm, then create gauge.js',
    );
    expect(missing).toEqual([
      { kind: 'file', name: 'dashboard.htm', similar: 'dashboard.html' },
      { kind: 'symbol', name: 'drawGauge' },
    ]);
  });

  it('lets a new decision-tree line overrule a signal', async () => {
    const answer = await identifyWith(dashboard, (text) => `${text}8. chart → CSS Restoration\n`, 'the chart is grey');
    expect(answer).toMatchObject({
      status: 'single',
      steps: [{ nature: 'css-restoration', executor: 'restore-styles' }],
    });
  });

  it('reads a ticket, where only the title and the orders ask', () => {
    const ticket = `# Unusable on a phone\r\n\r\nI opened it today. The chart is there. The font is fine. It is too wide.\r\n\r\n## Steps to reproduce\r\n1. Click the button\r\n2. Delete the cookies\r\n\r\n## Wanted\r\nPlease remove the sidebar.\r\n`;
    dashboard.write({ 'ticket.txt': Buffer.from(`\uFEFF${ticket}`, 'utf16le') });
    expect(stepsOf(dashboard.nature(['identify', '--from', 'ticket.txt', '--json']).json)).toEqual([
      'excision',
      'responsive-adaptation',
    ]);
  });

  it('takes the user’s word for the nature', () => {
    const { json } = dashboard.nature(['identify', 'the chart is empty', '--nature', 'Excision', '--json']);
    expect(json).toMatchObject({ status: 'single', risk: 'LOW', steps: [{ nature: 'excision' }] });
  });

  it('answers a batch line for line, a bad one too', () => {
    const { status, stdout } = dashboard.nature(['identify', '--batch', '--limit', '1'], {
      input: '{"request":"the button is blank"}\n{}\n',
    });
    const [first, second] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([status, first.natures.length, second.error.line]).toEqual([2, 1, 2]);
  });

  it.each([
    [[], 'The request is empty'],
    [['--from', 'nowhere.md'], 'no such file'],
    [['x', '--nature', 'nothing'], 'Use one of: css-restoration'],
  ])('refuses the arguments %j', (args, message) => {
    expect(dashboard.nature(['identify', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

it('routes Chinese requests by Chinese signals', async () => {
  const nature = (name, signal) => `### ${name}\n- Definition: ${name}\n- Signals: ${signal}\n- Risk: LOW\n`;
  const folder = makeFolder({
    'nature-taxonomy.md': `## Category: 后台\n${nature('报表', '导出')}${nature('依赖', '升级')}${nature('表结构', '数据库')}`,
  });
  const answer = await (await loadIdentifier(folder.open()))('修复导出的日期格式，然后升级框架，不要修改数据库');
  expect([stepsOf(answer), answer.excluded.natures]).toEqual([['依赖', '报表'], ['表结构']]);
});

describe('with a history', () => {
  const shop = makeShop();
  const { natures } = shop.nature(['populate', '--yes', '--json']).json;
  const [schema, translation, docs] = ['migration', 'translation', 'documentation'].map((signal) =>
    natureWith(natures, signal),
  );
  let identify: Identifier;
  beforeAll(async () => {
    identify = await loadIdentifier(shop.open());
  });

  it('gives the nature, the files and the precedents', async () => {
    const answer = await identify('correct the German translation');
    expect(answer).toMatchObject({ status: 'single', steps: [{ nature: translation.id }] });
    expect([answer.files[0].path, answer.precedents[0].subject]).toEqual([
      'locales/ge.json',
      'Update the German translation',
    ]);
  });

  it('puts a migration before the translation that was asked for first', async () => {
    expect(stepsOf(await identify('update the Polish translation and add a height column to products'))).toEqual([
      schema.id,
      translation.id,
    ]);
  });

  it('keeps the docs of a change within that change', async () => {
    expect(stepsOf(await identify('add a height column to products and update the docs'))).toEqual([schema.id]);
  });

  it('rules out what a prohibition names', async () => {
    const answer = await identify("show the discount of products, but don't touch the schema");
    expect(answer.constraints).toEqual(["don't touch the schema"]);
    expect(answer.natures.map(({ id }) => id)).not.toContain(schema.id);
    expect(answer.files.filter(({ path }) => path.includes('migrations'))).toEqual([]);
  });

  it.each(['leave the other translations alone', "don't touch the French translation"])(
    'keeps what is asked for beside "%s"',
    async (limit) => {
      expect(await identify(`correct the German translation, but ${limit}`)).toMatchObject({
        steps: [{ nature: translation.id }],
        excluded: { natures: [], files: [] },
      });
    },
  );

  it('still ranks the natures of an unmatched request', async () => {
    const answer = await identify('bake a chocolate cake');
    expect([answer.status, answer.natures.length]).toEqual(['unmatched', natures.length]);
  });

  it.each(['products', 'height column'])('lets the added signal "%s" win against history', async (signal) => {
    const teach = (text) => text.replace(`- Signals: "${docs.signals[0]}"`, `$&, "${signal}"`);
    expect((await identifyWith(shop, teach, 'add a height column to products')).natures[0].id).toBe(docs.id);
  });

  it('takes scope and risk from the blast radius', async () => {
    const asDocs = { natures: [docs.id] };
    expect(await identify('rename formatPrice in src/money.js', asDocs)).toMatchObject({
      scope: 'project',
      risk: 'HIGH',
    });
    expect(await identify('reword README.md', asDocs)).toMatchObject({ scope: 'file', risk: 'LOW' });
  });

  it('orders a step’s files leaves first, and leaves the ranking alone', async () => {
    const { steps, files } = await identify('empty the cart in src/cart.js using src/sum.js', { natures: [docs.id] });
    expect(steps[0].files).toEqual(['src/sum.js', 'src/cart.js']);
    expect(files.map(({ score }) => score)).toEqual(files.map(({ score }) => score).sort((a, b) => b - a));
  });
});
