import { expect, test } from 'vitest';
import { inScope, isGlob } from '../../../generator/base/common/globs.js';

test.each([
  ['src', 'src/a/b.js', true],
  ['src', 'src2/b.js', false],
  ['./src/**/*.{ts,tsx}', 'src/a/.b.tsx', true],
  ['app/(main)/*', 'app/(main)/page.tsx', true],
  ['app/[id]', 'app/[id]/page.tsx', true],
  ['app/[id]', 'app/i/page.tsx', false],
])('%s against %s is %s', (entry, path, expected) => {
  expect(inScope([entry])(path)).toBe(expected);
});

test('a pattern that could take very long to match is no glob', () => {
  expect(['*a*a*b', '*a*a*a*b', '{a,a}'.repeat(9)].map(isGlob)).toEqual([true, false, false]);
});
