import { expect, test } from 'vitest';
import { requireTaxonomy } from '../../generator/taxonomy/store.js';
import { makeDashboard } from '../support/project.js';

test('reads a taxonomy that a person wrote', () => {
  const { natures, decisionTree } = requireTaxonomy(makeDashboard().open());
  expect(natures).toHaveLength(7);
  expect(natures[0]).toMatchObject({ id: 'css-restoration', executor: 'restore-styles', fieldGuide: undefined });
  expect(natures[1]).toMatchObject({ risk: 'HIGH', after: ['excision', 'data-hydration'] });
  expect(decisionTree[0]).toEqual({ terms: ['unstyled', 'CSS missing'], nature: 'css-restoration' });
});
