import { addToTotal } from '../../base/common/collections.js';
import { type Change, changesAt, type SearchableCorpus } from './corpus.js';
import type { Query } from './query.js';
import { add, at, best, raise, type Scores, sum } from './scores.js';
import { postingsOf, rarityOf, saturate, search, type TermIndex } from './term-index.js';

export interface Neighbour {
  change: Change;
  similarity: number;
}

const NEIGHBOURS = 30;
const USES_CHECKED = 50;
/** A file that has less than one part in this many of a word's uses gains little from that word. */
const PULL_SCALE = 30;
/** Age lowers a commit's weight only part of the way, since an old commit with the same words is still good evidence. */
const weightOf = ({ weight }: Change): number => 0.4 + 0.6 * weight;

/** The past changes whose messages are most like the request, best first. */
export function neighboursIn(corpus: SearchableCorpus, index: TermIndex, terms: number[]): Neighbour[] {
  const scores = search(index, terms);
  for (const change of corpus.changes) scores[change.age] = at(scores, change.age) * weightOf(change);
  return best(scores, NEIGHBOURS).flatMap((age) => {
    const change = corpus.changes[age];
    return change ? { change, similarity: at(scores, age) } : [];
  });
}

/** Each neighbour votes for its files; a higher `sharpness` gives the most similar commits more of the vote. */
function votesOf(corpus: SearchableCorpus, neighbours: Neighbour[], sharpness: number): Scores {
  const votes = new Float64Array(corpus.paths.length);
  const weights = neighbours.map(({ similarity }) => similarity ** sharpness);
  const total = sum(weights);
  neighbours.forEach(({ change: { files } }, i) => {
    for (const file of files) add(votes, file, at(weights, i) / total / Math.sqrt(files.length));
  });
  return votes;
}

/** Treats the subjects of each file's commits as one document. */
function searchPastSubjects(
  corpus: SearchableCorpus,
  terms: number[],
): Record<'pastWords' | 'surest' | 'implied', Scores> {
  const size = corpus.paths.length;
  const [pastWords, surest, implied] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const lengths = corpus.changesOf.map(({ length }) => length).filter(Boolean);
  const averageLength = sum(lengths) / lengths.length;
  for (const term of terms) {
    const { documents, rarity } = postingsOf(corpus.messages.subject, term);
    const counts = new Map<number, number>();
    let total = 0;
    for (const change of documents.flatMap((age) => corpus.changes[age] ?? [])) {
      const weight = 0.1 + change.weight;
      total += weight;
      for (const file of change.files) addToTotal(counts, file, weight / change.files.length ** 0.25);
    }
    for (const [file, count] of counts) {
      const length = changesAt(corpus, file).length / averageLength;
      add(pastWords, file, rarityOf(counts.size, size) * saturate(count * 2, Math.sqrt(length)));
      raise(surest, file, count / (total + 1));
      add(implied, file, (rarity * count) / (total + 0.5));
    }
  }
  return { pastWords, surest, implied };
}

/** The share of the request's words, weighed by rarity, that each file has in one of these indexes. */
function coverage(size: number, [main, ...others]: [TermIndex, ...TermIndex[]], terms: number[]): Scores {
  const covered = new Float64Array(size);
  let total = 1;
  for (const term of terms) {
    const holders = new Set([main, ...others].flatMap((index) => postingsOf(index, term).documents));
    const rarity = holders.size > 0 ? rarityOf(holders.size, size) : 0;
    total += rarity;
    for (const file of holders) add(covered, file, rarity);
  }
  return covered.map((value) => value / total);
}

/**
 * Scores the files that hold each word, often-changed files higher, by how well the word predicted files before: "fix" is
 * in many subjects and says nothing of where, while commits about "webhook" do change the files that have that word.
 */
function pointedAt(corpus: SearchableCorpus, index: TermIndex, terms: number[]): Scores {
  const scores = new Float64Array(corpus.paths.length);
  for (const term of terms) {
    const { documents, counts } = postingsOf(index, term);
    const holders = new Set(documents);
    const uses = postingsOf(corpus.messages.subject, term)
      .documents.slice(0, USES_CHECKED)
      .map((age) => corpus.changes[age]?.files ?? []);
    const confirmed = sum(uses.map((files) => files.filter((file) => holders.has(file)).length / files.length));
    const trust = (confirmed + 1) / (uses.length + 2);
    const pulls = documents.map((file, i) => at(counts, i) * Math.sqrt(at(corpus.activity, file) + 0.3));
    const total = sum(pulls);
    for (const [i, file] of documents.entries())
      add(scores, file, trust * Math.log1p((PULL_SCALE * at(pulls, i)) / total));
  }
  return scores;
}

function definitions(corpus: SearchableCorpus, query: Query): Scores {
  const defines = new Float64Array(corpus.paths.length);
  for (const term of query.symbols.keys()) {
    const { documents } = postingsOf(corpus.files.symbols, term);
    for (const file of documents) add(defines, file, 1 / documents.length);
  }
  return defines;
}

type Signal =
  | 'name'
  | 'path'
  | 'text'
  | 'phrases'
  | 'symbols'
  | 'defines'
  | 'covered'
  | 'pointedByText'
  | 'pointedByPath'
  | 'pointedBySymbols'
  | 'mentioned';
type HistorySignal = 'votes' | 'nearVotes' | 'bodyVotes' | 'pastWords' | 'surest' | 'implied';

export interface FileSignals {
  neighbours: Neighbour[];
  scores: Record<Signal | HistorySignal, Scores>;
}

/** Every cheap measure of how well each file fits the request. */
export function fileSignals(corpus: SearchableCorpus, query: Query): FileSignals {
  const { files, messages, paths } = corpus;
  const words = [...query.words.keys()];
  const terms = [...words, ...query.pairs];
  const neighbours = neighboursIn(corpus, messages.subject, terms);
  const mentioned = new Float64Array(paths.length);
  for (const [file, { among }] of query.mentions) mentioned[file] = 1 / among;
  const scores = {
    name: search(files.name, terms),
    path: search(files.path, terms),
    text: search(files.text, words),
    phrases: search(files.text, query.pairs),
    symbols: search(files.symbols, terms),
    defines: definitions(corpus, query),
    covered: coverage(paths.length, [files.text, files.path], words),
    mentioned,
    pointedByText: pointedAt(corpus, files.text, terms),
    pointedByPath: pointedAt(corpus, files.path, terms),
    pointedBySymbols: pointedAt(corpus, files.symbols, terms),
    votes: votesOf(corpus, neighbours, 1),
    nearVotes: votesOf(corpus, neighbours, 5),
    bodyVotes: votesOf(corpus, neighboursIn(corpus, messages.body, terms), 3),
    ...searchPastSubjects(corpus, terms),
  };
  return { neighbours, scores };
}
