// The first ranker learned from commit subjects. This one orders its best files anew for a longer request, by the
// evidence that such a request has and a subject lacks: a title, stack traces, quoted messages and names of code.
import { addToTotal, sumOf, unique } from '../../base/common/collections.js';
import { isTest, roleOf } from '../evidence/roles.js';
import { plainWordsOf } from '../evidence/words.js';
import { type Corpus, pathAt } from './corpus.js';
import type { Mention } from './mentions.js';
import { passageFinder, type SourceText } from './passages.js';
import { namesIn, quotedPhrases, type Report, weightedWords } from './report.js';
import { add, at, best, relative, type Scores, sum } from './scores.js';
import { bagAt, countIn, postingsOf, search } from './term-index.js';
import { definitionTerm, titleTerm, wordTerm } from './terms.js';

/** The chance of each file, best first. */
export type Chances = Map<number, number>;

export interface ReportInputs {
  report: Report;
  mentions: Map<number, Mention>;
  /** What the first ranker makes of the whole report, and of its title alone. */
  whole: Chances;
  title: Chances;
  sourceOf: (file: number) => SourceText;
}

/**
 * What each feature adds to the logarithm of a file's odds. Rounded from a logistic fit on bug reports and on commit
 * messages with a body. Those had too few quoted messages to fit `quoted`, which is set so that one decides a close call.
 */
const WEIGHTS = {
  whole: 0.6,
  title: 0.35,
  passage: 1.1,
  usedByTheBest: 1.1,
  defines: 0.6,
  usesNames: 0.3,
  named: 0.8,
  frame: 0.9,
  quoted: 0.5,
  size: -0.5,
  isProse: -0.5,
};
type Feature = keyof typeof WEIGHTS;

/** How many files each kind of evidence adds to those that are read. */
const READ = { whole: 16, title: 8, other: 4 };
const BEST_FILES = 5;
/** Keeps a nearly empty file from gaining by its size alone. */
const SMALL_FILE_WORDS = 50;
const LEAST_CHANCE = 1e-4;

/** For each file, how many of the names it defines; a name that many files define counts for little. */
function definers({ files, paths }: Corpus, names: string[]): Scores {
  const scores = new Float64Array(paths.length);
  for (const term of unique(names.map(definitionTerm))) {
    const { documents } = postingsOf(files.symbols, term);
    for (const file of documents) add(scores, file, 1 / documents.length);
  }
  return scores;
}

/** The index holds no word order, so it can only tell which files have all the words of a phrase. */
function mayHold({ files: { text }, paths }: Corpus, phrases: string[]): Scores {
  const scores = new Float64Array(paths.length);
  for (const phrase of phrases) {
    const terms = plainWordsOf(phrase).map(wordTerm);
    const holders = (terms[0] === undefined ? [] : postingsOf(text, terms[0]).documents).filter((file) =>
      terms.every((term) => countIn(text, file, term) > 0),
    );
    for (const file of holders) if (!isTest(paths[file] ?? '')) add(scores, file, 1 / holders.length);
  }
  return scores;
}

/** For each file, how many of the phrases it holds; a phrase that several hold is shared among them. */
function phraseHolders(phrases: string[], files: number[], sourceOf: ReportInputs['sourceOf']): Map<number, number> {
  const scores = new Map<number, number>();
  for (const phrase of phrases) {
    const holders = files.filter((file) => sourceOf(file).text.includes(phrase));
    for (const file of holders) addToTotal(scores, file, 1 / holders.length);
  }
  return scores;
}

export function rankForReport(corpus: Corpus, { report, mentions, whole, title, sourceOf }: ReportInputs): Chances {
  const { text } = corpus.files;
  const [words, names, phrases] = [weightedWords(corpus, report), namesIn(report), quotedPhrases(report)];
  const defines = definers(corpus, [...names.title, ...names.prose]);
  const compounds = [...names.prose, ...names.pasted].map(plainWordsOf).filter(({ length }) => length > 1);
  const usesNames = search(text, unique(compounds.map((parts) => wordTerm(parts.join('')))));
  const mayQuote = mayHold(corpus, phrases);
  const nearestFirst = [...mentions].sort(([, a], [, b]) => a.among - b.among || (a.depth ?? 0) - (b.depth ?? 0));
  const files = unique([
    ...[...whole.keys()].slice(0, READ.whole),
    ...[...title.keys()].slice(0, READ.title),
    ...[defines, usesNames, mayQuote].flatMap((scores) => best(scores, READ.other)),
    ...nearestFirst.slice(0, READ.title).map(([file]) => file),
  ]);

  const findPassage = passageFinder(words);
  const passages = new Float64Array(corpus.paths.length);
  for (const file of files) passages[file] = findPassage(sourceOf(file))?.score ?? 0;
  const quotes = phraseHolders(
    phrases,
    files.filter((file) => at(mayQuote, file) > 0),
    sourceOf,
  );
  const ofMention = (value: (mention: Mention) => number) => (file: number) => {
    const mention = mentions.get(file);
    return mention ? value(mention) / mention.among : 0;
  };
  const leaders = [...whole].slice(0, BEST_FILES);
  const features: Record<Feature, (file: number) => number> = {
    whole: (file) => Math.log((whole.get(file) ?? 0) + LEAST_CHANCE),
    title: (file) => Math.log((title.get(file) ?? 0) + LEAST_CHANCE),
    passage: relative(passages),
    // A fault often lies in something that the obvious file calls.
    usedByTheBest: (file) => {
      const name = titleTerm(pathAt(corpus, file));
      return sumOf(leaders, ([other, chance]) =>
        other === file ? 0 : chance * Math.min(1, countIn(text, other, name) / 2),
      );
    },
    defines: (file) => Math.log1p(at(defines, file)),
    usesNames: relative(usesNames),
    named: ofMention(({ depth, hasFolder }) => Number(depth === undefined && hasFolder)),
    frame: ofMention(({ depth }) => (depth === undefined ? 0 : 1 / (1 + depth))),
    quoted: (file) => Math.log1p(quotes.get(file) ?? 0),
    // A large file has some of the words of any long text.
    size: (file) => Math.log(SMALL_FILE_WORDS + bagAt(text, file).length),
    isProse: (file) => Number(['docs', 'example'].includes(roleOf(pathAt(corpus, file)))),
  };
  const odds = files.map((file) =>
    Math.exp(sumOf(Object.keys(WEIGHTS) as Feature[], (name) => WEIGHTS[name] * features[name](file))),
  );
  // The chance that none of the files is right stays what the first ranker made it.
  const scale = sum([...whole.values()]) / sum(odds);
  return new Map(files.map((file, i) => [file, scale * at(odds, i)] as const).sort((a, b) => b[1] - a[1]));
}
