import { expect, test } from 'vitest';
import { dependentsOf, leavesFirst, moduleGraph, testsFor } from '../../../generator/knowledge/graph/queries.js';
import { syntaxErrors } from '../../../generator/knowledge/graph/syntax.js';

const graphOf = (edges) => ({ imports: new Map(Object.entries(edges)), packages: new Map(), skipped: new Map() });

const graph = graphOf({
  'ui/page.ts': ['api/user.ts'],
  'api/user.ts': ['db/pool.ts'],
  'api/team.ts': ['db/pool.ts'],
  'db/pool.ts': ['db/log.ts'],
  'db/log.ts': ['api/team.ts'],
  'test/login.test.ts': ['api/user.ts'],
});

test('dependents come nearest first, each with the file that leads to it', () => {
  expect(dependentsOf(graph, ['api/team.ts']).map(({ path, depth, via }) => `${depth} ${path} ${via}`)).toEqual([
    '1 db/log.ts api/team.ts',
    '2 db/pool.ts db/log.ts',
    '3 api/user.ts db/pool.ts',
    '4 test/login.test.ts api/user.ts',
    '4 ui/page.ts api/user.ts',
  ]);
});

test('leaves come first, also through files in between and along a very long chain', () => {
  expect(leavesFirst(graph, ['ui/page.ts', 'new.ts', 'db/pool.ts'])).toEqual(['db/pool.ts', 'ui/page.ts', 'new.ts']);
  const chain = graphOf(Object.fromEntries(Array.from({ length: 30_000 }, (_, i) => [`${i}`, [`${i + 1}`]])));
  expect(leavesFirst(chain, ['0', '29999'])).toEqual(['29999', '0']);
});

test('tests are found by name and by import, and a namesake elsewhere is not one', () => {
  const files = [...graph.imports.keys(), 'test/db/pool.test.ts', 'ui/test/pool.test.ts', 'test/a/b/pool.ts'];
  expect(testsFor(graph, files, ['db/pool.ts'])).toMatchObject([
    { path: 'test/db/pool.test.ts', reason: 'is named after db/pool.ts' },
    { path: 'test/login.test.ts', reason: 'imports api/user.ts, which depends on the change' },
  ]);
});

test('modules, their links, hubs and cycles', () => {
  const { edges, hubs, cycles, fileCycles } = moduleGraph(graph);
  expect(edges.map(({ from, to, count }) => `${from} ${to} ${count}`)).toEqual(['api db 2', 'db api 1', 'ui api 1']);
  expect(hubs).toEqual([{ path: 'db/pool.ts', dependents: 2 }]);
  expect([cycles, fileCycles]).toEqual([[['api', 'db']], [['api/team.ts', 'db/log.ts', 'db/pool.ts']]]);
});

test.each([
  ['a.tsx', 'export const a = <T,>(x: T) => <b>{x satisfies T}</b>;', 'export const a = (;'],
  ['a.vue', '<script>\nlet a = 1;\n</script>', '<script>\nlet a = ;\n</script>'],
  ['a.py', 'def f():\n    with (a / "b").open() as c:\n        yield\n', 'def f(:\n    pass\n'],
  ['a.go', 'package a\nfunc f() {\n\tx := true\n\tfor range 3 {\n\t}\n}\n', 'package a\nfunc f() {\n'],
  ['a.rs', 'fn f() -> u8 { 1 }', 'fn f( -> u8 { 1 }'],
  ['A.java', 'class A { Map<A, List<B>> to = f(1 >> 2); }', 'class A { int a = ; }'],
  ['a.php', '<?php final readonly class A { function f() { return B::from(1); } }', '<?php class A { function f( { }'],
  ['a.css', 'a { color: red }', 'a { color: red'],
  ['a.html', '<ul><li>a<li>b</ul><br><input value="{{ a|default:"" }}">', '<main><div></main>'],
  ['a.html', '<script>let a = 1;</script>', '<script>function f( {</script>'],
  ['a.tf', `a = "\${f("(")}"\n`, 'module "a" {\n'],
  ['a.json', '{"a": 1}', '{"a": 1,}'],
  ['tsconfig.json', '{"a": 1, /* b */}', '{"a" 1}'],
  ['a.yml', 'a: 1\n---\nb: [2]\n', 'a: [1\nb: 2\n'],
])('%s: valid code has no syntax errors, and broken code has', async (path, valid, broken) => {
  expect(await syntaxErrors(path, valid)).toBe(0);
  expect(await syntaxErrors(path, broken)).toBeGreaterThan(0);
});

test('a language without a parser has no count', async () => {
  expect(await syntaxErrors('a.lua', 'end end')).toBeUndefined();
});
