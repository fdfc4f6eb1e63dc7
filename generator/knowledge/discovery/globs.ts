import { addToTotal, sumOf } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { type PatternIndex, plainness, READABLE_LENGTH } from './patterns.js';

/** A further glob has to earn this share of what the first did, or it is noise. */
const WORTHWHILE = 0.08;
/** An exact glob costs at most this share of what it gains. */
const EXACT = 0.1;
/** A wide glob also covers the files to come, so exact ones must be clearly better. */
const MARGIN = 1.25;

interface Choice {
  globs: string[];
  value: number;
}

/** Takes the glob that gains most, again and again, among those that cost at most `tolerance` of their gain. */
function choose(
  index: PatternIndex,
  wanted: Map<string, number>,
  cost: (pattern: string) => number,
  limit: number,
  tolerance: number,
): Choice {
  const gains = new Map<string, number>();
  for (const [path, gain] of wanted) for (const pattern of index.patternsOf(path)) addToTotal(gains, pattern, gain);
  const open = new Map(wanted);
  const choice: Choice = { globs: [], value: 0 };
  let floor = 0;
  while (choice.globs.length < limit) {
    let best = { pattern: '', value: floor };
    gains.forEach((gain, pattern) => {
      if (gain < best.value || cost(pattern) > gain * tolerance) return;
      const value = (gain - cost(pattern)) * plainness(pattern);
      // Of two folders that hold the same files, the inner one says more.
      const isInner = value === best.value && best.pattern !== '' && pattern.length > best.pattern.length;
      if (value > best.value || isInner) best = { pattern, value };
    });
    if (!best.pattern) break;
    floor ||= best.value * WORTHWHILE;
    choice.globs.push(best.pattern);
    choice.value += best.value - floor / 2;
    for (const path of index.filesOf(best.pattern)) {
      const gain = open.get(path);
      if (gain) for (const pattern of index.patternsOf(path)) addToTotal(gains, pattern, -gain);
      open.delete(path);
    }
  }
  return choice;
}

/** `go.mod` and `go.sum` read better than `go*`. */
function spelledOut(index: PatternIndex, glob: string): string[] {
  const matched = index.filesOf(glob).map((path) => index.patternsOf(path)[0] ?? path);
  const isShort = matched.length === 1 || matched.join('').length <= READABLE_LENGTH;
  return isShort && !/\/\*\*$|\*\.\w+$/.test(glob) ? matched : [glob];
}

/** A few globs that cover the `wanted` files, each by its gain, and as few of the others, each by its cost. */
export function pickGlobs(
  index: PatternIndex,
  wanted: Map<string, number>,
  costOf: (path: string) => number,
  limit: number,
): string[] {
  const cost = memoized((pattern: string) =>
    sumOf(index.filesOf(pattern), (path) => (wanted.has(path) ? 0 : costOf(path))),
  );
  // One wide glob always wins the first round, so exact ones get a run of their own.
  const [exact, wide] = [choose(index, wanted, cost, limit, EXACT), choose(index, wanted, cost, limit, 1)];
  const { globs } = exact.value > wide.value * MARGIN ? exact : wide;
  return [...new Set(globs.flatMap((glob) => spelledOut(index, glob)))];
}
