import { mapStatus } from '../../../generator/knowledge/maps/status.js';
import { targetFor } from '../../../generator/knowledge/maps/store.js';
import { updateMaps } from '../../../generator/knowledge/maps/write.js';

const method = (name) =>
  `    def ${name}(self):\n        total = self.${name}_base\n        return total * ${name.length}\n\n`;

/** Lines 4-6 are `add`, 8-10 `remove`, 12-14 `discount`, 16-18 `tax` and 20-22 `checkout`. */
export const CART = `import math\n\nclass Cart:\n${['add', 'remove', 'discount', 'tax', 'checkout'].map(method).join('')}`;
export const CART_MAP = 'semantic-maps/files/shop--cart.py.md';

export const map = (folder, ...paths) =>
  updateMaps(folder.open(), paths.length > 0 ? paths.map((path) => targetFor(folder.root, path)) : undefined);

export const statusOf = async (folder, path = 'shop/cart.py') => (await mapStatus(folder.open(), [path]))[0];

export const append = (folder, path, text) => folder.write({ [path]: folder.read(path) + text });
