import { expect, test } from 'vitest';
import { isRelease, plainWordsOf, requestOf, wordsOf } from '../../../generator/knowledge/evidence/words.js';

test.each([
  ['parseHTTPHeader of the URLs', ['parse', 'http', 'header', 'urls']],
  ['src/i18n/user_name.S3.ts', ['src', 'i18n', 'user', 'name', 's3', 'ts']],
  ['see https://example.com/a now', ['see', 'now']],
  ['修复Excel导出问题', ['修复', 'excel', '导出', '出问', '问题']],
  ['größeÄndern исправить', ['größe', 'ändern', 'исправить']],
])('splits %s', (text, words) => {
  expect(plainWordsOf(text)).toEqual(words);
});

test('inflections share a stem', () => {
  expect(wordsOf('Updating translations')).toEqual(wordsOf('update the translation'));
});

test.each([
  ['feat(ui)!: add a button', 'add a button'],
  [':bug: fix：修复问题', '修复问题'],
  ['Use Foo::bar', 'Use Foo::bar'],
])('the request in %s', (subject, request) => {
  expect(requestOf(subject)).toBe(request);
});

test('tells releases from changes', () => {
  expect(['v1.2.3', 'chore(release): 2.0.0', 'globset-0.4.1', 'Bump version'].every(isRelease)).toBe(true);
  expect(['Bump lodash to 4.17.21', 'Fix the release script'].some(isRelease)).toBe(false);
});
