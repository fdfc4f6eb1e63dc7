import { counted, shortHash } from '../../base/common/text.js';
import type { Backtest } from './run.js';

export function backtestLines(backtest: Backtest): string[] {
  if (backtest.status === 'thin') {
    return [`The history is too thin to measure anything: ${backtest.reason}.`, 'Take predictions here as hints.'];
  }
  const { cut, learnedFrom, replayed, figures, notes } = backtest;
  const width = Math.max(...figures.map(({ name }) => name.length));
  const row = (name: string, product: string, baselines: string): string =>
    `${name.padEnd(width)}  ${product.padStart(6)}  ${baselines}`.trimEnd();
  return [
    `Learned from ${counted(learnedFrom, 'commit')} up to ${shortHash(cut)}, and replayed ${counted(replayed, 'later change')}.`,
    '',
    row('', 'nature', 'baselines'),
    ...figures.map(({ name, product, baselines }) =>
      row(name, product.toFixed(2), baselines.map(({ name, value }) => `${value.toFixed(2)} (${name})`).join(', ')),
    ),
    '',
    ...figures.map(({ name, meaning }) => `${name}: ${meaning}`),
    '',
    ...notes,
  ];
}
