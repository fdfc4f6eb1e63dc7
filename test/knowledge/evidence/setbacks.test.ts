import { expect, it } from 'vitest';
import { findSetbacks } from '../../../generator/knowledge/evidence/setbacks.js';
import { madeUpHistory, times } from '../discovery/shop.js';

const CHANGE = ['Cache the invoice totals', ['src/invoice.js']];
const FIRST_HASH = madeUpHistory([CHANGE]).commits[0].hash;
const pause = times(5, (i) => [`Document part ${i}`, ['README.md']]);
const setbacksIn = (...rows) =>
  findSetbacks(madeUpHistory(rows).commits).map(({ kind, change, why }) => [kind, change.subject, why]);

it('finds a revert by its hash or its quoted subject, with the reason given', () => {
  const body = `This reverts commit ${FIRST_HASH}.\n\nTotals went stale\nafter a refund.\n\nSigned-off-by: Test`;
  expect(setbacksIn(CHANGE, ...pause, ['Drop the cache', ['src/invoice.js'], body])).toEqual([
    ['revert', CHANGE[0], 'Totals went stale after a refund.'],
  ]);
  expect(setbacksIn(CHANGE, ...pause, [`Revert "${CHANGE[0]}"`, ['src/invoice.js']])).toEqual([
    ['revert', CHANGE[0], undefined],
  ]);
});

it('finds a fix that blames a commit, however late', () => {
  const fix = (body) => ['Round to cents', ['src/money.js'], body];
  expect(setbacksIn(CHANGE, ...pause, fix(`A regression from ${FIRST_HASH.slice(0, 8)}`))).toHaveLength(1);
  expect(setbacksIn(CHANGE, ...pause, fix(`See ${FIRST_HASH.slice(0, 8)}`))).toEqual([]);
});

it('finds a fix that comes soon, in the same file and on the same topic', () => {
  expect(setbacksIn(CHANGE, ['Fix stale totals', ['src/invoice.js']])).toEqual([['fix', CHANGE[0], undefined]]);
});

it.each([
  ['late', [...pause, ['Fix stale totals', ['src/invoice.js']]]],
  ['in another file', [['Fix stale totals', ['src/report.js']]]],
  ['on another topic', [['Fix the due date', ['src/invoice.js']]]],
  ['for a typo', [['Fix a typo in totals', ['src/invoice.js']]]],
  ['only a link to an issue', [['Show the totals. Fixes #12', ['src/invoice.js']]]],
])('does not count a fix that is %s', (_, rows) => {
  expect(setbacksIn(CHANGE, ...rows)).toEqual([]);
});

it('does not count putting a change back', () => {
  const revert = `Revert "${CHANGE[0]}"`;
  expect(setbacksIn(CHANGE, [revert, CHANGE[1]], [`Revert "${revert}"`, CHANGE[1]])).toHaveLength(1);
});
