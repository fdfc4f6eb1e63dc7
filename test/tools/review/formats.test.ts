import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { CART, makeCart, RENAMED } from './support.js';

const ODD = 'src/<b>__a__, 100%\n::error::[x](y)`.js';

function makePackage() {
  const cart = makeCart('packages/web/');
  cart.commit('Add a user', { [`packages/web/${ODD}`]: CART });
  cart.write({ 'packages/web/src/money.js': `import './tax.js';\n${RENAMED}` });
  return (...args) => cart.nature(['-C', 'packages/web', '--here', 'review', ...args]);
}

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

test('every format names files from the top of the repository, and an odd name stays text', () => {
  const review = makePackage();
  const paths = [ODD, 'src/cart.js', 'src/tax.js'].map((path) => `packages/web/${path}`);
  expect(review('--format', 'json').json.warnings.map(({ path }) => path)).toEqual(paths);
  expect(review().stdout).toContain('\ncreate packages/web/src/tax.js\n');
  expect(review().stdout).not.toMatch(/^\s*::/m);

  const annotations = review('--format', 'github').stdout.split('\n');
  expect(annotations.map((line) => /^::warning file=([^,]*),/.exec(line)?.[1]).map(decodeURIComponent)).toEqual([
    ...[paths[0], paths[1], 'packages/web/src/money.js'],
    ...['undefined', 'undefined'],
  ]);

  const { results, tool } = review('--format', 'sarif').json.runs[0];
  const uris = results.map(({ locations }) => decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri));
  expect(uris).toEqual([paths[0], paths[1], 'packages/web/src/money.js']);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId));

  const nodes = nodesOf(fromMarkdown(review('--format', 'markdown').stdout));
  expect(nodes.filter(({ type }) => ['html', 'link', 'emphasis'].includes(type))).toEqual([]);
  expect(nodes.map(({ value }) => value)).toContain(paths[0].replace('\n', ' '));
});

test('a path copied from the output silences its warning, and --limit counts what it cuts', () => {
  const review = makePackage();
  expect(review('--json', '--ignore', 'packages/web/src/cart.js').json.silenced).toHaveLength(1);
  expect(review('--limit', '1').stdout).toContain('\nand 2 more (--limit shows them)\n');
});
