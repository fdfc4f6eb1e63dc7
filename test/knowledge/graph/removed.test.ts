import { expect, test } from 'vitest';
import { filesAt, findBrokenImports } from '../../../generator/knowledge/graph/removed.js';
import { makeRepository } from '../../support/project.js';

const TAX = 'namespace Shop;\nclass Tax {}';
const FILES = {
  'tax.ts': 'export const tax = 1;',
  'cart.ts': "import './tax';",
  'Tax.cs': TAX,
  'Cart.cs': 'namespace Shop;\nclass Cart : Tax {}',
};

test.each([
  ['a deleted module', { 'tax.ts': null }, ['cart.ts']],
  ['a renamed module', { 'tax.ts': null, 'vat.ts': '' }, ['cart.ts']],
  ['a renamed module whose importer was updated', { 'tax.ts': null, 'vat.ts': '', 'cart.ts': "import './vat';" }, []],
  ['a module that became a folder', { 'tax.ts': null, 'tax/index.ts': '' }, []],
  ['a deleted class', { 'Tax.cs': null }, ['Cart.cs']],
  ['a class that moved to another file', { 'Tax.cs': null, 'Types.cs': TAX }, []],
  [
    'a class that moved to another namespace',
    { 'Tax.cs': null, 'Types.cs': TAX.replace('Shop', 'Other') },
    ['Cart.cs'],
  ],
])('the imports that are broken by %s', async (_, changes, importers) => {
  const folder = makeRepository(FILES);
  folder.write(changes);
  const project = folder.open();
  const [removed] = Object.keys(changes);
  expect(await findBrokenImports(project, await filesAt(project, 'HEAD', [removed, 'never.ts']))).toEqual(
    importers.map((path) => ({ path, removed })),
  );
});
