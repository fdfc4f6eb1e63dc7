import { expect, test } from 'vitest';
import { makeShop } from '../../support/histories.js';

test('populate says which of its files git ignores', () => {
  const shop = makeShop();
  shop.write({ '.gitignore': '.claude\n' });
  const { written, ignored } = shop.nature(['populate', '--yes', '--json']).json;
  expect(ignored).toContain('.claude/skills/schema-change/SKILL.md');
  expect(ignored.toSorted()).toEqual(written.filter((path) => path.startsWith('.claude/')).sort());
});

test('a new column counts its migration in the scope, and takes no precedent from another nature', () => {
  const shop = makeShop();
  const other = shop.commit('Translate the country column', { 'locales/de.json': '{"country": "Land"}\n' });
  shop.nature(['populate', '--yes']);
  expect(shop.nature(['identify', 'add a country column', '--nature', 'schema-change', '--json']).json.scope).toBe(
    'module',
  );
  shop.nature(['plan', 'new', 'add a country column', '--step', 'schema-change']);
  expect(shop.read('execution-plan.md')).toContain('Add the birthday column to users');
  expect(shop.read('execution-plan.md')).not.toContain(other.slice(0, 10));
});

test('a large project gets the same files however many cores fill its caches', () => {
  const modules = Array.from({ length: 300 }, (_, i) => [`src/parts/p${i}.js`, "import '../models/user.js';\n"]);
  const populateOn = (cores) => {
    const shop = makeShop();
    shop.commit('Add the parts', Object.fromEntries(modules));
    const preload = `data:text/javascript,import os from 'node:os'; os.availableParallelism = () => ${cores};`;
    const { written } = shop.nature(['populate', '--yes', '--json'], {
      env: { NODE_OPTIONS: `--import "${preload}"` },
    }).json;
    return { files: written.map(shop.read), indexed: shop.exists('.nature/cache/file-terms.bin') };
  };
  const [one, four] = [populateOn(1), populateOn(4)];
  expect(four.files).toEqual(one.files);
  expect([one.indexed, four.indexed]).toEqual([false, true]);
});
