import { expect, test } from 'vitest';
import { loadGraph } from '../../../generator/knowledge/graph/load.js';
import { makeFolder } from '../../support/project.js';

const graphOf = (files) => loadGraph(makeFolder(files).open());
const importsOf = async (path, files) => (await graphOf(files)).imports.get(path);
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

test('scripts: every kind of import, and none from comments, strings or JSX text', async () => {
  const graph = await graphOf({
    'src/main.tsx': `import type { A } from './a.js';
      import './look.css?inline';
      import React from 'react';
      import { join } from 'node:path';
      export * from './folder';
      // import './comment';
      const text = "require('./string')";
      export const view = <p>it's import './text'</p>;
export const later = () => import(\`./lazy\`).then(() => require('../legacy'));
      type T = import('./types').T;`,
    ...empty('src/a.ts', 'src/look.css', 'src/folder/index.ts', 'src/lazy.tsx', 'legacy.cjs', 'src/types.d.ts'),
    ...empty('src/comment.ts', 'src/string.ts', 'src/text.ts'),
  });
  expect(graph.imports.get('src/main.tsx')).toEqual([
    'legacy.cjs',
    'src/a.ts',
    'src/folder/index.ts',
    'src/lazy.tsx',
    'src/look.css',
    'src/types.d.ts',
  ]);
  expect(graph.packages.get('src/main.tsx')).toEqual(['react']);
});

test('scripts: inherited tsconfig paths, package imports and workspaces', async () => {
  expect(
    await importsOf('apps/web/page.ts', {
      'base.json': '{ /* shared */ "compilerOptions": { "baseUrl": ".", "paths": { "@lib/*": ["libs/*"], } } }',
      'apps/web/tsconfig.json': '{ "extends": "../../base" }',
      'apps/web/package.json': '{ "name": "web", "imports": { "#db": { "node": "./db.ts" } } }',
      'apps/web/page.ts':
        "import '@lib/date'; import '#db'; import '@acme/ui'; import '@acme/ui/icons/star'; import 'tools';",
      'packages/ui/package.json':
        '{ "name": "@acme/ui", "exports": { ".": { "import": "./dist/index.mjs" }, "./icons/*": "./src/svg/*.tsx" } }',
      'packages/tools/package.json': '{ "name": "tools", "main": "lib/main.js" }',
      ...empty(
        'libs/date.ts',
        'apps/web/db.ts',
        'packages/ui/src/index.ts',
        'packages/ui/src/svg/star.tsx',
        'packages/tools/lib/main.js',
      ),
    }),
  ).toEqual([
    'apps/web/db.ts',
    'libs/date.ts',
    'packages/tools/lib/main.js',
    'packages/ui/src/index.ts',
    'packages/ui/src/svg/star.tsx',
  ]);
});

test('Vue and Svelte components, and a script that is broken below its imports', async () => {
  const { imports } = await graphOf({
    'src/A.vue':
      '<template><p>import "./no"</p></template>\n<script setup lang="ts" generic="T extends A<B>">\nimport B from "./B.svelte";\n</script>',
    'src/B.svelte': '<script>\nimport { x } from "$lib/x";\n</script>\n{#if a < b}{/if}',
    'src/broken.js': "import './lib/x';\nfunction f( {\n  import('./no'\n",
    ...empty('src/lib/x.js', 'src/no.js'),
  });
  expect(['src/A.vue', 'src/B.svelte', 'src/broken.js'].map((path) => imports.get(path))).toEqual([
    ['src/B.svelte'],
    ['src/lib/x.js'],
    ['src/lib/x.js'],
  ]);
});

test('Python: packages, relative imports and templates; a module does not hide the standard one', async () => {
  expect(
    await importsOf('src/shop/views.py', {
      'src/shop/views.py': `"""import shop.no"""\nimport json, shop.db as db\nfrom . import (\n  forms,  # (one)\n  VERSION,\n)\ndef f():\n    yield from g\n    from shop.pay.card \\\n        import charge\n    return render("shop/cart.html")\n`,
      ...empty(
        ...['__init__', 'no', 'json', 'db', 'forms', 'pay/card'].map((name) => `src/shop/${name}.py`),
        'src/shop/templates/shop/cart.html',
      ),
    }),
  ).toEqual(
    ['__init__.py', 'db.py', 'forms.py', 'pay/card.py', 'templates/shop/cart.html'].map((name) => `src/shop/${name}`),
  );
});

test('Go: only the files that define what is used, in its own package too', async () => {
  expect(
    await importsOf('main.go', {
      'go.mod': 'module example.com/app\n',
      'main.go':
        'package main\nimport (\n\t"fmt"\n\tdb "example.com/app/store"\n\t_ "example.com/app/plugin"\n)\nfunc main() { db.Open().CreateUser(limit); fmt.Println("db.Unused") }\n',
      'limits.go': 'package main\nconst (\n\tlimit = 1\n)\n',
      'other.go': 'package main\nfunc other() {}\n',
      'plugin/p.go': 'package plugin\nfunc init() {}\n',
      'store/open.go': 'package store\nfunc Open() *Store { return nil }\n',
      'store/user.go': 'package store\nfunc (s *Store) CreateUser(n int) {}\n',
      'store/unused.go': 'package store\nvar Unused = 1\n',
    }),
  ).toEqual(['limits.go', 'plugin/p.go', 'store/open.go', 'store/user.go']);
});

test('Rust: modules, use trees, re-exports and sibling crates', async () => {
  const { imports, packages } = await graphOf({
    'app/Cargo.toml': '[package]\nname = "app"\n',
    'app/src/main.rs': 'mod cli;\n#[path = "gen/x.rs"]\nmod x;\npub struct Top;',
    'app/src/cli/mod.rs':
      "mod args;\nuse {my_core::{Parser as P}, serde::Serialize};\nfn f<'a>(c: &'a str) { crate::x::go('\"'); }\nmod tests { use super::*; }",
    'app/src/cli/args.rs': 'use super::super::Top;',
    'app/src/gen/x.rs': 'pub fn go() {}',
    'core/Cargo.toml': '[package]\nname = "my-core"\n',
    'core/src/lib.rs': 'mod parse;\npub use crate::parse::Parser;',
    'core/src/parse.rs': 'pub struct Parser;',
  });
  expect(imports.get('app/src/cli/mod.rs')).toEqual(['app/src/cli/args.rs', 'app/src/gen/x.rs', 'core/src/parse.rs']);
  expect(imports.get('app/src/cli/args.rs')).toEqual(['app/src/main.rs']);
  expect(packages.get('app/src/cli/mod.rs')).toEqual(['serde']);
});

test('Java: static, wildcard, same-package and qualified names', async () => {
  const type = (path) => [`${path}.java`, `package ${path.split('/')[0]};\npublic class ${path.split('/')[1]} {}`];
  expect(
    await importsOf('a/Main.java', {
      'a/Main.java':
        'package a;\nimport static c.Util.max;\nimport b.*;\n/** Unused */ class Main { Used u; Near n; d.Far f; }',
      ...Object.fromEntries(['a/Near', 'b/Used', 'b/Unused', 'c/Util', 'd/Far'].map(type)),
    }),
  ).toEqual(['a/Near.java', 'b/Used.java', 'c/Util.java', 'd/Far.java']);
});

test('PHP: grouped uses, the same namespace and included files', async () => {
  const type = (space, name) => [`${space}/${name}.php`, `<?php\nnamespace App\\${space};\nclass ${name} {}`];
  expect(
    await importsOf('Http/Page.php', {
      'Http/Page.php':
        "<p>it's Unused</p><?php\nnamespace App\\Http;\nuse App\\Models\\{User, Post as P};\nrequire __DIR__ . '/../boot.php';\nclass Page extends Base { function f() { new \\App\\Jobs\\Mail(); } }",
      'boot.php': '<?php',
      ...Object.fromEntries([
        type('Http', 'Base'),
        type('Http', 'Unused'),
        type('Models', 'User'),
        type('Models', 'Post'),
        type('Jobs', 'Mail'),
      ]),
    }),
  ).toEqual(['Http/Base.php', 'Jobs/Mail.php', 'Models/Post.php', 'Models/User.php', 'boot.php']);
});

test('Ruby: requires, and autoloaded constants from the innermost namespace', async () => {
  expect(
    await importsOf('app/admin/page.rb', {
      'app/admin/page.rb':
        "require 'tax/rate'\nrequire_relative 'help'\n# require 'no'\nmodule Admin\n  class Page\n    def f = [User, Order::LIMIT, <<~SQL]\n      Unused\n    SQL\n  end\nend\n",
      'app/admin/user.rb': 'module Admin\n  class User\n  end\nend\n',
      'app/user.rb': 'class User\nend\n',
      'app/order.rb': 'class Order\nend\n',
      'app/unused.rb': 'class Unused\nend\n',
      ...empty('lib/tax/rate.rb', 'lib/no.rb', 'app/admin/help.rb'),
    }),
  ).toEqual(['app/admin/help.rb', 'app/admin/user.rb', 'app/order.rb', 'lib/tax/rate.rb']);
});

test('pages, style sheets, Terraform and C', async () => {
  const { imports } = await graphOf({
    'templates/a.html':
      '{% extends "base.html" %}<link href="/css/a.scss?v=2"><!-- <script src="/no.js"></script> --><script type="module">import "../app.js"</script><img src="https://example.com/no.js">',
    'web/css/a.scss': '@use "parts/vars";\n/* @import "no"; */ a { background: url(../logo.png) }',
    'main.tf': 'module "net" {\n  source = "./net"\n  name = var.name\n  # local.no\n}\n',
    'variables.tf': 'variable "name" {}\n',
    'locals.tf': 'locals {\n  no = 1\n}\n',
    'src/a.c': '#include "a.h"\n#include <lib/b.h>\n#include <stdio.h>\n',
    ...empty('templates/base.html', 'app.js', 'no.js', 'web/css/parts/_vars.scss', 'web/css/no.css', 'web/logo.png'),
    ...empty('net/main.tf', 'src/a.h', 'include/lib/b.h'),
  });
  expect(imports.get('templates/a.html')).toEqual(['app.js', 'templates/base.html', 'web/css/a.scss']);
  expect(imports.get('web/css/a.scss')).toEqual(['web/css/parts/_vars.scss', 'web/logo.png']);
  expect(imports.get('main.tf')).toEqual(['net/main.tf', 'variables.tf']);
  expect(imports.get('src/a.c')).toEqual(['include/lib/b.h', 'src/a.h']);
});

test('names what it skips, and reads the rest', async () => {
  const { skipped, imports } = await graphOf({
    'a.js': "import './b.js';",
    'b.js': 'import ) from "x"',
    'blob.py': Buffer.from([0, 1, 2, 0, 0, 0, 255, 3]),
    'bundle.js': 'var a=1;'.repeat(1000),
    'data.py': '#'.repeat(4_000_000),
    'deep.html': '<div>'.repeat(100_000),
    'package.json': '['.repeat(100_000),
  });
  expect(Object.fromEntries(skipped)).toEqual({
    'b.js': 'unparsable',
    'blob.py': 'binary',
    'bundle.js': 'generated',
    'data.py': 'huge',
    'deep.html': 'unparsable',
  });
  expect(imports.get('a.js')).toEqual(['b.js']);
});
