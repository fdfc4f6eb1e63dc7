import { describe, expect, it } from 'vitest';
import { loadIdentifier } from '../../../generator/identifier/routing/identify.js';
import { SCHEMA } from '../../../generator/knowledge/discovery/kinds.js';
import { makeShop, natureWith } from '../../populator/populate/shop.js';
import { makeFolder, makeRepository } from '../../support/project.js';

const taxonomy = (...natures) =>
  `## Category: Work\n${natures.map(([name, signals, definition = name]) => `### ${name}\n- Definition: ${definition}\n- Signals: ${signals}\n- Risk: LOW\n`).join('')}`;
const ask = async (folder, request) => (await loadIdentifier(folder.open()))(request);
const goalsOf = ({ steps }) => Object.fromEntries(steps.map(({ nature, goal }) => [nature, goal]));

describe('a request in everyday words', () => {
  const site = makeFolder({
    'nature-taxonomy.md': taxonomy(
      ['Menu Change', 'menu, price', 'Add, remove or reprice a menu item'],
      ['Opening Hours', 'hours, open'],
      ['Seasonal Offer', 'offer'],
      ['Site Look', 'layout, mobile'],
      ['Contact Details', 'cost, address'],
      [SCHEMA.name, SCHEMA.signals.join(', ')],
    ),
  });

  it('has each part in its own step or unplaced, and no filler', async () => {
    const answer = await ask(
      site,
      "summer's over so take the offer down, we're open Sundays 8-12 now, and it's too wide on my phone. Oh and remove the newsletter box",
    );
    expect(goalsOf(answer)).toEqual({
      'seasonal-offer': "summer's over so take the offer down",
      'opening-hours': "we're open Sundays 8-12 now",
      'site-look': "it's too wide on my phone",
    });
    expect(answer.unplaced).toEqual(['remove the newsletter box']);
    expect(answer.questions).toEqual([expect.stringContaining('newsletter box')]);
  });

  it('has a complaint that fits nothing unplaced, but not a mere reason', async () => {
    expect((await ask(site, 'take the offer down, and the map is broken. Thanks!')).unplaced).toEqual([
      'the map is broken',
    ]);
    expect((await ask(site, 'take the offer down. The summer is over')).unplaced).toEqual([]);
  });

  it.each([
    ['the offer is cut off on my phone', 'seasonal-offer'],
    ['correct the cost', 'contact-details'],
    ['add a column for the last login', 'schema-change'],
  ])('puts a signal before a synonym in "%s"', async (request, nature) => {
    expect(await ask(site, request)).toMatchObject({ status: 'single', steps: [{ nature }] });
  });
});

it('lets an added word decide, even one that history already bears out', async () => {
  const shop = makeShop();
  for (const i of [1, 2, 3]) shop.commit(`Describe coupon ${i}`, { 'docs/guide.md': `${i}` });
  const { natures } = shop.nature(['populate', '--yes', '--json']).json;
  const docs = natureWith(natures, 'documentation');
  const drafted = shop.read('nature-taxonomy.md').replace(/, "(coupon|describe coupon)"/gi, '');
  const first = async (text) => {
    shop.write({ 'nature-taxonomy.md': text });
    return (await ask(shop, 'add a coupon column to products in src/models.js')).natures[0].id;
  };
  expect(await first(drafted)).toBe('schema-change');
  expect(
    await first(drafted.replace(/, "products"/, '').replace(`- Signals: "${docs.signals[0]}"`, '$&, "coupon"')),
  ).toBe(docs.id);
});

describe("a step's files", () => {
  const library = makeRepository({
    'api.go': 'type Routes interface {}\n',
    'postal.go': 'func isPostalCode() {}\n',
    'nature-taxonomy.md': taxonomy(['Library Change', 'method, postcodes']),
  });
  for (const i of [1, 2, 3, 4]) {
    library.commit(`Find the method of route ${i}`, { 'mux.go': `// find method routes ${i}\n` });
    library.commit(`Cover land ${i}`, {
      'postal.go': `func isPostalCode() {${i}}\n`,
      'all_test.go': `${i}`,
      'README.md': `${i}`,
    });
  }
  const filesFor = async (request) => (await ask(library, request)).steps[0].files.toSorted();

  it('hold the one that defines what the request calls an interface', async () => {
    expect(await filesFor("I'd like a Find method on the Routes interface")).toContain('api.go');
  });

  it('hold what nearly always changes with them, unless that is forbidden', async () => {
    const request = 'isPostalCode should accept Bangladesh postcodes';
    expect(await filesFor(request)).toEqual(['README.md', 'all_test.go', 'postal.go']);
    expect(await filesFor(`${request}, but don't touch README.md`)).toEqual(['all_test.go', 'postal.go']);
  });
});

it('gives no reason that rests on a word such as "true"', async () => {
  const shop = makeShop();
  for (const i of [1, 2, 3]) shop.commit(`Say true in part ${i}`, { 'docs/guide.md': `${i}` });
  shop.nature(['populate', '--yes']);
  const { natures } = await ask(shop, 'it returns true too early');
  expect(natures.map(({ reason }) => reason).join()).not.toContain('says "true"');
});

it("gives a step its nature's own files where the words lead elsewhere", async () => {
  const site = makeFolder({
    'nature-taxonomy.md': `${taxonomy(['Site Look', 'colour'])}- Paths: \`css/**\`\n`,
    'index.html': '<h1>Our banner</h1>',
    'css/site.css': 'h1 {}',
  });
  expect((await ask(site, 'change the colour of the banner')).steps[0].files).toContain('css/site.css');
});

it('finds a nature that history does not know yet by a signal that the request implies', async () => {
  const app = makeRepository({ 'login.py': '' });
  for (const i of [1, 2, 3, 4]) app.commit(`Add step ${i} to the last login`, { 'login.py': `${i}` });
  app.write({
    'nature-taxonomy.md': `${taxonomy([SCHEMA.name, SCHEMA.signals.join(', ')], ['Accounts', 'account'])}- Paths: login.py\n`,
  });
  expect((await ask(app, 'add a column for the last login')).natures[0].id).toBe('schema-change');
});
