import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mentionsIn } from '../../../generator/identifier/routing/mentions.js';
import { orderNatures } from '../../../generator/identifier/routing/order.js';
import { parseRequest } from '../../../generator/identifier/routing/request.js';
import { fileFinder } from '../../../generator/knowledge/prediction/mentions.js';

const clauses = (request) => parseRequest(request).clauses.map(({ text }) => text);

describe('clauses', () => {
  it.each([
    'add a Discord integration and its tests',
    'add a retry, and write tests for it',
    'fix the lexer and the formatter in the parser',
    'add Polish, German and French translations',
    'add and remove team members',
    'when I click the button, the chart is empty',
    'the header and the charts are empty',
    'the sidebar breaks on my phone, remove it',
    'rename "save, then close" to `a; b`',
    'raise the limit to 10,000 rows, because exports are cut',
  ])('keep "%s" whole', (request) => {
    expect(clauses(request)).toEqual([request]);
  });

  it.each([
    ['it is slow, and then could you remove the banner', ['it is slow', 'could you remove the banner']],
    ['add a column and a translation', ['add a column', 'add a translation']],
    ['empty charts, mobile layout', ['empty charts', 'mobile layout']],
    ['- bump react\n- fix page.html', ['bump react', 'fix page.html']],
    ['升级依赖，然后删除侧边栏', ['升级依赖', '删除侧边栏']],
  ])('cut "%s"', (request, expected) => {
    expect(clauses(request)).toEqual(expected);
  });
});

describe('prohibitions', () => {
  it.each([
    ["add a filter, but don't touch the schema", 'add a filter', 'the schema'],
    ['Do not modify api/v1.py. Add a filter', 'Add a filter', 'api/v1.py'],
    ['add a filter without changing the tests or the docs', 'add a filter', 'the tests or the docs'],
    ['add a filter and leave the sidebar alone', 'add a filter', 'the sidebar'],
    ['add a filter (no schema changes)', 'add a filter', 'schema'],
    ["don't touch the schema and add a filter", 'add a filter', 'the schema'],
    ['新增导出功能，不要修改数据库', '新增导出功能', '数据库'],
    ['# Add a filter\n## Out of scope\n- Translations', 'Add a filter', 'Translations'],
  ])('are taken out of %j', (request, rest, object) => {
    const { clauses: asked, negations } = parseRequest(request);
    expect(asked.map(({ text }) => text.trim())).toEqual([rest]);
    expect(negations.map((negation) => negation.object)).toEqual([object]);
  });

  it.each([
    "the charts don't update",
    "don't update the cache on a miss",
    "on Windows, don't use symlinks",
    '性别修改失败',
  ])('are not seen in "%s"', (request) => {
    expect(parseRequest(request)).toMatchObject({ text: request, negations: [] });
  });
});

it('keeps pasted errors and code apart from what is asked', () => {
  const request = parseRequest(
    'Saving fails:\nTypeError: x is not a function\n    at click (app.js:3:1)\n```\nremove(a), delete(b)\n```',
  );
  expect(request.text).toBe('Saving fails:');
  expect(request.background).toContain('app.js:3:1');
});

it('refuses an empty request and one past the limit', () => {
  expect(() => parseRequest(' \n')).toThrow('empty');
  expect(() => parseRequest('a'.repeat(100_001))).toThrow('limit is 100000');
});

it('reads any text, and makes up no constraint', () => {
  const word = fc.constantFrom(
    "don't",
    'touch',
    'and',
    ',',
    '.',
    '\n',
    '```',
    '- ',
    '(',
    '"',
    'remove',
    'it',
    '，',
    '不要改',
    'x',
  );
  const text = fc.array(fc.oneof(word, fc.string()), { maxLength: 30 }).map((words) => `go ${words.join(' ')}`);
  const squeezed = (words) => words.replace(/[\s-]/g, '');
  fc.assert(
    fc.property(text, (request) => {
      for (const { text: forbidden } of parseRequest(request).negations)
        expect(squeezed(request)).toContain(squeezed(forbidden).slice(0, 4));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('finds named files by their last parts and by a longer path from elsewhere', () => {
  const find = fileFinder(['README.md', 'docs/README.md', 'src/a/index.ts', 'src/b/index.ts']);
  expect(mentionsIn('see `a/index.ts`, and parse_row() in util.py.')).toEqual({
    paths: ['a/index.ts', 'util.py'],
    symbols: ['parse_row'],
  });
  expect(['README', 'a/index.ts', '/srv/app/src/b/index.ts', 'c/index.ts'].map(find)).toEqual([
    ['README.md'],
    ['src/a/index.ts'],
    ['src/b/index.ts'],
    [],
  ]);
});

describe('the order of work', () => {
  const taxonomy = (after) => ({
    natures: Object.entries(after).map(([id, earlier]) => ({ id, name: id, after: earlier })),
  });

  it('follows After, also through a nature that is not asked for', () => {
    expect(orderNatures(['c', 'a'], taxonomy({ a: [], b: ['a'], c: ['b'] }))).toEqual(['a', 'c']);
  });

  it('otherwise lays the ground first and describes last', () => {
    expect(orderNatures(['docs', 'screen', 'migration'], taxonomy({ docs: [], screen: [], migration: [] }))).toEqual([
      'migration',
      'screen',
      'docs',
    ]);
  });

  it('keeps the given order in a cycle', () => {
    expect(orderNatures(['b', 'a'], taxonomy({ a: ['b'], b: ['a'] }))).toEqual(['b', 'a']);
  });
});
