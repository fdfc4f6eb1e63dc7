import { addToGroup, addToTotal } from '../../base/common/collections.js';
import { extensionOf, folderOf } from '../../base/common/paths.js';
import { isBookkeeping, roleOf } from '../evidence/roles.js';
import { plainWordsOf } from '../evidence/words.js';
import { type Corpus, changesAt, pathAt } from './corpus.js';
import type { FileSignals, Neighbour } from './file-signals.js';
import type { Features, Shortlist } from './network.js';
import type { Query } from './query.js';
import { add, at, best, blend, highest, relative, type Scores } from './scores.js';
import { bagAt, termOfEntry } from './term-index.js';
import { titleOf } from './terms.js';

const SHORTLIST = 100;
const BEST_FILES_FOLLOWED = 6;

/** How often each file changed along with the files that fit best. */
function coChangeWithBest(corpus: Corpus, fit: Scores): Scores {
  const spread = new Float64Array(fit.length);
  const share = relative(fit);
  for (const source of best(fit, BEST_FILES_FOLLOWED)) {
    const scale = share(source) ** 4 / (at(corpus.activity, source) + 1);
    for (const { files, weight } of changesAt(corpus, source)) {
      for (const file of files) if (file !== source) add(spread, file, (scale * weight) / Math.sqrt(files.length - 1));
    }
  }
  return spread;
}

/** The score of the best other file on the shortlist that has the same key, such as a title or a folder. */
function bestFitInGroup(
  files: number[],
  fitOf: (file: number) => number,
  keyOf: (file: number) => string,
): Features[string] {
  const groups = new Map<string, number[]>();
  for (const file of files) addToGroup(groups, keyOf(file), file);
  return (file) => fitOf(groups.get(keyOf(file))?.find((other) => other !== file) ?? -1);
}

/** The share of the neighbours' files that have the same key: a request can point at a folder or a type of file. */
function votesByKey(neighbours: Neighbour[], keyOf: (file: number) => string): Features[string] {
  const votes = new Map<string, number>();
  let total = 1;
  for (const { change, similarity } of neighbours) {
    total += similarity ** 2;
    for (const key of change.files.map(keyOf)) {
      addToTotal(votes, key, similarity ** 2 / change.files.length);
    }
  }
  return (file) => (votes.get(keyOf(file)) ?? 0) / total;
}

/** Catches what stems miss, such as "auth" in "authentication". */
function trigramShare(title: string, letters: string): number {
  const name = plainWordsOf(title).join('');
  let found = 0;
  for (let i = 0; i + 3 <= name.length; i++) if (letters.includes(name.slice(i, i + 3))) found++;
  return found / Math.max(2, name.length - 2);
}

/** Shortlists files by a plain blend of the signals, and adds the features that are too slow to compute for every file. */
export function shortlistFiles(corpus: Corpus, traits: Features, query: Query, signals: FileSignals): Shortlist {
  const { scores, neighbours } = signals;
  const size = corpus.paths.length;
  const {
    name,
    pointedByPath,
    pointedByText,
    text,
    phrases,
    symbols,
    defines,
    mentioned,
    votes,
    bodyVotes,
    pastWords,
  } = scores;
  const activity = corpus.activity.map(Math.sqrt);
  const fit = blend(size, [
    [mentioned, 3],
    ...[pointedByText, text, votes, pastWords, activity].map((signal): [Scores, number] => [signal, 1]),
    ...[name, pointedByPath, phrases, symbols, defines, bodyVotes].map((signal): [Scores, number] => [signal, 0.5]),
  ]);
  const spread = coChangeWithBest(corpus, fit);
  const listed = best(
    blend(size, [
      [fit, 1],
      [spread, 0.2],
    ]),
    SHORTLIST,
  );
  const files = listed.filter((file) => !isBookkeeping(pathAt(corpus, file)));
  const fitShare = relative(fit);
  const topFit = highest(fit);
  const of = (key: (path: string) => string) => (file: number) => key(pathAt(corpus, file));
  const terms = new Set([...query.words.keys(), ...query.pairs]);

  const features: Features = {
    ...traits,
    wordCount: () => Math.log1p(query.words.size),
    nearestNeighbour: () => Math.log1p(neighbours[0]?.similarity ?? 0),
    topFit: () => topFit,
    fit: fitShare,
    rank: (file) => Math.log1p(files.indexOf(file)),
    spread: (file) => Math.sqrt(at(spread, file)),
    nameCovered: (file) => {
      const bag = bagAt(corpus.files.name, file);
      return bag.filter((entry) => terms.has(termOfEntry(entry))).length / (bag.length || 1);
    },
    nameTrigrams: (file) => trigramShare(titleOf(pathAt(corpus, file)), query.letters),
    namesakeFit: bestFitInGroup(
      files,
      fitShare,
      of((path) => titleOf(path).toLowerCase()),
    ),
    folderFit: bestFitInGroup(files, fitShare, of(folderOf)),
    folderVotes: votesByKey(neighbours, of(folderOf)),
    extensionVotes: votesByKey(neighbours, of(extensionOf)),
    roleVotes: votesByKey(neighbours, of(roleOf)),
  };
  for (const [signal, values] of Object.entries(scores)) {
    features[signal] = (file) => Math.log1p(at(values, file));
    features[`${signal}Share`] = relative(values);
  }
  return { files, features };
}
