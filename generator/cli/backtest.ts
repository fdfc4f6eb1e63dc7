import type { Command } from 'commander';
import { backtestLines } from '../tools/backtest/present.js';
import { DEFAULT_REPLAYED, runBacktest } from '../tools/backtest/run.js';
import { positiveInteger, print, progress, projectOf } from './context.js';

export function define(command: Command): void {
  command
    .option('--limit <n>', 'replay at most this many changes', positiveInteger, DEFAULT_REPLAYED)
    .action(async ({ limit }: { limit: number }) => {
      const backtest = await runBacktest(projectOf(command), { limit, onProgress: progress }).finally(progress);
      print(command, backtest, () => backtestLines(backtest));
    });
}
