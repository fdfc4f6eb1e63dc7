import fc from 'fast-check';
import picomatch from 'picomatch';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeCommits } from '../../../generator/knowledge/discovery/describe.js';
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
      'Features: New Site',
      'Features: Notification Integration',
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
    expect(named('Dependency Bump').signals).toEqual(expect.arrayContaining(['bump', 'Django']));
    expect(named('Notification Integration').signals).toContain('integration');
  });

  it('puts translations after the work that brings new strings', () => {
    expect(named('Translation Update').after).toEqual(['notification-integration']);
  });

  it('drafts the same bytes from a second reading', async () => {
    const text = (drafted) => formatTaxonomy({ natures: drafted, decisionTree: [], protectedPaths: [] });
    expect(text(draft(await historyOf(shop)))).toBe(text(natures));
  });

  it('describes any group of commits by what sets it apart', () => {
    const bumps = history.commits.filter(({ subject }) => subject.startsWith('Bump'));
    const described = describeCommits(bumps, history.commits, history.files);
    expect(described).toMatchObject({ name: 'Dependency Bump', paths: ['requirements.txt'] });
    expect(bumps.map(({ hash }) => hash)).toEqual(expect.arrayContaining(described.evidence));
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

  it('does not pass off unrelated edits to one file as a kind', () => {
    const subjects = ['Tweak', 'More stuff', 'Handle blanks', 'Faster start', 'Oops'];
    expect(namesIn(subjects.map((subject) => [subject, ['tool.py']]))).toEqual([]);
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

it('finds an extension point under any name, with the folder that grows with it', () => {
  const rows = times(6, (i) => [`Add the x${i} gauge`, [`+lib/gauges/x${i}.rb`, `+lib/dials/x${i}.rb`, 'lib/all.rb']]);
  const [{ name, paths, adds }, ...others] = draft(madeUpHistory([...rows, ['Start up faster', ['lib/boot.rb']]]));
  expect([name, adds.toSorted(), others]).toEqual(['Gauge Change', ['lib/dials/**', 'lib/gauges/**'], []]);
  expect(paths.toSorted()).toEqual(['lib/all.rb', 'lib/dials/**', 'lib/gauges/**']);
});

it("never names a nature after a package's owner", () => {
  const parts = ['billing', 'search', 'mail'];
  const rows = times(36, (i) => [
    `Rework ${parts[i % 3]} step${i}`,
    [`core/src/main/java/de/acme/${parts[i % 3]}/C${i}.java`],
  ]);
  expect(namesIn(rows).toSorted()).toEqual(['Billing Change', 'Mail Change', 'Search Change']);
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
      expect(natures.length).toBeLessThanOrEqual(12);
      for (const { id } of natures) expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
      const keys = natures.flatMap(({ id, signals }) => [`id ${id}`, ...signals.map((signal) => signal.toLowerCase())]);
      expect(new Set(keys).size).toBe(keys.length);
      for (const glob of natures.flatMap(({ paths, adds }) => [...paths, ...adds])) {
        expect(
          history.files.some((file) => picomatch(glob, { dot: true })(file)),
          glob,
        ).toBe(true);
      }
      expect(discoverNatures({ ...history, existing: natures }).length * natures.length).toBe(0);
    }),
    { seed: 7, numRuns: 80 },
  );
});
