import { expect, test } from 'vitest';
import { makeRepository } from '../../support/project.js';
import { placesOn, warningsOn } from './support.js';

test.each([
  ['lib.js', 'export function NAME() {}\n', 'use.js', "\nimport { NAME } from './lib.js';\n"],
  ['lib.js', 'function NAME() {}\nmodule.exports = { NAME };\n', 'use.js', "\nconst { NAME } = require('./lib');\n"],
  ['app/lib.py', 'def NAME():\n    pass\n', 'app/use.py', '\nfrom .lib import other, NAME\n'],
  ['app/lib.py', 'NAME = 3\n', 'use.py', 'from app import lib\nprint(lib.NAME)\n'],
  ['app/lib.go', 'package app\nfunc NAME() {}\n', 'app/use.go', 'package app\nfunc main() { NAME() }\n'],
  ['src/lib2.rs', 'pub fn NAME() {}\n', 'src/use.rs', '\nuse crate::lib2::NAME;\n'],
])('a name that %s loses is found in use', async (definer, definition, user, use) => {
  for (const name of ['greet', 'greetUser']) {
    const files = { [definer]: definition.replaceAll('NAME', name), [user]: use.replaceAll('NAME', name) };
    const renamed = { [definer]: definition.replaceAll('NAME', 'welcome') };
    const repository = makeRepository(files);
    expect(await warningsOn(repository, renamed)).toMatchObject([
      { kind: 'still-used', path: user, line: 2, reason: expect.stringContaining(`${name} was renamed to welcome`) },
    ]);
    expect(await placesOn(repository, { ...renamed, [user]: use.replaceAll('NAME', 'welcome') })).toEqual([]);
  }
});

test('comments, changelogs, namesakes and what was never exported are no uses', async () => {
  const repository = makeRepository({
    'a.js': 'export function parseRow() {}\nexport function render() {}\nfunction toCell() {}\n',
    'b.js': '// parseRow did this once\nimport { render } from "react-dom";\nexport const f = (toCell) => toCell;\n',
    'CHANGELOG.md': 'Added parseRow.\n',
  });
  expect(await placesOn(repository, { 'a.js': 'export {};\n' })).toEqual([]);
});

test('a name that moved is missed only by those who import it from its old place', async () => {
  const definition = 'export function parseRow() {}\n';
  const repository = makeRepository({
    'old.js': `${definition}export const kept = 1;\n`,
    'a.js': "import { parseRow } from './old.js';\n",
    'b.js': "import { parseRow } from './all.js';\n",
  });
  expect(await placesOn(repository, { 'old.js': 'export const kept = 1;\n', 'new.js': definition })).toEqual([
    'a.js:1',
  ]);
});

test('a deleted or renamed file is found in imports, links and scripts, and its namesake is not', async () => {
  const repository = makeRepository({
    'src/util.js': 'export default 1;\n',
    'src/main.js': "\nimport one from './util';\n",
    'lib/util.js': 'export default 2;\n',
    'lib/main.js': "import two from './util.js';\n",
    'docs/guide.md': 'A util.\n\nSee [it](../src/util.js).\n',
    Makefile: 'all:\n\tnode src/util.js\n',
  });
  const users = ['Makefile:2', 'docs/guide.md:3', 'src/main.js:2'];
  expect((await placesOn(repository, { 'src/util.js': null })).sort()).toEqual(users);
  const [{ reason }] = await warningsOn(repository, { 'src/util.js': null, 'src/one.js': 'export default 1;\n' });
  expect(reason).toContain('src/util.js was renamed to src/one.js');
  const converted = await placesOn(repository, { 'src/util.js': null, 'src/util.ts': 'export default 1;\n' });
  expect(converted).not.toContain('src/main.js:2');
});

test('a protected path is named with its rule', async () => {
  const repository = makeRepository({ 'vendor/x.js': 'a();\n' });
  expect(
    await warningsOn(repository, { 'vendor/x.js': 'a(); // b\n' }, { protectedPaths: ['vendor/**'] }),
  ).toMatchObject([
    { kind: 'protected-path', action: 'revert', reason: 'was edited, and the taxonomy protects vendor/**' },
  ]);
});

test('an import that is not written as a path is found too', () => {
  const repository = makeRepository({
    'app/__init__.py': '',
    'app/tax.py': '',
    'app/cart.py': '\nfrom . import tax\n',
  });
  repository.write({ 'app/tax.py': null });
  expect(repository.nature(['review', '--json']).json.warnings).toMatchObject([{ path: 'app/cart.py', line: 2 }]);
});

test('the question mark of a Ruby method is part of its name', async () => {
  const repository = makeRepository({
    'lib/line.rb': 'class Line\n  def too_long?\n  end\nend\n',
    'lib/all.rb': "require 'too_long'\n",
    'lib/check.rb': 'warn if line.too_long?\n',
  });
  expect(await placesOn(repository, { 'lib/line.rb': 'class Line\nend\n' })).toEqual(['lib/check.rb:1']);
});
