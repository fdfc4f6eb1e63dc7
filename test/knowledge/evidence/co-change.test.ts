import { expect, test } from 'vitest';
import {
  coChangesOf,
  goesTogether,
  isTooLarge,
  nearlyAlways,
} from '../../../generator/knowledge/evidence/co-change.js';

const commit = (...paths) => ({ files: paths.map((path) => ({ path, status: 'M' })) });
const many = (name) => Array.from({ length: 31 }, (_, i) => name(i));

test('a commit of over thirty files is too large, unless they are translations', () => {
  expect(isTooLarge(commit(...many((i) => `src/${i}.js`)))).toBe(true);
  expect(isTooLarge(commit('src/a.js', ...many((i) => `locales/${i}.po`)))).toBe(false);
});

test('files go together in half of the recent commits, and nearly always in four of four', () => {
  const commits = [
    commit('a.js', 'test.js', 'docs.md', 'b.js'),
    commit('a.js', 'test.js', 'docs.md', 'b.js'),
    commit('a.js', 'test.js', 'docs.md'),
    commit('a.js', 'test.js', 'once.js'),
    commit('a.js', 'b.js', ...many((i) => `src/${i}.js`)),
  ];
  const found = coChangesOf(commits, 'a.js');
  expect(found).toEqual([
    { path: 'test.js', count: 4, of: 4 },
    { path: 'docs.md', count: 3, of: 4 },
    { path: 'b.js', count: 2, of: 4 },
  ]);
  expect([found.map(goesTogether), found.map(nearlyAlways)]).toEqual([
    [true, true, false],
    [true, false, false],
  ]);
});
