import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { inScope } from '../../../generator/base/common/globs.js';
import { discoverNatures } from '../../../generator/knowledge/discovery/discover.js';
import { formatTaxonomy } from '../../../generator/knowledge/taxonomy/format.js';
import { checkNature } from '../../../generator/knowledge/taxonomy/schema.js';
import { historyOf, madeUpHistory, makeShop, nature, times, touch } from './shop.js';

const draft = (history) => discoverNatures(history).map((candidate) => candidate.nature);
const namesIn = (rows) => draft(madeUpHistory(rows)).map(({ name }) => name);

describe('a shop with five kinds of change', () => {
  let [shop, history, natures] = [];
  const named = (name) => natures.find((found) => found.name === name);
  beforeAll(async () => {
    shop = makeShop();
    history = await historyOf(shop);
    natures = draft(history);
  });

  it('finds those five, under categories, and makes nothing of the leftovers', () => {
    expect(natures.map(({ category, name }) => `${category}: ${name}`)).toEqual([
      'Features: Add a Site Rule',
      'Features: Add an Integration',
      'Data: Schema Change',
      'Content: Translation Update',
      'Maintenance: Dependency Bump',
    ]);
    expect(discoverNatures(history).map(({ commits }) => commits)).toEqual([6, 6, 6, 6, 6]);
  });

  it('ties the model to its migration', () => {
    expect(named('Schema Change')).toMatchObject({
      paths: ['shop/models.py'],
      adds: ['shop/migrations/**'],
      risk: 'MEDIUM',
    });
  });

  it("takes signals from the project's own words", () => {
    expect(named('Dependency Bump').signals).toContain('bump');
    expect(named('Add a Site Rule').signals).toEqual(['add site rule', 'new site rule', 'site']);
  });

  it('puts translations after the work that brings new strings', () => {
    expect(named('Translation Update').after).toEqual(['add-an-integration']);
  });

  it('drafts the same bytes from a second reading', async () => {
    const text = (drafted) => formatTaxonomy({ natures: drafted, decisionTree: [], protectedPaths: [] });
    expect(text(draft(await historyOf(shop)))).toBe(text(natures));
  });

  it('offers nothing that renamed natures or a few plain signals cover', () => {
    const renamed = natures.map((found, i) => ({ ...found, id: `mine-${i}`, name: `Mine ${i}` }));
    expect(discoverNatures({ ...history, existing: renamed })).toEqual([]);
    const existing = [nature('Chores', { signals: ['bump', 'translation', 'site rule', 'integration'] })];
    expect(draft({ ...history, existing }).map(({ name }) => name)).toEqual(['Schema Change']);
  });

  it('offers a kind that arose later, and only that', async () => {
    for (const job of ['lint', 'test', 'publish']) touch(shop, `Run ${job} in CI`, '.github/workflows/ci.yml');
    expect(draft({ ...(await historyOf(shop)), existing: natures }).map(({ name }) => name)).toEqual([
      'CI Workflow Change',
    ]);
  });
});

describe('thin evidence', () => {
  it('gives no nature without commits, or for two of a kind', () => {
    expect(draft({ commits: [], files: ['README.md'] })).toEqual([]);
    expect(namesIn(times(2, (i) => [`Bump lodash to 4.${i}`, ['package.json']]))).toEqual([]);
  });

  it('calls unrelated edits to one file an area', () => {
    const subjects = ['Tweak', 'More stuff', 'Handle blanks', 'Faster start', 'Oops'];
    expect(namesIn(subjects.map((subject) => [subject, ['tool.py']]))).toEqual(['Top Level Area']);
  });

  it('finds the one kind that three commits show', () => {
    expect(namesIn(times(3, (i) => [`Bump lodash to 4.${i}`, ['package.json']]))).toEqual(['Dependency Bump']);
  });

  it('forgets a kind whose files are gone', () => {
    const { commits } = madeUpHistory(times(9, (i) => [`Translate part ${i}`, ['locale/de.po']]));
    expect(draft({ commits, files: ['main.py'] })).toEqual([]);
  });
});

describe('risk', () => {
  const parserWork = times(12, (i) => [`Parser accepts form${i}`, ['src/parser/read.js']]);
  const otherWork = times(40, (i) => [`Document part ${i}`, ['README.md']]);
  const riskOfParser = (rows) =>
    draft(madeUpHistory(rows)).find(({ id }) => id.includes('parser') || id.includes('read'));

  it('is low where nothing went wrong', () => {
    expect(riskOfParser([...otherWork, ...parserWork])).toMatchObject({
      risk: 'LOW',
      riskReason: 'none of 12 commits was reverted or soon fixed',
    });
  });

  it('is high where changes were reverted, says so, and cites none of them as a model', () => {
    const reverts = parserWork.slice(0, 3).map(([subject, paths]) => [`Revert "${subject}"`, paths]);
    const rows = [...otherWork, ...parserWork, ...reverts];
    const { risk, riskReason, evidence } = riskOfParser(rows);
    expect(risk).toBe('HIGH');
    expect(riskReason).toMatch(/^3 of 15 commits were reverted, \d\.\d times the project's rate$/);
    const cited = madeUpHistory(rows).commits.filter(({ hash }) => evidence.includes(hash));
    expect(cited.filter(({ subject }) => /Revert|form[012]$/.test(subject))).toEqual([]);
  });
});

describe('a project that keeps adding gauges', () => {
  const rows = [
    ...times(6, (i) => [`Add the x${i} gauge`, [`+lib/gauges/x${i}.rb`, 'lib/all.rb']]),
    ...times(8, (i) => [`Fix how a sister reading affects x${i % 6}`, [`lib/gauges/x${i % 6}.rb`]]),
    ...times(5, (i) => [`Accept form${i} of input`, ['lib/commands/run.rb']]),
  ];
  const history = madeUpHistory(rows);
  const instances = history.commits.slice(-6).map((commit, i) => ({ name: `x${5 - i}`, commit, files: commit.files }));
  const place = (action, path) => ({ action, path, optional: false });
  const recipe = {
    ...{ form: 'member', title: 'Add a gauge NAME', noun: 'gauge', signals: ['gauge'], models: ['x5'], instances },
    places: [place('create', 'lib/gauges/NAME.rb'), place('edit', 'lib/all.rb')],
  };

  it('tells adding one from changing one, puts the recipe first, and guesses nothing from a folder’s name', () => {
    const natures = draft({ ...history, recipes: [recipe] });
    expect(natures.map(({ name, definition, signals }) => [name, definition, signals])).toEqual([
      ['Add a Gauge', 'Add one more gauge, such as `x5` or `x4`', ['add gauge', 'new gauge']],
      ['Change a Gauge', 'Fix or extend an existing gauge', ['gauge']],
      ['Commands Area', 'Any other change to the code in `lib/commands`', ['commands']],
    ]);
    expect(natures[0].recipe).toEqual([
      'Add a gauge NAME. Model: `x5`.',
      'create `lib/gauges/NAME.rb`',
      'edit `lib/all.rb`',
    ]);
  });

  it('keeps an area for other changes where every commit follows the recipe', () => {
    const additions = { commits: history.commits.slice(-6), files: history.files, recipes: [recipe] };
    expect(draft(additions).map(({ name, paths }) => [name, paths])).toEqual([
      ['Add a Gauge', []],
      ['Main Code Area', ['lib/**']],
    ]);
  });

  it('finds both operations from the subjects where no recipe was learned', () => {
    expect(namesIn(rows).toSorted()).toEqual(['Add a Gauge', 'Change a Gauge', 'Commands Area']);
  });

  it('makes no nature of a recipe whose few commits never name its thing', () => {
    const natures = draft({ ...history, recipes: [{ ...recipe, noun: 'wrapper' }] });
    expect(natures.filter((found) => found.recipe)).toEqual([]);
  });
});

it("never names a nature after a package's owner", () => {
  const parts = ['billing', 'search', 'mail'];
  const rows = times(36, (i) => [
    `Rework ${parts[i % 3]} step${i}`,
    [`core/src/main/java/de/acme/${parts[i % 3]}/C${i}.java`],
  ]);
  expect(namesIn(rows).toSorted()).toEqual(['Billing Area', 'Mail Area', 'Search Area']);
});

it('gives a Chinese history ASCII ids and Chinese signals', () => {
  const natures = draft(
    madeUpHistory([
      ...times(6, (i) => [`升级框架到最新版本${i}`, ['pom.xml']]),
      ...times(6, (i) => [`定时任务支持第${i}种策略`, ['src/quartz/Runner.java']]),
      ...times(6, (i) => [`报表导出第${i}列`, ['src/报表/导出.java']]),
    ]),
  );
  expect(natures).toHaveLength(3);
  for (const { id } of natures) expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
  expect(natures.find(({ id }) => id === 'dependency-bump').signals).toContain('升级');
  expect(natures.find(({ id }) => id.includes('quartz')).signals.join()).toContain('任务');
});

it('drafts valid natures, with real globs and unshared ids and signals, from any history', () => {
  const segment = fc.constantFrom(
    'src',
    'api',
    'docs',
    '(main)',
    '[id]',
    'a b',
    'é',
    '{x,y}',
    '!no',
    '+page',
    '@scope',
    'plugins',
    'migrations',
    '#1',
  );
  const name = fc.constantFrom(
    'index.ts',
    'rules.go',
    'README.md',
    'package.json',
    '[slug].tsx',
    '__proto__',
    'x',
    '.env.sample',
    'models.py',
  );
  const path = fc
    .tuple(fc.array(segment, { maxLength: 2 }), name)
    .map(([folders, file]) => [...folders, file].join('/'));
  const word = fc.constantFrom('Add', 'fix', 'rule', 'API', 'plugin', 'constructor', '升级', '`x`', '"', '');
  const subject = fc.array(word, { maxLength: 4 }).map((words) => words.join(' '));
  const habit = fc.tuple(
    subject,
    fc.uniqueArray(path, { minLength: 1, maxLength: 3 }),
    fc.integer({ min: 1, max: 14 }),
  );
  fc.assert(
    fc.property(fc.array(habit, { maxLength: 16 }), (habits) => {
      const history = madeUpHistory(
        habits.flatMap(([text, paths, count]) =>
          times(count, (i) => [text, paths.map((own) => (i < 3 ? `+${own}` : own))]),
        ),
      );
      const natures = draft(history).map(checkNature);
      expect(natures.length).toBeLessThanOrEqual(16);
      for (const { id } of natures) expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
      const keys = natures.flatMap(({ id, signals }) => [`id ${id}`, ...signals.map((signal) => signal.toLowerCase())]);
      expect(new Set(keys).size).toBe(keys.length);
      for (const glob of natures.flatMap(({ paths, adds }) => [...paths, ...adds])) {
        expect(
          history.files.some((file) => inScope([glob])(file)),
          glob,
        ).toBe(true);
      }
      expect(discoverNatures({ ...history, existing: natures }).length * natures.length).toBe(0);
    }),
    { seed: 7, numRuns: 50 },
  );
});
