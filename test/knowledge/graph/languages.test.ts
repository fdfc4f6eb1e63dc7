import { expect, test } from 'vitest';
import { loadGraph } from '../../../generator/knowledge/graph/load.js';
import { makeFolder } from '../../support/project.js';

const graphOf = (files) => loadGraph(makeFolder(files).open());
const importsOf = async (path, files) => (await graphOf(files)).imports.get(path);
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

test('C#: the types of namespaces in view, attributes and extension methods; no member, string or comment', async () => {
  const type = (namespace, name) => [`lib/${name}.cs`, `namespace ${namespace};\npublic class ${name} {}`];
  const graph = await graphOf({
    'app/App.csproj': '<Project><ItemGroup><Using Include="Shop.Tax" /></ItemGroup></Project>',
    'app/Usings.cs': 'global using Shop.Mail;',
    'app/Cart.cs': `using Shop.Models;
using Newtonsoft.Json.Linq;
using Old = Shop.Legacy.Basket;
namespace Shop.Web
{
    [Audited]
    public class Cart : Base
    {
        // Unused
        public string Colour { get; set; } = @"Unused\\";
        Order Total(Rate rate, Letter letter, Hidden hidden) => new Shop.Far.Away { Size = Size2 }.ToOrder();
    }
}`,
    'lib/Extensions.cs':
      'namespace Shop.Models;\nstatic class Extensions {\n  public static Order ToOrder(this object a) {}\n}',
    ...Object.fromEntries([
      ...['Order', 'Unused', 'Colour', 'Size', 'AuditedAttribute'].map((name) => type('Shop.Models', name)),
      type('Shop', 'Base'),
      type('Shop.Tax', 'Rate'),
      type('Shop.Mail', 'Letter'),
      type('Shop.Legacy', 'Basket'),
      type('Shop.Far', 'Away'),
      type('Shop.Other', 'Hidden'),
    ]),
  });
  expect(graph.imports.get('app/Cart.cs')).toEqual(
    ['AuditedAttribute', 'Away', 'Base', 'Basket', 'Extensions', 'Letter', 'Order', 'Rate'].map(
      (name) => `lib/${name}.cs`,
    ),
  );
  expect(graph.packages.get('app/Cart.cs')).toEqual(['Newtonsoft.Json']);
});

test('C#: a new global using links the files that did not change', async () => {
  const folder = makeFolder({
    'a/Usings.cs': '',
    'b/Cart.cs': 'class Cart : Tax {}',
    'c/Tax.cs': 'namespace T;\nclass Tax {}',
  });
  expect((await loadGraph(folder.open())).imports.get('b/Cart.cs')).toEqual([]);
  folder.write({ 'a/Usings.cs': 'global using T;' });
  expect((await loadGraph(folder.open())).imports.get('b/Cart.cs')).toEqual(['c/Tax.cs']);
});

test('Kotlin: types and top-level functions, in Java too, and in every source set of a module', async () => {
  const { imports } = await graphOf({
    'app/Cart.kt':
      'package app\nimport shop.Tax as T\nimport shop.roundUp\nimport io.*\nclass Cart(val clock: Clock, s: Secret) : T() {\n  fun total() = format("Unused").roundUp()\n}',
    'app/Text.kt': 'package app\ninternal fun format(text: String) = text',
    'app/Other.kt': 'package app\nprivate class Secret\nclass Unused {\n  fun format() {}\n}',
    'app/Factory.kt': 'package app\nfun Secret(code: Int) = 1',
    'app/Screen.kt': 'package app\nfun show() {\n  Secret(1)\n}',
    'app/Main.java': 'package app;\nclass Main { Cart cart; }',
    'shop/Tax.java': 'package shop;\npublic class Tax {}',
    'shop/Money.kt': 'package shop\nfun <T> List<T>.roundUp() = 1',
    'io/src/commonMain/kotlin/Clock.kt': 'package io\nexpect class Clock',
    'io/src/jvmMain/kotlin/Clock.kt': 'package io\nactual class Clock',
  });
  expect(imports.get('app/Cart.kt')).toEqual([
    'app/Text.kt',
    'io/src/commonMain/kotlin/Clock.kt',
    'io/src/jvmMain/kotlin/Clock.kt',
    'shop/Money.kt',
    'shop/Tax.java',
  ]);
  expect(imports.get('app/Screen.kt')).toEqual(['app/Factory.kt']);
  expect(imports.get('app/Main.java')).toEqual(['app/Cart.kt']);
});

test('Scala: chained packages, import lists, relative imports and package objects', async () => {
  const type = (name, within) => [`${name}.scala`, `package ${within}\ncase class ${name}()`];
  expect(
    await importsOf('Cart.scala', {
      'Cart.scala':
        'package shop\npackage web\nimport shop.model.{Order, Tax => T}\nimport util._\nobject Cart:\n  def f(a: Base, b: Clock): Money = ???',
      'package.scala': 'package shop\npackage object web {\n  type Money = Int\n}',
      ...Object.fromEntries([
        type('Base', 'shop'),
        type('Clock', 'shop.util'),
        ...['Order', 'Tax', 'Unused'].map((name) => type(name, 'shop.model')),
      ]),
    }),
  ).toEqual(['Base.scala', 'Clock.scala', 'Order.scala', 'Tax.scala', 'package.scala']);
});

test('Swift: the types of its own target and of those that it imports', async () => {
  const graph = await graphOf({
    'Package.swift':
      'let package = Package(targets: [.target(name: "App"), .target(name: "Core"), .target(name: "Far")])',
    'Sources/App/Cart.swift':
      'import Core\nimport Vapor\nstruct Cart { let tax: Tax; let a: Order; let b: Hidden; let c: Inner }',
    'Sources/App/Order.swift': '@MainActor final class Order {\n  enum Inner {}\n}',
    'Sources/App/Tax+Text.swift': 'extension Tax {}',
    'Sources/Core/Tax.swift': 'public struct Tax {}',
    'Sources/Far/Hidden.swift': 'public struct Hidden {}',
  });
  expect(graph.imports.get('Sources/App/Cart.swift')).toEqual(['Sources/App/Order.swift', 'Sources/Core/Tax.swift']);
  expect(graph.packages.get('Sources/App/Cart.swift')).toEqual(['Vapor']);
});

test('Elixir: modules by their full name or an alias, but not the module that a name merely starts with', async () => {
  const module = (name) => [`${name}.ex`, `defmodule ${name} do\nend`];
  expect(
    await importsOf('cart.ex', {
      'cart.ex':
        'defmodule Shop.Cart do\n  @moduledoc """\n  Shop.Unused\n  """\n  alias Shop.{Order, Tax}\n  alias __MODULE__.Line, as: L\n  use Shop.Schema\n  def f, do: {?", Tax.Rate.get(), Shop.Unknown, ~r/"/, Shop.Last}\nend',
      ...Object.fromEntries(
        [
          'Shop',
          ...['Order', 'Tax', 'Tax.Rate', 'Cart.Line', 'Schema', 'Unused', 'Last'].map((name) => `Shop.${name}`),
        ].map(module),
      ),
    }),
  ).toEqual(['Cart.Line', 'Last', 'Order', 'Schema', 'Tax.Rate', 'Tax'].map((name) => `Shop.${name}.ex`));
});

test('Dart: relative, package and conditional imports, exports and parts', async () => {
  const graph = await graphOf({
    'core/pubspec.yaml': 'name: core\n',
    'lib/cart.dart':
      "import 'package:core/tax.dart';\nimport 'package:http/http.dart';\nimport 'a.dart'\n  if (dart.library.io) 'b.dart';\n/*\nimport 'no.dart';\n*/\nexport 'c.dart' show C;\npart 'd.dart';",
    ...empty('core/lib/tax.dart', ...['a', 'b', 'c', 'd', 'no'].map((name) => `lib/${name}.dart`)),
  });
  expect(graph.imports.get('lib/cart.dart')).toEqual([
    'core/lib/tax.dart',
    ...[...'abcd'].map((name) => `lib/${name}.dart`),
  ]);
  expect(graph.packages.get('lib/cart.dart')).toEqual(['http']);
});

test('Astro: the front matter and the bundled scripts', async () => {
  expect(
    await importsOf('page.astro', {
      'page.astro':
        '---\nimport Card from "./Card.astro";\nconst a: number = 1;\n---\n<p>import "./no"</p>\n<script type="application/json">{"a": 1}</script>\n<script src="./menu.ts" />\n<script>\nimport "./client";\n</script>',
      ...empty('Card.astro', 'no.ts', 'menu.ts', 'client.ts'),
    }),
  ).toEqual(['Card.astro', 'client.ts', 'menu.ts']);
});

test('scripts: a tsconfig that nothing references governs what it includes, and configDir is its own folder', async () => {
  const { imports } = await graphOf({
    'base.json': `{ "compilerOptions": { "paths": { "@own/*": ["\${configDir}/src/*"] } } }`,
    'a/tsconfig.json': '{}',
    'a/tsconfig.app.json': '{ "extends": "../base.json", "include": ["src/**/*.ts"] }',
    'a/src/main.ts': "import '@own/price';",
    'a/tools/run.ts': "import '@own/price';",
    ...empty('a/src/price.ts', 'src/price.ts'),
  });
  expect([imports.get('a/src/main.ts'), imports.get('a/tools/run.ts')]).toEqual([['a/src/price.ts'], []]);
});

test('scripts: built files lead to their sources, and workers and platform files are imports', async () => {
  expect(
    await importsOf('app/main.js', {
      'app/main.js':
        "import 'ui'; import '../ui/compiled/menu.js'; import './Button'; import './Map.ios';\nconst up = new URL('./', import.meta.url);\nconst w = new Worker(new URL('crunch.js', import.meta.url));",
      'ui/package.json': '{ "name": "ui", "main": "compiled/entry.js" }',
      'ui/tsconfig.json': '{ "compilerOptions": { "outDir": "compiled", "rootDir": "source" } }',
      ...empty('ui/source/entry.ts', 'ui/source/menu.ts', 'app/crunch.js', 'app/index.js'),
      ...empty('app/Button.ios.tsx', 'app/Button.android.tsx', 'app/Map.ios.tsx', 'app/Map.android.tsx'),
    }),
  ).toEqual([
    'app/Button.android.tsx',
    'app/Button.ios.tsx',
    'app/Map.ios.tsx',
    'app/crunch.js',
    'ui/source/entry.ts',
    'ui/source/menu.ts',
  ]);
});

test.each([
  ['pyproject.toml', '[project]\n', 'src/acme/money.py'],
  ['pyproject.toml', '[tool.setuptools]\npackage-dir = {"" = "lib"}\n', 'lib/acme/money.py'],
  ['pyproject.toml', '[tool.setuptools.package-dir]\nacme = "code"\n\n[other]\n', 'code/money.py'],
  ['pyproject.toml', '[tool.poetry]\npackages = [{ include = "acme", from = "lib" }]\n', 'lib/acme/money.py'],
  ['setup.cfg', '[options]\npackage_dir =\n    =lib\n', 'lib/acme/money.py'],
  ['setup.py', "setup(package_dir={'acme': 'code'})", 'code/money.py'],
])('Python: a package is found where %s says: %j', async (manifest, text, module) => {
  expect(
    await importsOf('web/src/acme/views.py', {
      'web/src/acme/views.py': 'import json\nfrom acme.money import total\n',
      [`core/${manifest}`]: text,
      ...empty(`core/${module}`, 'core/json.py'),
    }),
  ).toEqual([`core/${module}`]);
});
