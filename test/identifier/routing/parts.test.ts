import { beforeAll, expect, test } from 'vitest';
import { type Identifier, loadIdentifier } from '../../../generator/identifier/routing/identify.js';
import { makeRepository } from '../../support/project.js';

const app = makeRepository({
  'src/invoice.js': 'export function invoiceTotal() {}\n',
  'src/mailer.js': 'export function sendMail() {} // timeout, retry\n',
  'src/search.js': 'export function search() {} // results\n',
  'nature-taxonomy.md':
    '## Category: Work\n### Feature\n- Definition: Change the code\n- Signals: feature\n- Risk: LOW\n- Paths: `src/**`\n',
});
let identify: Identifier;
beforeAll(async () => {
  for (const round of [1, 2, 3])
    for (const name of ['invoice', 'mailer', 'search'])
      app.commit(`Tune the ${name} ${round}`, { [`src/${name}.js`]: `${app.read(`src/${name}.js`)}//\n` });
  identify = await loadIdentifier(app.open());
});

test.each([
  'Shorten the mailer timeout and sort the search results',
  'Give the invoice a due date and make search ignore accents',
  'Round the invoice total. Also, could you speed up search?',
  'Two things:\n- round the invoice total\n- search should ignore accents',
  'fix the invoice total\nspeed up search',
  'The invoice total is wrong and search crashes on accents',
])('%j is two steps of one nature, each with its own file', async (request) => {
  const { status, steps, natures } = await identify(request);
  expect([status, steps.length, natures.length]).toEqual(['compound', 2, 1]);
  expect(steps[0].files).not.toEqual(steps[1].files);
});

test.each([
  'Add a timeout to the mailer and show it in the search results',
  'Catch the mailer timeout and return an empty invoice',
  'Add a box to the invoice and filter the search results as you type',
  'Rename the mailer and update the search example in the README',
  'Let people export and search invoices',
  'Search is slow. Add an index for the invoice total.',
  'I want the mailer timeout in the config file. The flag should still win when both are given.',
  'Add a search page for invoices:\n- show the total\n- add a mailer link',
  'Mailer hangs\n\n### Describe the bug\nIt hangs.\n\n### How to reproduce\n1. Create an invoice\n2. Add a search\n\n### Expected\nShow an error. I also want a retry.',
])('%j is one step', async (request) => {
  expect(await identify(request)).toMatchObject({ steps: [{}], unplaced: [] });
});

test.each([
  'The mailer fails for /home/me/site/index.js',
  'The mailer should link to https://example.com/src/search.js',
  'The mailer skips files like report.json',
  'The mailer breaks in node_modules/other/search.js',
])('%j names no file, and misses none', async (request) => {
  const { files, missing } = await identify(request);
  expect(missing).toEqual([]);
  expect(files.flatMap(({ basis }) => basis.map(({ kind }) => kind))).not.toContain('named');
});

test.each(['Book me a flight to Lisbon', 'How tall is a giraffe?'])('%j is unmatched', async (request) => {
  expect(await identify(request)).toMatchObject({ status: 'unmatched', steps: [] });
});
