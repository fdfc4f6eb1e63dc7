import { makeRepository } from '../../support/project.js';

export const MONEY = 'export function formatPrice(cents) {\n  return cents / 100;\n}\n';
export const CART = "import { formatPrice } from './money.js';\n\nexport const total = formatPrice(1);\n";
export const RENAMED = MONEY.replace('formatPrice', 'formatAmount');

/** A rename of `formatPrice` in money.js leaves cart.js broken. `folder` is empty, or ends with a slash. */
export function makeCart(folder = '', options = {}) {
  return makeRepository({ [`${folder}src/money.js`]: MONEY, [`${folder}src/cart.js`]: CART }, options);
}

export const warned = (repository, ...args) =>
  repository.nature(['review', '--json', ...args]).json.warnings.map(({ path }) => path);
