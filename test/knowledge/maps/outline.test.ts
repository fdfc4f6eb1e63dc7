import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadReader, readerName } from '../../../generator/knowledge/graph/facts.js';
import { mask } from '../../../generator/knowledge/graph/parsers/mask.js';
import { flatten, rangeOf } from '../../../generator/knowledge/maps/outline/model.js';
import { outlineOf } from '../../../generator/knowledge/maps/outline/outline.js';

const told = (parts) =>
  flatten(parts)
    .map((part) => `${part.name} ${rangeOf(part)}`)
    .join(', ');

const SAMPLES = [
  [
    'a.py',
    'class A:\n    @x\n    def f(\n        self,\n    ):\n        return """\ndef no():\n"""\n\n# c\nLIMIT = 1\n',
    'class A 1-8, f 2-8, LIMIT 11',
  ],
  [
    'b.py',
    'f(\n    1)\n@x(\n    KEY=1,\n)\nclass A:\n    def f():\n        g("""\n""")\n        h()\n',
    'class A 3-10, f 7-10',
  ],
  ['a.rb', 'module M\n  def self.f\n    1\n  rescue E\n    2\n  end\nend\n', 'module M 1-7, self.f 2-6'],
  ['a.go', 'package a\ntype S struct {\n}\nfunc (s *S) F() {\n\t_ = `}`\n}\n', 'type S 2-3, S.F 4-6'],
  [
    'a.rs',
    'mod b;\n#[derive(X)]\nstruct A;\nimpl<T> From<T> for A\nwhere\n    T: X,\n{\n    fn from() {}\n}\n',
    'struct A 2-3, impl From for A 4-9, from 8',
  ],
  [
    'A.java',
    'public class A\n{\n    int a = f();\n    @B("x")\n    public <T> List<T> g()\n    {\n        h();\n    }\n}\n',
    'class A 1-9, g 4-8',
  ],
  ['a.php', '<?php\nclass A\n{\n    public function f()\n    {\n    }\n}\n', 'class A 2-7, f 4-6'],
  [
    'a.c',
    'struct s {\n  BIT(a);\n};\nstatic struct s *f(int a,\n   int b)\n{\n#if A\n  if(a) {\n#else\n  if(b) {\n#endif\n  }\n}\nint g(void) {}\n',
    'struct s 1-3, f 4-13, g 14',
  ],
  ['a.kt', 'data class A(\n  val a: Int,\n) : B,\n  C {\n  fun f() {\n  }\n}\n', 'class A 1-7, a 2, f 5-6'],
  [
    'A.cs',
    'namespace N;\n[Tag("a")]\npublic class A\n{\n    public int? Size { get; set; }\n    [Get]\n    [Ok(typeof(B))]\n    public Task<List<B>> Find<T>(int a)\n        => null;\n}\n',
    'class A 2-10, Size 5, Find 6-9',
  ],
  [
    'a.swift',
    'extension A {\n    #if DEBUG\n    var b: Int {\n#if os(iOS)\n        1\n#endif\n    }\n    #endif\n\n    /// c\n    class func c() {}\n}\n',
    'extension A 1-12, b 3-7, c 11',
  ],
  [
    'a.scala',
    'trait A\n    extends B {\n  def f(\n    a: Int\n  ): Int =\n    a\n}\nobject C:\n  val d = 1\n',
    'trait A 1-7, f 3-6, object C 8-9, d 9',
  ],
  [
    'a.dart',
    'mixin A {\n  int get size => 1;\n  Future<B<T>> find<T>(a) async {\n  }\n}\n',
    'mixin A 1-5, size 2, find 3-4',
  ],
  [
    'a.ex',
    'defmodule A do\n  def f(1), do: 1\n  def f(_) do\n    2\n  end\n  test "g" do\n  end\nend\n',
    'defmodule A 1-8, f 2-5, test "g" 6-7',
  ],
  ['a.astro', '---\nfunction f() {}\n---\n<nav>\na</nav>\n', 'f 2, nav 4-5'],
  ['a.tf', 'resource "aws_vpc" "main" {\n  a = "}"\n}\nvariable "b" {}\n', 'aws_vpc main 1-3, variable b 4'],
  [
    'a.ts',
    'export class A {\n  f() {}\n}\nexport const g = () => 1;\ninterface I {}\n',
    'class A 1-3, f 2, g 4, interface I 5',
  ],
  [
    'a.vue',
    '<template>\n  <nav>a</nav>\n</template>\n<script>\nfunction f() {}\n</script>\n',
    'template 1-3, nav 2, script 4-6, f 5',
  ],
  ['a.css', '.card {\n}\n.card-title {\n}\n@media print {\n  a { b: c }\n}\n', '.card… 1-4, @media print 5-7, a 6'],
  ['a.md', '# A\n```\n# no\n```\n## B\n# C\n', 'A 1-5, B 5, C 6'],
  ['a.sql', 'CREATE TABLE users (\n  id int\n);\n', 'TABLE users 1-3'],
  ['a.yml', 'jobs:\n  test:\n    - a\n', 'jobs 1-3, test 2-3'],
];

test.each(SAMPLES)('%s has its parts', async (path, text, parts) => {
  expect(told((await outlineOf(path, text)).parts)).toBe(parts);
});

test.each([
  ['a.js', "app.post('/login', auth.login);\nmap.get('/no');", 'POST /login 1'],
  ['urls.py', 'urlpatterns = [\n    path("checks/<id>/", views.check),\n]', 'checks/<id>/ 2'],
  ['a.go', 'func f() {\n\tmux.HandleFunc("GET /feeds", h.feeds)\n}', 'GET /feeds 2'],
  ['A.java', '@GetMapping("/list")', 'GET /list 1'],
  ['A.cs', '[HttpPost("{id}/Items")]', 'POST {id}/Items 1'],
  ['routes.rb', 'resources :posts', 'RESOURCES posts 1'],
])('%s has its routes', async (path, text, routes) => {
  expect(told((await outlineOf(path, text)).routes)).toBe(routes);
});

const fragments = SAMPLES.flatMap(([, text]) => text.split(/(?<=[\n{("])/));
const soup = fc
  .array(fc.constantFrom(...fragments, '/*', "'", '\\', '<<A', '<div id="a">', '😀'), { maxLength: 30 })
  .map((parts) => parts.join(''));

test('any text has an outline within its lines, or none', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SAMPLES.map(([path]) => path), 'a.html'), soup, async (path, text) => {
      const parts = flatten((await outlineOf(path, text))?.parts ?? []);
      return parts.every(({ start, end }) => start >= 1 && start <= end && end <= text.split('\n').length);
    }),
    { seed: 4, numRuns: 800 },
  );
});

test('masking keeps every offset and line, and only ever blanks', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('braces', 'go', 'rust', 'python', 'ruby', 'php', 'style', 'terraformText'),
      soup,
      (lexicon, text) => {
        const code = mask(text, lexicon);
        return (
          code.length === text.length &&
          code.split('').every((unit, i) => unit === text[i] || (unit === ' ' && text[i] !== '\n'))
        );
      },
    ),
    { seed: 4, numRuns: 800 },
  );
});

test('the readers of imports take any text', async () => {
  for (const extension of 'c cs dart ex go html java kt php py rb rs scala scss swift tf'.split(' ')) {
    const statement = fc.constantFrom(
      'import ',
      'use ',
      'using ',
      'from ',
      'a::{b, ',
      'require "',
      '<?php ',
      'mod a {',
    );
    const path = `a.${extension}`;
    const { read } = await loadReader(readerName(path));
    fc.assert(
      fc.property(statement, soup, (start, text) =>
        read(start + text, path).imports.every((entry) => typeof entry === 'string'),
      ),
      { seed: 4, numRuns: 60 },
    );
  }
});

test.each([
  ['a.go', '// r.Get("/no", h)\n/*\nr.Get("/no", h)\n*/\nfunc f() { r.Get("/yes", h) }\n'],
  ['a.js', "// app.get('/no', h)\nconst any = '/*', slashes = /\\/*/;\napp.get('/yes', h);\n"],
  ['a.py', '# @app.get("/no")\n"""\n    path("no", v)\n"""\n@app.get("/yes")\ndef f(): pass\n'],
  ['a.rb', "=begin\n  get '/no'\n=end\n  get '/yes'\n"],
])('a route in a comment of %s is none', async (path, text) => {
  expect((await outlineOf(path, text)).routes.map(({ name }) => name)).toEqual(['GET /yes']);
});

test('a named block near the top of a page is a part, and one deep inside is not', async () => {
  const page = '<body>\n<div class="promo">Sale</div>\n<footer>\n<div><p class="small">x</p></div>\n</footer>\n</body>';
  expect(told((await outlineOf('a.html', page)).parts)).toBe('div.promo 2, footer 3-5');
});
