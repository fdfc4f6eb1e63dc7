import { beforeAll, expect, it } from 'vitest';
import { fitClassifier, loadClassifier } from '../../../generator/identifier/routing/classifier.js';
import { discoverNatures } from '../../../generator/knowledge/discovery/discover.js';
import { fitMembership } from '../../../generator/knowledge/discovery/membership.js';
import { historyOf, makeShop } from '../../knowledge/discovery/shop.js';

let [shop, natures, classify] = [];
beforeAll(async () => {
  shop = makeShop();
  const { commits, files } = await historyOf(shop);
  natures = discoverNatures({ commits, files }).map(({ nature }) => nature);
  classify = fitClassifier(natures, fitMembership(natures, commits, files), commits);
});

it('ranks every nature by the words of past subjects, and says why', () => {
  const ranked = classify('store the size of a product', []);
  expect(ranked).toHaveLength(natures.length);
  expect(ranked.reduce((total, { confidence }) => total + confidence, 0)).toBeCloseTo(1);
  expect(ranked[0].id).toBe('schema-change');
  expect(ranked[0].reason).toMatch(/100% of recent work that says "(store|product)"/);
});

it('goes by the likely files when the words are new', () => {
  const [best] = classify('Schaltfläche umbenennen', [{ path: 'locale/de.po', score: 0.8 }]);
  expect(best).toMatchObject({ id: 'translation-update', reason: 'locale/de.po is likely to change' });
});

it('is unsure of a request that says nothing, and sure where words and files agree', () => {
  expect(classify('please help', [])[0].confidence).toBeLessThan(0.3);
  expect(classify('bump Django', [{ path: 'requirements.txt', score: 0.9 }])[0].confidence).toBeGreaterThan(0.9);
});

it('says nothing without history', () => {
  expect(fitClassifier(natures, fitMembership(natures, [], []), [])('bump Django', [])).toEqual([]);
});

it('answers from its cache as it does afresh', async () => {
  await loadClassifier(shop.open(), natures);
  expect(shop.exists('.nature/cache/nature-weights.bin')).toBe(true);
  const cached = await loadClassifier(shop.open(), natures);
  expect(cached('add a Teams integration', [])).toEqual(classify('add a Teams integration', []));
});
