import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { asText } from '../../../generator/base/markdown/text.js';

test.each([
  ['Fix the <a href="x"> in __init__.py.', 'Fix the `<a href="x">` in `__init__.py`.'],
  ['Match *.js and [a](b)', 'Match `*.js` and `[a](b)`'],
  ['# 1 fan', '`#` 1 fan'],
  ['Keep snake_case, a < b, 2 * 3, [x] and `<b> c`', 'Keep snake_case, a < b, 2 * 3, [x] and `<b> c`'],
])('%s is written as %s', (typed, written) => {
  expect(asText(typed)).toBe(written);
});

test('any line renders as text and code only, and is not changed a second time', () => {
  const parts = ['a', 'b', ' ', ' ', '*', '_', '`', '<', '>', '<i>', '[', '](', ')', '!', '.', '<!--', '-->'];
  const line = fc.array(fc.constantFrom(...parts)).map((chosen) => `x ${chosen.join('')}`);
  fc.assert(
    fc.property(line, (typed) => {
      const written = asText(typed);
      const [{ children }] = fromMarkdown(written).children;
      expect(children.filter(({ type }) => type !== 'text' && type !== 'inlineCode')).toEqual([]);
      expect(asText(written)).toBe(written);
    }),
    { seed: 1, numRuns: 500 },
  );
});
