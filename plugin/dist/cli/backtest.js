import { backtestLines } from "../backtest/present.js";
import { DEFAULT_REPLAYED, runBacktest } from "../backtest/run.js";
import { positiveInteger, print, progress, projectOf } from "./context.js";
function define(command) {
  command.option("--limit <n>", "replay at most this many changes", positiveInteger, DEFAULT_REPLAYED).action(async ({ limit }) => {
    const backtest = await runBacktest(projectOf(command), { limit, onProgress: progress }).finally(progress);
    print(command, backtest, () => backtestLines(backtest));
  });
}
export {
  define
};
