import { expect, test } from 'vitest';
import { inScope, isGlob } from '../../../generator/base/common/globs.js';

test.each([
  ['src', 'src/a/b.js', true],
  ['src', 'src2/b.js', false],
  ['./src/**/*.{ts,tsx}', 'src/a/.b.tsx', true],
  ['app/(main)/*', 'app/(main)/page.tsx', true],
  ['app/[id]', 'app/[id]/page.tsx', true],
  ['app/[id]', 'app/i/page.tsx', false],
  ['pages/[...slug].*', 'pages/[...slug].tsx', true],
  ['app/\\[id\\]/*', 'app/[id]/page.tsx', true],
  ['app/[id]/*.[jt]s', 'app/[id]/route.ts', true],
  ['**/[Mm]akefile', 'src/makefile', true],
  ['db/[0-9]*.sql', 'db/001.sql', true],
])('%s against %s is %s', (entry, path, expected) => {
  expect(inScope([entry])(path)).toBe(expected);
});

const ROUTES = [
  '[...slug]',
  '[[...slug]]',
  '[team-id]',
  '[id=uuid]',
  '[a]-[b]',
  '[!x]',
  '[z-a]',
  '[:alpha:]',
  '[',
  '(.)photo',
];
test.each([...ROUTES, '(..)(..)[id]', '@modal', '@(a|b)', '+page', 'c++', '$id', '!a', '{{name}}', '{-$id}', 'a^b'])(
  'a folder named %s is matched by its name, in any place of a glob',
  (name) => {
    for (const entry of [
      `app/${name}/**`,
      `app/${name}/*.ts`,
      `**/${name}`,
      `{app,lib}/${name}/`,
      `*/${name}/route.*`,
    ]) {
      const paths = [`app/${name}/route.ts`, 'app/s/route.ts', 'app/b/route.ts', 'app/route.ts'];
      expect([entry, paths.map(inScope([entry]))]).toEqual([entry, [true, false, false, false]]);
    }
  },
);

test('a pattern that could take very long to match is no glob', () => {
  expect(['*a*a*b', '*a*a*a*b', '{a,a}'.repeat(9)].map(isGlob)).toEqual([true, false, false]);
});
