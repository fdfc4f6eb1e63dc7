import { expect, test } from 'vitest';
import { placesOf } from '../../bench/accuracy/places.js';

const LANGUAGES = ['de', 'en', 'es', 'fr', 'it', 'nl'];
const edited = (paths) => paths.map((path) => ({ path, status: 'M' }));

test.each([
  ['translations in a folder each', LANGUAGES.map((code) => `locales/${code}/app.json`), 1],
  ['translations side by side', LANGUAGES.map((code) => `lang/${code}.json`), 1],
  ['a few translations', ['lang/de.json', 'lang/en.json'], 2],
  ['other files side by side', LANGUAGES.map((code) => `src/${code}.js`), 6],
  ['fixtures', ['test/fixtures/a/one.css', 'test/fixtures/two.css'], 1],
  ['changelogs and lockfiles', ['CHANGELOG.md', 'package-lock.json'], 0],
])('counts the places of %s', (_, paths, count) => {
  expect(placesOf(edited(paths))).toHaveLength(count);
});

test('a place matches another spelling of its file, and any migration of its folder', () => {
  const places = placesOf(edited(['src/SparkyFitness.js', 'db/migrations/001.sql']));
  const matched = (path) => places.map(({ matches }) => matches({ path }));
  expect(matched('src/sparky-fitness.js')).toEqual([true, false]);
  expect(matched('db/migrations/other.sql')).toEqual([false, true]);
  expect(matched('src/other.js')).toEqual([false, false]);
});
