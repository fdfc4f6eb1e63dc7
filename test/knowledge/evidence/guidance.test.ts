import { describe, expect, it } from 'vitest';
import { readProjectChecks } from '../../../generator/knowledge/evidence/checks.js';
import { readConventions } from '../../../generator/knowledge/evidence/conventions.js';
import { guidanceFor } from '../../../generator/knowledge/evidence/guidance.js';
import { makeFolder } from '../../support/project.js';
import { madeUpHistory, nature, times } from '../discovery/shop.js';

const json = (value) => JSON.stringify(value, null, 2);
const guide = (...lines) => `# Contributing\n\n${lines.join('\n')}\n`;
const guidance = (files, paths, own = nature('Tweak')) =>
  guidanceFor(makeFolder(files).open(), { natures: [own], conventions: [] }, own, paths);

describe('the checks of a change', () => {
  it.each([
    [
      'a script that runs its runner directly',
      {
        'package.json': json({
          scripts: { pretest: 'npm run lint', test: 'npm run unit', unit: 'jest', lint: 'eslint .' },
        }),
      },
      ['src/a.js', 'src/a b.test.js'],
      ["npm run unit -- 'src/a b.test.js'", 'npm test'],
    ],
    [
      'Python beside a front end',
      {
        'package.json': json({ scripts: { test: 'jest' } }),
        'pytest.ini': '',
        'CONTRIBUTING.md': guide('Run `tox -e lint`.'),
      },
      ['shop/cart.py', 'tests/test_cart.py', 'tests/conftest.py'],
      ['pytest tests/test_cart.py', 'pytest', 'tox -e lint'],
    ],
    [
      'Go, with a target that only the guide calls a check',
      {
        'go.mod': 'module a\n',
        'cart/a_test.go': '',
        Makefile: 'audit:\n\tgolangci-lint run\n',
        'CONTRIBUTING.md': guide('```', '$ make audit', '```'),
      },
      ['cart/a.go'],
      ['go test ./cart', 'go test ./...', 'make audit'],
    ],
    [
      '.NET',
      { 'Shop.sln': '', 'tests/Cart.Tests/Cart.Tests.csproj': '' },
      ['src/Cart.cs', 'tests/Cart.Tests/SumTests.cs'],
      ['dotnet test tests/Cart.Tests --filter SumTests', 'dotnet test'],
    ],
    [
      'one of several gems',
      { 'cart/cart.gemspec': '', 'cart/bin/test': '#!/usr/bin/env ruby\n', Rakefile: 'task :test' },
      ['cart/lib/sum.rb', 'cart/test/sum_test.rb'],
      ['cd cart && bin/test test/sum_test.rb', 'cd cart && bin/test'],
    ],
    [
      'a test script, which needs a build first',
      { Makefile: 'all:\n\tcc a.c\n', 'run-tests': '#!/bin/sh\n', 'src/a.c': '' },
      ['src/a.c'],
      ['make', './run-tests'],
    ],
  ])('come narrowest first for %s', async (_, files, paths, expected) => {
    const { narrowChecks, checks } = await guidance(files, paths);
    expect([...narrowChecks, ...checks]).toEqual(expected);
  });

  it('are the nature’s own where it names any', async () => {
    const { checks } = await guidance({ 'go.mod': 'module a\n' }, ['a.go'], nature('Tweak', { verify: ['make e2e'] }));
    expect(checks).toEqual(['make e2e']);
  });
});

it('names each settings file that it could not read', () => {
  const files = {
    'package.json': '{\n  "scripts": {},\n}',
    '.gitlab-ci.yml': 'a: [',
    Makefile: '<<<<<<< a\n=======\n>>>>>>> b\n',
  };
  const { unreadable } = readProjectChecks(makeFolder(files).root, Object.keys(files));
  expect(unreadable.map(({ path }) => path).sort()).toEqual(Object.keys(files).sort());
});

describe('the how-to', () => {
  const section = (title) => `${title}\n\nOne.\n\nTwo.\n`;
  const titles = [
    '## Add a rule',
    '### Add options',
    '## Add an option to a rule',
    '## Deprecate a rule',
    '## Fix a bug in a rule',
  ];
  const files = {
    'docs/contributing/rules.md': guide(...titles.map(section)),
    'docs/manual.md': section('## Adding a theme'),
  };

  it.each([
    ['Add a Rule', 'Add a rule'],
    ['Add a Rule Option', 'Add an option to a rule'],
    ['Change a Rule', 'Fix a bug in a rule'],
    ['Add a Theme', undefined],
  ])('of %s is %s', async (name, title) => {
    expect((await guidance(files, [], nature(name))).howTo?.title).toBe(title);
  });

  it('is the one that the taxonomy names, or none', async () => {
    const howToOf = async (howTo) => (await guidance(files, [], nature('Add a Rule', { howTo }))).howTo;
    expect(await howToOf('docs/manual.md#adding-a-theme')).toMatchObject({ path: 'docs/manual.md', line: 1 });
    expect(await howToOf('none')).toBeUndefined();
  });
});

it('finds the changeset that changes bring, and a base branch that nobody would assume', () => {
  const { commits } = madeUpHistory(
    times(8, (i) => [`Change ${i}`, ['a.js', ...(i < 6 ? [`+.changeset/c${i}.md`] : [])]]),
  );
  const conventionsFor = (branch) => {
    const files = { 'CONTRIBUTING.md': guide(`Open a pull request against the \`${branch}\` branch.`) };
    return readConventions(makeFolder(files).root, Object.keys(files), commits, []);
  };
  expect(conventionsFor('next')).toEqual([
    'Add a file `.changeset/*.md` if users will notice the change (6 of the last 8 changes to code did).',
    'Changes are based on the `next` branch (`CONTRIBUTING.md:3`).',
  ]);
  expect(conventionsFor('main')).toHaveLength(1);
});
