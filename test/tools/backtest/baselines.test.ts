import { beforeAll, expect, test } from 'vitest';
import { fitBaselines } from '../../../generator/tools/backtest/baselines.js';
import { companionFigures, fileFigures } from '../../../generator/tools/backtest/figures.js';
import { corpusOf, loadPast } from '../../../generator/tools/backtest/replay.js';
import { makeRepository } from '../../support/project.js';

// Every expected value is worked out from this history, oldest first. It is so short that age hardly weighs.
// README.md changed 4 times, tax.js and tax.test.js 3 times and always together, mail.js twice, and cart.js never.
const HISTORY = [
  ['tax rounding', 'tax.js', 'tax.test.js'],
  ['tax rates', 'tax.js', 'tax.test.js'],
  ['tax exemption', 'tax.js', 'tax.test.js'],
  ['mail retries', 'mail.js', 'README.md'],
  ['mail footer', 'mail.js'],
  ['welcome text', 'README.md'],
  ['welcome links', 'README.md'],
  ['welcome badges', 'README.md'],
];
const QUESTIONS = [
  { request: 'tax rates', paths: ['tax.js', 'tax.test.js'] },
  { request: 'cart total', paths: ['cart.js'] },
  { request: 'mail the cart', paths: ['cart.js', 'mail.js'] },
  { request: 'tax note', paths: ['tax.js'] },
];

const repository = makeRepository({ 'cart.js': '' });
let corpus: ReturnType<typeof corpusOf>;
let baselines: ReturnType<typeof fitBaselines>;
beforeAll(async () => {
  for (const [subject, ...paths] of HISTORY)
    repository.commit(subject, Object.fromEntries(paths.map((path) => [path, subject])));
  corpus = corpusOf(await loadPast(repository.open(), repository.git('rev-parse', 'HEAD')));
  baselines = fitBaselines(corpus);
});

const valuesOf = (figures) =>
  Object.fromEntries(figures.map((figure) => [figure.name, figure.baselines.map(({ value }) => value)]));

test('each baseline ranks as its method says', () => {
  expect(baselines.files['most changed']('mail')).toEqual(['README.md', 'tax.js', 'tax.test.js', 'mail.js']);
  // Two commits say "mail": mail.js gets 1 + 1/√2 votes, and README.md 1/√2.
  expect(baselines.files['commit search']('mail')).toEqual(['mail.js', 'README.md', 'tax.js', 'tax.test.js']);
  // Path, commits and activity: mail.js has 1 + 1 + √(2/4), README.md 0 + 0.41 + 1, and the tax files √(3/4).
  expect(baselines.files.fusion('mail')).toEqual(['mail.js', 'README.md', 'tax.js', 'tax.test.js']);
  expect(baselines.companions['decayed sum'](['tax.js'])).toEqual(['tax.test.js', 'README.md', 'mail.js']);
  expect(baselines.companions['most changed'](['tax.js'])).toEqual(['README.md', 'tax.test.js', 'mail.js']);
  // 3 of 3 commits is a rule; 1 of 2 is none.
  expect([['tax.js'], ['mail.js']].map(baselines.warnings['confidence 0.9'])).toEqual([['tax.test.js'], []]);
});

test('the figures for files', () => {
  // Only fusion, which reads paths, finds cart.js. The other two find 1, 0, 1/2 and 1 of the four questions' files.
  expect(valuesOf(fileFigures(QUESTIONS, () => [], baselines))).toEqual({
    'files hit@5': [0.75, 0.75, 1],
    'files recall@10': [0.625, 0.625, 1],
  });
});

test('the figures for companions and warnings', () => {
  // Of the two changes with several files, the tax files lead to each other, and cart.js and mail.js do not.
  // Of all four changes, only tax.js without its test draws a warning.
  expect(valuesOf(companionFigures(QUESTIONS, corpus, baselines))).toEqual({
    'companion hit@3': [0.5, 0.5],
    'warning recall': [0.5],
    'warning false alarms': [0.25],
  });
});
