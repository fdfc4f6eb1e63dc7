import { listFiles } from '../../../generator/base/git/files.js';
import { loadHistory } from '../../../generator/knowledge/evidence/history.js';
import { makeRepository } from '../../support/project.js';

const SERVICES = ['Slack', 'Discord', 'Matrix', 'Telegram', 'Gotify', 'Zulip'];
const FIELDS = ['discount', 'currency', 'weight', 'barcode', 'colour', 'origin'];
const LANGUAGES = ['de', 'fr', 'es', 'pl', 'it', 'nl'];
const SITES = ['alpha', 'beta', 'gamma', 'delta', 'epsilon', 'zeta'];

/** Commits `paths`, each with new contents, and returns the hash. */
export function touch(repository, subject, ...paths) {
  return repository.commit(subject, Object.fromEntries(paths.map((path) => [path, `${path}\n${subject}\n`])));
}

export async function historyOf(repository) {
  const project = repository.open();
  return { commits: (await loadHistory(project)).commits, files: await listFiles(project) };
}

/** A shop whose history has six rounds of five kinds of change, and a few commits of no kind. */
export function makeShop() {
  const start = ['shop/models.py', 'shop/urls.py', 'shop/settings.py', 'shop/importer/sites.py', 'requirements.txt'];
  const locales = LANGUAGES.map((language) => `locale/${language}.po`);
  const shop = makeRepository(Object.fromEntries([...start, ...locales, 'CHANGELOG.md'].map((path) => [path, path])));
  for (const [i, service] of SERVICES.entries()) {
    const name = service.toLowerCase();
    const added = [`shop/integrations/${name}.py`, `shop/tests/test_notify_${name}.py`];
    touch(shop, `Add ${service} integration`, ...added, 'shop/integrations/registry.py', 'CHANGELOG.md', ...locales);
    touch(
      shop,
      `Store the ${FIELDS[i]} field of a product`,
      'shop/models.py',
      `shop/migrations/000${i}_${FIELDS[i]}.py`,
    );
    touch(shop, `Update the ${LANGUAGES[i]} translation`, locales[i]);
    touch(shop, `Bump Django to 5.${i}`, 'requirements.txt');
    touch(shop, `Add a site rule for ${SITES[i]}.example`, 'shop/importer/sites.py');
  }
  touch(shop, 'Speed up the price lookup', 'shop/models.py');
  touch(shop, 'Allow a trailing slash', 'shop/urls.py');
  touch(shop, 'Release 1.2.0', 'requirements.txt', 'CHANGELOG.md');
  return shop;
}

export function nature(name, fields = {}) {
  const id = name.toLowerCase().replaceAll(' ', '-');
  const lists = { signals: [], paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [] };
  const words = { category: 'Work', definition: name, risk: 'LOW', riskReason: '', executor: id };
  return { id, name, ...words, ...lists, protectedPaths: [], ...fields };
}

/** A history from `[subject, paths, body]` rows, oldest first and a day apart. A path after `+` is added. */
export function madeUpHistory(rows) {
  const commits = rows.map(([subject, paths, body = ''], i) => ({
    hash: (0xabc0000 + i).toString(16).padEnd(40, 'f'),
    time: 1_700_000_000 + i * 86_400,
    author: 'Test',
    bot: false,
    subject,
    body,
    files: paths.map((path) => ({ path: path.replace(/^\+/, ''), status: path.startsWith('+') ? 'A' : 'M' })),
  }));
  const files = [...new Set(commits.flatMap((commit) => commit.files.map(({ path }) => path)))].sort();
  return { commits: commits.reverse(), files };
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
