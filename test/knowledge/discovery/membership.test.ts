import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { discoverNatures } from '../../../generator/knowledge/discovery/discover.js';
import { cutHistory, loadMembership } from '../../../generator/knowledge/discovery/load.js';
import { fitMembership } from '../../../generator/knowledge/discovery/membership.js';
import { historyOf, madeUpHistory, makeShop, nature, times, touch } from './shop.js';

let [shop, history, drafted] = [];
beforeAll(async () => {
  shop = makeShop();
  history = await historyOf(shop);
  drafted = discoverNatures(history).map((candidate) => candidate.nature);
});
const membershipOf = (natures) => fitMembership(natures, history.commits, history.files);
const commitSaying = (text) => history.commits.find(({ subject }) => subject.includes(text));

describe('membership', () => {
  it('judges a change by its code, however many translations and tests go with it', () => {
    const paths = commitSaying('Slack').files.map(({ path }) => path);
    const [best] = membershipOf(drafted).ofPaths(paths);
    expect(best.id).toBe('add-an-integration');
    expect(best.reason).toContain('shop/integrations/*.py');
  });

  it('takes a path that does not exist for a new file', () => {
    const [withMigration] = membershipOf(drafted).ofPaths(['shop/models.py', 'shop/migrations/0099_size.py']);
    const [alone] = membershipOf(drafted).ofPaths(['shop/models.py']);
    expect(withMigration).toMatchObject({ id: 'schema-change', confidence: 1 });
    expect(alone.confidence).toBeLessThan(0.4);
  });

  it('counts neither a model edit as a schema change nor a release as an upgrade', () => {
    expect(membershipOf(drafted).ofCommit(commitSaying('price lookup'))).toBeUndefined();
    expect(membershipOf(drafted).ofCommit(commitSaying('Release'))).toBeUndefined();
    expect(membershipOf([...drafted, nature('Release')]).ofCommit(commitSaying('Release'))).toBe('release');
  });

  it('learns the files of a nature that has only signals', () => {
    const membership = membershipOf([
      nature('Strings', { signals: ['translations'] }),
      nature('Upkeep', { signals: ['bump'] }),
    ]);
    expect(membership.membersOf('strings')).toHaveLength(6);
    expect(membership.nearestTo(['locale/sv.po'])).toBe('strings');
    expect(membership.nearestTo(['requirements.txt'])).toBe('upkeep');
  });

  it('follows a merge', () => {
    const membership = membershipOf([nature('Chores', { paths: ['locale/', './requirements.txt'] })]);
    expect(membership.membersOf('chores')).toHaveLength(12);
  });

  it('follows a split by signals or by evidence where the paths are the same', () => {
    const paths = ['locale/**'];
    const evidence = [commitSaying('the pl translation').hash.slice(0, 10)];
    const membership = membershipOf([
      nature('Others', { paths }),
      nature('Nearby', { paths, signals: ['de', 'fr'], evidence }),
    ]);
    expect(membership.membersOf('nearby').map(({ subject }) => subject.split(' ')[2])).toEqual(['pl', 'fr', 'de']);
    expect(membership.membersOf('others')).toHaveLength(3);
  });

  it('gives a file to the narrowest glob, but a test to the glob for tests', () => {
    const files = ['app/a.go', 'app/a_test.go', 'app/deep/b.go', ...times(5, (i) => `lib/${i}_test.go`)];
    const natures = [
      nature('App', { paths: ['app/**'] }),
      nature('Deep', { paths: ['app/deep'] }),
      nature('Tests', { paths: ['**/*_test.go'] }),
    ];
    const membership = fitMembership(natures, [], files);
    expect(files.slice(0, 3).map((path) => membership.nearestTo([path]))).toEqual(['app', 'tests', 'deep']);
    expect(membership.ofPaths(['elsewhere.txt'])).toEqual([]);
    expect(membership.ofPaths([])).toEqual([]);
  });

  it('follows a split into adding and editing', () => {
    const globs = ['shop/integrations/**'];
    const membership = membershipOf([nature('New', { adds: globs }), nature('Edit', { paths: globs })]);
    expect(membership.nearestTo(['shop/integrations/slack.py'])).toBe('edit');
    expect(membership.nearestTo(['shop/integrations/teams.py', 'shop/integrations/registry.py'])).toBe('new');
  });

  it('reads a path as it is spelled, whatever glob syntax it holds', () => {
    const files = ['app/(main)/[id]/page.tsx'];
    const natures = [
      nature('Odd', { paths: ['[', '(', '{a', '!', '*'.repeat(70_000)] }),
      nature('Page', { paths: ['app/(main)/[id]/**'] }),
    ];
    expect(
      fitMembership(natures, [], files)
        .ofPaths(files)
        .map(({ id }) => id),
    ).toEqual(['page']);
  });
});

describe('a nature with a recipe', () => {
  const { commits, files } = madeUpHistory([
    ['Add the slow rule', ['+rules/slow.js', 'rules/list.js']],
    ['Let the slow rule skip comments', ['rules/slow.js']],
    ['Add the quiet option', ['src/options.js', 'docs/options.md']],
    ['Fix the quiet option', ['src/options.js', 'docs/options.md']],
    ['Reorder the options', ['src/options.js']],
  ]);
  const membership = fitMembership(
    [
      nature('New Rule', { adds: ['rules/*.js'], recipe: ['Add a rule NAME.', 'create `rules/NAME.js`'] }),
      nature('Rule', { paths: ['rules/*.js'] }),
      nature('Option', { recipe: ['Add an option NAME.', 'edit `src/options.js`', 'edit `docs/options.md`'] }),
    ],
    commits,
    files,
  );

  it('has the commits that follow it, and not others to the same files', () => {
    expect(commits.toReversed().map(membership.ofCommit)).toEqual(['new-rule', 'rule', 'option', undefined, undefined]);
  });

  it('is told from the files of a change that is not committed', () => {
    expect(membership.ofPaths(['rules/fast.js'])[0].id).toBe('new-rule');
    expect(membership.ofPaths(['rules/slow.js'])[0].id).toBe('rule');
  });
});

it('keeps no cached answer past an edit to the taxonomy or a new commit', async () => {
  const count = async (natures) => (await loadMembership(shop.open(), natures)).membersOf('upkeep').length;
  const natures = [nature('Upkeep', { paths: ['requirements.txt'] })];
  expect([await count(natures), await count(natures)]).toEqual([6, 6]);
  touch(shop, 'Bump requests', 'requirements.txt');
  expect(await count(natures)).toBe(7);
  expect(await count([nature('Upkeep', { paths: ['shop/urls.py'] })])).toBe(1);
});

it('cuts a long history so that most new commits leave the cached bulk as it is', () => {
  const long = madeUpHistory(times(800, (i) => [`Change ${i}`, [`+src/${i}.js`]])).commits;
  const commits = long.map((commit) => ({ ...commit, hash: createHash('sha1').update(commit.subject).digest('hex') }));
  const cuts = times(100, (age) => {
    const files = commits.slice(age).map((commit) => commit.files[0].path);
    const window = commits.slice(age, age + 700);
    const { newest, bulk, oldest, key } = cutHistory([], window, files);
    expect([...newest, ...bulk, ...oldest].map(({ hash }) => hash)).toEqual(window.map(({ hash }) => hash));
    return key;
  });
  expect(new Set(cuts).size).toBeLessThan(15);
});
