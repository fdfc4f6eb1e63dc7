import { addToTotal } from '../../base/common/collections.js';
import { extensionOf, folderOf } from '../../base/common/paths.js';
import { isBookkeeping, isTest, roleOf } from '../evidence/roles.js';
import { coChange, kindConfidenceIn } from './co-change.js';
import { type Corpus, changesAt, pathAt } from './corpus.js';
import type { Features, Shortlist } from './network.js';
import { omissionFeaturesIn } from './omission-features.js';
import { combineTies, resemblanceIn, TIES } from './resemblance.js';
import { at, best, blend, evenSample, relative, type Scores, sum } from './scores.js';
import { traitsOf } from './traits.js';

const SHORTLIST = 60;
/** Comparing a file's text with all others is the slowest step, so a large change is sampled. */
const MOST_COMPARED = 10;

/** The share of the deeper path's folders that both paths are in. */
function nearness(a: string[], b: string[]): number {
  let shared = 0;
  while (shared < a.length - 1 && shared < b.length - 1 && a[shared] === b[shared]) shared++;
  return (shared + 1) / Math.max(a.length, b.length);
}

/** Shortlists the files that may be missing from a change. `paths` are sorted, distinct, and not bookkeeping. */
export function companionShortlister(corpus: Corpus): (paths: string[]) => Shortlist {
  const traits = traitsOf(corpus);
  const kindConfidenceOf = kindConfidenceIn(corpus);
  const omissionFeatures = omissionFeaturesIn(corpus);
  const tiesOf = resemblanceIn(corpus);
  const activity = corpus.activity.map(Math.sqrt);
  const folderSizes = new Map<string, number>();
  for (const folder of corpus.paths.map(folderOf)) addToTotal(folderSizes, folder, 1);

  return (paths) => {
    const given = paths.flatMap((path) => corpus.positions.get(path) ?? []);
    const { scores: history, overlaps } = coChange(corpus, given);
    const compared = evenSample(paths, MOST_COMPARED);
    const { strongest, mean } = combineTies(corpus, compared.map(tiesOf));
    const scores = { ...history, kindConfidence: kindConfidenceOf(compared), ...strongest };
    for (const values of Object.values(scores)) for (const file of given) values[file] = 0;
    const { together, similarSets, kindConfidence, namesake, likePath, likeText, namedByGiven, namesGiven } = scores;
    const fit = blend(corpus.paths.length, [
      ...[together, similarSets, likeText].map((signal): [Scores, number] => [signal, 1]),
      ...[kindConfidence, namesake, likePath, namedByGiven, namesGiven, activity].map((signal): [Scores, number] => [
        signal,
        0.5,
      ]),
    ]);
    for (const file of given) fit[file] = 0;
    const files = best(fit, SHORTLIST).filter((file) => !isBookkeeping(pathAt(corpus, file)));

    const sharing = (keyOf: (path: string) => string): Features[string] => {
      const keys = paths.map(keyOf);
      return (file) => {
        const key = keyOf(pathAt(corpus, file));
        return keys.filter((other) => other === key).length / keys.length;
      };
    };
    const inFolder = sharing(folderOf);
    const parts = compared.map((path) => path.split('/'));
    const constant = (value: number) => () => value;
    const features: Features = {
      ...traits,
      givenCount: constant(Math.log(paths.length)),
      givenSingle: constant(Number(paths.length === 1)),
      givenTests: constant(paths.filter(isTest).length / paths.length),
      givenSources: constant(paths.filter((path) => roleOf(path) === 'source').length / paths.length),
      givenChanges: constant(sum(given.map((file) => Math.log1p(changesAt(corpus, file).length))) / paths.length),
      givenAlone: constant(sum(given.map((file) => traits.changesAlone?.(file) ?? 0)) / paths.length),
      ...omissionFeatures(given, overlaps),
      fit: relative(fit),
      rank: (file) => Math.log1p(files.indexOf(file)),
      sameFolder: inFolder,
      sameExtension: sharing(extensionOf),
      sameRole: sharing(roleOf),
      folderCovered: (file) => (inFolder(file) * paths.length) / (folderSizes.get(folderOf(pathAt(corpus, file))) ?? 1),
      lastInFolder: (file) =>
        Number(
          paths.length > 1 &&
            Math.round(inFolder(file) * paths.length) + 1 === folderSizes.get(folderOf(pathAt(corpus, file))),
        ) * Math.log1p(inFolder(file) * paths.length),
      nearness: (file) => Math.max(...parts.map((other) => nearness(other, pathAt(corpus, file).split('/')))),
    };
    for (const tie of TIES) features[`${tie}Mean`] = (file) => Math.log1p(at(mean[tie], file));
    for (const [signal, values] of Object.entries(scores)) {
      features[signal] = (file) => Math.log1p(at(values, file));
      features[`${signal}Share`] = relative(values);
    }
    return { files, features };
  };
}
