import { execFileSync } from 'node:child_process';
import { makeRepository } from './project.js';

export const SHOP = {
  'README.md': '# Shop\n\nHow to install and run the shop.\n',
  'CHANGELOG.md': '# Changes\n',
  'src/cart.py':
    'from src.pricing import apply_discount\n\nclass Cart:\n    def total(self):\n        return apply_discount(1)\n',
  'src/pricing.py': 'def apply_discount(amount):\n    """Coupons and rounding of the price."""\n    return amount\n',
  'src/checkout.py': 'from src.cart import Cart\n\ndef pay(cart):\n    return cart.total()\n',
  'src/mailer.py': 'def send_receipt(address):\n    """Talks to the SMTP server."""\n',
  'src/export.py': '# 导出订单到表格\ndef write_rows(rows):\n    pass\n',
  'src/api/views.py': 'def list_orders():\n    pass\n',
  'src/admin/views.py': 'def list_users():\n    pass\n',
  'tests/test_pricing.py':
    'from src.pricing import apply_discount\n\ndef test_discount():\n    assert apply_discount(1)\n',
  'docs/api.md': '# Endpoints\n',
  'docs/api.html': '<h1>Endpoints</h1>\n',
};

const HABITS = [
  ['Document another endpoint', ['docs/api.md', 'docs/api.html']],
  ['Fix the rounding of coupons', ['src/pricing.py', 'tests/test_pricing.py']],
  ['Retry bounced newsletters', ['src/mailer.py', 'CHANGELOG.md']],
  ['Reword the installation steps', ['README.md']],
];

/** A repository in which four habits take turns. One git process writes them all, which keeps tests quick. */
export function makeShop(commits = 60, folder = '') {
  const files = Object.fromEntries(Object.entries(SHOP).map(([path, text]) => [`${folder}${path}`, text]));
  const shop = makeRepository(files);
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const records = Array.from({ length: commits }, (_, i) => {
    const [subject, paths] = HABITS[i % HABITS.length];
    return [
      `commit refs/heads/main\ncommitter Test <test@example.com> ${1_700_100_000 + i * 60} +0000\n`,
      data(`${subject} (${i})`),
      i === 0 ? `from ${shop.git('rev-parse', 'HEAD')}\n` : '',
      ...paths.map((path) => `M 100644 inline ${folder}${path}\n${data(`${SHOP[path]}# ${i}\n`)}`),
    ].join('');
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: shop.root, env: shop.env, input: records.join('') });
  shop.git('reset', '-q', '--hard');
  return shop;
}
