import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGraph } from '../../../generator/knowledge/graph/load.js';
import { makeFolder } from '../../support/project.js';

const VERSIONS = {
  'a.ts': ["import '@x/b';", "import './c';", 'import ) "', ''],
  'one/b.ts': ['', "import '../a';"],
  'two/b.ts': [''],
  'c.ts': ['', "import 'left-pad';"],
  'tsconfig.json': ['one', 'two'].map((folder) => `{ "compilerOptions": { "paths": { "@x/*": ["${folder}/*"] } } }`),
  'go.mod': ['module m\n', 'module n\n'],
  'main.go': [
    'package main\nimport "m/p"\nfunc main() { p.F() }\n',
    'package main\nimport "m/p"\nfunc main() { x.DoThing() }\n',
  ],
  'other.go': ['package main\n', 'package main\nimport "m/p"\n', 'package main\nfunc g() { y.DoThing() }\n'],
  'p/f.go': ['package p\nfunc F() {}\n', 'package p\nfunc (t T) DoThing() {}\n'],
  'p/g.go': ['package p\nfunc F() {}\n', 'package p\n'],
};

test('after any edits, the cached graph is the one that a cold run gives', async () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(4));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 10 }), async (edits) => {
      const start = Object.fromEntries(Object.entries(VERSIONS).map(([path, [text]]) => [path, text]));
      const [warm, cold] = [makeFolder(start), makeFolder(start)];
      await loadGraph(warm.open());
      for (const [path, version] of edits) {
        for (const folder of [warm, cold]) {
          if (version === 4) rmSync(folder.path(path), { force: true });
          else folder.write({ [path]: VERSIONS[path][version % VERSIONS[path].length] });
        }
        expect(await loadGraph(warm.open())).toEqual(await loadGraph({ ...cold.open(), readOnly: true }));
      }
    }),
    { seed: 4, numRuns: 15 },
  );
});

test('a method is looked for again when a sibling file imports another package', async () => {
  const folder = makeFolder({
    'go.mod': 'module m\n',
    'a.go': VERSIONS['other.go'][2],
    'b.go': 'package main\n',
    'p/f.go': VERSIONS['p/f.go'][1],
  });
  expect((await loadGraph(folder.open())).imports.get('a.go')).toEqual([]);
  folder.write({ 'b.go': VERSIONS['other.go'][1] });
  expect((await loadGraph(folder.open())).imports.get('a.go')).toEqual(['p/f.go']);
});
