import { expect, test } from 'vitest';
import { mostThatFits, someLines, someOf } from '../../../generator/base/common/fit.js';

test('a list that is cut says how much is left out', () => {
  expect(someOf(['a', 'b', 'c'], 2)).toBe('a, b and 1 more');
  expect(someOf(['a', 'b'], 2)).toBe('a, b');
  expect(someLines(['a', 'b', 'c'], 1, (more) => `- ${more}`)).toEqual(['a', '- and 2 more']);
});

test('the greatest detail that fits is chosen, and the least when none does', () => {
  const render = (detail: number) => 'x'.repeat(detail + 1);
  expect(mostThatFits(9, render, (text) => text.length <= 4)).toBe('xxxx');
  expect(mostThatFits(9, render, () => false)).toBe('x');
});
