import { expect, test } from 'vitest';
import { isSecretFile, redactSecrets } from '../../../generator/base/project/secrets.js';
import { makeFolder } from '../../support/project.js';

const LETTERS = 'abcdefghijklmnopqrstuvwx';
const MIXED = 'a1b2c3d4e5f6a7b8c9d0';

test.each([
  ['use %', `ghp_${LETTERS}`],
  ['use %', `sk_live_${LETTERS}`],
  ['use %', `whsec_${MIXED}`],
  ['use %', `SG.${MIXED}.${LETTERS}`],
  ['redis://:%@cache:6379', 'donkey'],
  ['postgres://app:%@db/x', 'p@ssword'],
  ['run it with DB_PASSWORD=% set', 'donkeykong'],
  ['`DB_PASS=% make`', 'donkey'],
  ['SECRET_KEY_BASE=%', MIXED],
  ['STRIPE_KEY=%', MIXED],
  ['password=% and more', 'p@ss!word9#x'],
  ['Password: `%`', 'hunter22'],
  [':api_key => %', '"donkeykong"'],
  ['`tx push --token %`', MIXED],
  ['the password is % on staging', 'hunter22'],
  ['log in with the password "%"', 'hunter22'],
  ['Authorization: Basic %', 'dXNlcjpwYXNzd29yZA=='],
  ['curl -s -u admin:% localhost', 'donkey'],
  ['https://example.com/js?key=%&v=3', MIXED],
])('the secret in %s is redacted, once', (form, secret) => {
  const redacted = form.replace('%', '[redacted]');
  expect(redactSecrets(form.replace('%', secret))).toBe(redacted);
  expect(redactSecrets(redacted)).toBe(redacted);
});

test.each([
  'The password is required, and the --token option is gone',
  'API_TOKEN=$CI_TOKEN_2 npm test',
  'SECRET_KEY=dummy-value python manage.py test',
  'SORT_KEY=created_at',
  'Rename Token::Base64Url',
  'npm_config_registry_url_override',
  'http://localhost:3000/@me',
])('%s holds no secret', (text) => {
  expect(redactSecrets(text)).toBe(text);
});

test('variants of .env and key files are secret', () => {
  const paths = ['.env-local', 'a/.env_prod', 'Auth.p8', 'a.tfstate.backup'];
  expect([...paths, 'environment.ts'].filter(isSecretFile)).toEqual(paths);
});

test('a secret typed into the taxonomy stays out of the executors', () => {
  const token = `ghp_${MIXED}`;
  const fields = [`Definition: Ship with ${token}`, 'Signals: "ship"', `Risk: LOW — needs ${token}`];
  const more = [`Constraints: Use ${token}`, `Verify: \`deploy ${token}\``];
  const list = [...fields, ...more].map((field) => `- ${field}\n`).join('');
  const folder = makeFolder({ 'nature-taxonomy.md': `## Category: Work\n\n### Shipping\n${list}` });
  const { written } = folder.nature(['build', '--json']).json;
  expect(written).toHaveLength(2);
  for (const path of written) {
    expect(folder.read(path)).toContain('deploy [redacted]');
    expect(folder.read(path)).not.toContain(token);
  }
});
