import { expect, test } from 'vitest';
import { buildCorpus } from '../../../generator/knowledge/prediction/corpus.js';
import { warningThreshold } from '../../../generator/knowledge/prediction/warning-threshold.js';

const corpusOf = (count) => {
  const commit = (i) => ({
    hash: String(i),
    subject: 'Edit',
    bot: false,
    files: [{ path: i % 10 ? 'a.js' : 'b.js', status: 'M' }],
  });
  return buildCorpus(
    ['a.js', 'b.js'],
    {},
    Array.from({ length: count }, (_, i) => commit(i)),
  );
};
const alarmOn = (path) => () => (paths) => [paths.includes(path) ? 0.89 : 0.09];

test('the threshold rises where complete changes often look incomplete, and falls where they do not', () => {
  expect(warningThreshold(corpusOf(400), alarmOn('b.js'))).toBeCloseTo(0.6);
  expect(warningThreshold(corpusOf(400), alarmOn('c.js'))).toBeCloseTo(0.2);
});

test('a short history keeps the usual threshold', () => {
  expect(warningThreshold(corpusOf(100), alarmOn('b.js'))).toBe(0.31);
});

test('the replayed commits are not learned from', () => {
  let learned = [];
  warningThreshold(corpusOf(400), (earlier) => {
    learned = earlier.changes.map(({ commit }) => Number(commit.hash));
    return () => [];
  });
  expect([learned.length, Math.min(...learned)]).toEqual([300, 100]);
});
