import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examplesFrom } from '../../../bench/fit/examples.js';
import { COMPANION_WEIGHTS } from '../../../generator/knowledge/prediction/companion-weights.js';
import { FILE_WEIGHTS } from '../../../generator/knowledge/prediction/file-weights.js';
import { best } from '../../../generator/knowledge/prediction/scores.js';
import { bagOf, countIn, joinBags } from '../../../generator/knowledge/prediction/term-index.js';
import { definitionTerm, fileBags, titleOf } from '../../../generator/knowledge/prediction/terms.js';
import { makeShop } from '../../support/shop.js';

const defines = (text, name) => countIn(joinBags([fileBags('a', text).symbols]), 0, definitionTerm(name)) > 0;

test.each([
  'export async function loadUser(id) {',
  'export const loadUser = () => 1;',
  'func (s *Store) LoadUser(id int) error {',
  '    pub(crate) fn load_user(&self) {',
  '  def self.load_user',
  '    public static List<User> loadUser(Long id)',
  'static int load_user(struct db *db)',
  'variable "load_user" {',
])('finds the definition in: %s', (line) => {
  expect(defines(`// start\n${line}\n`, 'loadUser')).toBe(true);
});

test.each(['  return loadUser(id);', 'int load_user(void);', '// function loadUser is gone'])(
  'finds none in: %s',
  (line) => {
    expect(defines(line, 'loadUser')).toBe(false);
  },
);

test.each([
  ['a/test_cart.py', 'cart'],
  ['a/cart.spec.ts', 'cart'],
  ['a/CartTest.java', 'Cart'],
  ['a/cart/index.ts', 'cart'],
  ['.eslintrc.json', '.eslintrc'],
])('the title of %s', (path, title) => {
  expect(titleOf(path)).toBe(title);
});

test('an index holds exactly the terms of its documents', () => {
  const term = fc.constantFrom(0, 1, 7, 2 ** 27, 2 ** 28 - 1);
  const property = fc.property(fc.array(fc.array(term)), term, (documents, wanted) => {
    const index = joinBags(documents.map(bagOf));
    expect(documents.map((_, i) => countIn(index, i, wanted) > 0)).toEqual(
      documents.map((terms) => terms.includes(wanted)),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('best agrees with a stable sort', () => {
  const property = fc.property(
    fc.array(fc.nat(5), { maxLength: 40 }),
    fc.integer({ min: 1, max: 9 }),
    (scores, limit) => {
      const sorted = [...scores.keys()].filter((i) => scores[i] > 0).sort((a, b) => scores[b] - scores[a]);
      expect(best(Float64Array.from(scores), limit)).toEqual(sorted.slice(0, limit));
    },
  );
  fc.assert(property, { seed: 1 });
});

test('the weights were fitted on the features that are computed now', async () => {
  const { file, companion } = await examplesFrom(makeShop(20).root);
  expect(FILE_WEIGHTS.features).toEqual(file[0].features);
  expect(COMPANION_WEIGHTS.features).toEqual(companion[0].features);
  expect([...file, ...companion].every(({ rows }) => rows.every(Number.isFinite))).toBe(true);
});
