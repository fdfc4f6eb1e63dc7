import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFrontMatter } from '../../../generator/base/markdown/front-matter.js';

test('reads fields and body, with a BOM and CRLF', () => {
  expect(readFrontMatter('\uFEFF---\r\nname: a\r\npaths:\r\n  - src/**\r\n---\r\nBody\r\n')).toEqual({
    data: { name: 'a', paths: ['src/**'] },
    body: 'Body\n',
  });
});

test('forgives what Claude Code forgives', () => {
  const { data } = readFrontMatter(
    '---\ndescription: Covers: bulbs\nglobs: *.ts\ntools: [Read]\nalwaysApply: true\n---\n',
  );
  expect(data).toEqual({ description: 'Covers: bulbs', globs: '*.ts', tools: ['Read'], alwaysApply: true });
});

test.each([
  ['code', '---js\n{ name: (globalThis.frontMatterRan = true) }\n---\nBody'],
  ['an unclosed fence', '---\nname: a\nBody'],
])('takes %s as body', (_, text) => {
  expect(readFrontMatter(text)).toEqual({ data: {}, body: text });
  expect(globalThis.frontMatterRan).toBeUndefined();
});

test('never throws, and always gives an object', () => {
  const piece = fc.constantFrom('---', '\n', 'a', ': ', '"', '[', '*x', '&x', '- ', '\t', '#', '!!js/function ', '|');
  const holds = (pieces) => {
    expect(readFrontMatter(`---\n${pieces.join('')}\n---\n`).data).toEqual(expect.any(Object));
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 20 }), holds), { seed: 1, numRuns: 300 });
});
