import { cpSync } from 'node:fs';
import { makeFolder, makeRepository } from '../../support/project.js';

const LANGUAGES = ['German', 'French', 'Polish', 'Dutch'];
const FIELDS = ['discount', 'weight', 'barcode', 'colour', 'origin', 'rating', 'stock', 'vendor'];
const USERS_OF_MONEY = 12;

function makeHistory() {
  const importers = Array.from({ length: USERS_OF_MONEY }, (_, i) => [
    `src/views/view${i}.js`,
    "import { formatPrice } from '../money.js';\n",
  ]);
  const shop = makeRepository({
    'package.json': '{\n  "name": "shop",\n  "scripts": {\n    "test": "vitest run"\n  }\n}\n',
    'README.md': '# Shop\n',
    'LEARNINGS.md': '# Learnings\n\n- Never edit a migration that has shipped.\n- Lunch is at noon on Fridays.\n',
    'src/money.js': 'export function formatPrice(cents) {}\n',
    'src/cart.js': "import { sum } from './sum.js';\nexport const cart = [];\n",
    'src/sum.js': 'export const sum = 0;\n',
    'src/models.js': '',
    ...Object.fromEntries(importers),
    ...Object.fromEntries(LANGUAGES.map((name) => [`locales/${name.slice(0, 2).toLowerCase()}.json`, '{}'])),
  });
  for (const [i, field] of FIELDS.entries()) {
    const language = LANGUAGES[i % LANGUAGES.length];
    shop.commit(`Update the ${language} translation`, {
      [`locales/${language.slice(0, 2).toLowerCase()}.json`]: `{"n": ${i}}`,
    });
    shop.commit(`Add a ${field} column to products`, {
      'src/models.js': `// ${FIELDS.slice(0, i + 1)}\n`,
      [`db/migrations/00${i}_${field}.sql`]: `-- ${field}\n`,
    });
    shop.commit(`Explain ${field} in the docs`, { 'docs/guide.md': `# Guide ${i}\n` });
  }
  shop.commit('Add a legacy column to products', {
    'src/models.js': '// legacy\n',
    'db/migrations/009_legacy.sql': '-- legacy\n',
  });
  shop.git('revert', '--no-commit', 'HEAD');
  shop.commit('Revert "Add a legacy column to products"\n\nFilling it locked the table for an hour.');
  return shop;
}

let original: ReturnType<typeof makeHistory> | undefined;

/** A repository with three kinds of change (translations, columns and docs), one revert and one gotcha. */
export function makeShop() {
  original ??= makeHistory();
  const shop = makeFolder();
  cpSync(original.root, shop.root, { recursive: true });
  return shop;
}

export const natureWith = (natures, signal) => natures.find(({ signals }) => signals.includes(signal));
