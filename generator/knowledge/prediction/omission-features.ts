import { addToTotal } from '../../base/common/collections.js';
import { nameOf } from '../../base/common/paths.js';
import { roleOf } from '../evidence/roles.js';
import { type Change, type Corpus, changesAt, pathAt } from './corpus.js';
import type { Features } from './network.js';
import { at, sum } from './scores.js';
import { titleOf } from './terms.js';

/** Added to both sides of every ratio, so that a single commit cannot make it extreme. */
const SMOOTHING = 0.3;
/** A past change's weight is multiplied by this for each file by which it differs from the given one. */
const LIKENESS_PER_FILE = 0.3;
const MOST_NAMESAKES = 6;

const logRatio = (a: number, b: number, smoothing: number = SMOOTHING): number =>
  Math.log((a + smoothing) / (b + smoothing));
const weightOf = (changes: Change[]): number => sum(changes.map(({ weight }) => weight));

/** What is left of a file's name without the part that it shares with others, with its role: `.min.js`, `_test.go`, `.html`. */
const formOf = (path: string): string => `${roleOf(path)} ${nameOf(path).replace(titleOf(path), '*')}`;

/**
 * Learns how files of the same name go together here, such as that a change to `x.md` also changes `x.html`. Gives the
 * odds that `file` changes with `source`. All such pairs are counted together, so a pair with no past is judged too.
 */
function conventionsIn(corpus: Corpus): (source: number, file: number) => number | undefined {
  const titles = corpus.paths.map((path) => titleOf(path).toLowerCase());
  const namesakesByTitle = new Map<string | undefined, number[]>();
  for (const [file, title] of titles.entries())
    namesakesByTitle.set(title, [...(namesakesByTitle.get(title) ?? []).slice(0, MOST_NAMESAKES), file]);
  const keyOf = (source: number, file: number): string =>
    `${formOf(pathAt(corpus, source))}\0${formOf(pathAt(corpus, file))}`;
  const counts = new Map<string, { joined: number; alone: number }>();
  for (const namesakes of namesakesByTitle.values()) {
    if (namesakes.length > MOST_NAMESAKES) continue;
    for (const source of namesakes.filter((file) => at(corpus.activity, file) > 0)) {
      for (const file of namesakes.filter((other) => other !== source)) {
        const key = keyOf(source, file);
        const count = counts.get(key) ?? { joined: 0, alone: 0 };
        counts.set(key, count);
        for (const { files, weight } of changesAt(corpus, source))
          count[files.includes(file) ? 'joined' : 'alone'] += weight;
      }
    }
  }
  return (source, file) => {
    if (titles[source] !== titles[file] || (namesakesByTitle.get(titles[file])?.length ?? 0) > MOST_NAMESAKES)
      return undefined;
    const { joined = 0, alone = 0 } = counts.get(keyOf(source, file)) ?? {};
    return logRatio(joined, alone, 1);
  };
}

/**
 * Features that weigh "this file was left out" against "the change is complete". Of the past changes, `heldAll` counts
 * those with all the given files, `heldOnly` those with exactly them, and `likeGiven` all, by how alike they are.
 */
export function omissionFeaturesIn(corpus: Corpus): (given: number[], overlaps: Map<Change, number>) => Features {
  const conventionOdds = conventionsIn(corpus);
  return (given, overlaps) => {
    const likeness = new Map<number, number>();
    const holding = new Map<number, number>();
    let [likeGiven, heldAll, heldOnly] = [0, 0, 0];
    for (const [{ files, weight }, overlap] of overlaps) {
      const like = (0.05 + weight) * LIKENESS_PER_FILE ** (given.length + files.length - 2 * overlap);
      likeGiven += like;
      for (const file of files) addToTotal(likeness, file, like);
      if (overlap < given.length) continue;
      heldAll += weight;
      if (files.length === overlap) heldOnly += weight;
      for (const file of files) addToTotal(holding, file, weight);
    }
    const conventions = (file: number): number[] => given.flatMap((source) => conventionOdds(source, file) ?? []);
    const givenChanges = weightOf([...overlaps.keys()]);
    return {
      heldAll: () => Math.log1p(heldAll),
      heldOnly: () => heldOnly / (heldAll + 0.5),
      likeGiven: () => Math.log(likeGiven + 0.01),
      likeSetOdds: (file) => {
        const along = likeness.get(file) ?? 0;
        return logRatio(along / LIKENESS_PER_FILE, Math.max(0, likeGiven - along), 0.03);
      },
      wholeSetOdds: (file) => logRatio(holding.get(file) ?? 0, Math.max(0, heldAll - (holding.get(file) ?? 0))),
      anyGivenOdds: (file) => {
        const along = weightOf(changesAt(corpus, file).filter((change) => overlaps.has(change)));
        return logRatio(along, Math.max(0, givenChanges - along));
      },
      hasConvention: (file) => Number(conventions(file).length > 0),
      conventionOdds: (file) => conventions(file).sort((a, b) => b - a)[0] ?? 0,
    };
  };
}
