import { memoized } from '../../base/common/memo.js';
import { nameOf } from '../../base/common/paths.js';
import { plainWordsOf } from '../evidence/words.js';
import { type Basis, describeBasis } from './basis.js';
import { pathAt, type SearchableCorpus } from './corpus.js';
import { definitionsIn } from './definitions.js';
import { basisOf, lineFinder } from './file-basis.js';
import { shortlistFiles } from './file-features.js';
import { fileSignals, type Neighbour } from './file-signals.js';
import { FILE_WEIGHTS } from './file-weights.js';
import { findMentions } from './mentions.js';
import { chancesOf, type Features, logOdds } from './network.js';
import type { SourceText } from './passages.js';
import { type RankedPrecedent, rankPrecedents } from './precedents.js';
import { familiarityOf, parseQuery, type Query } from './query.js';
import { namesIn, type Report, type WeightedWord, weightedWords } from './report.js';
import { type Chances, rankForReport } from './report-ranker.js';
import { at, rounded, sum } from './scores.js';
import { postingsOf } from './term-index.js';
import { pairsOf, wordTerm } from './terms.js';
import { traitsOf } from './traits.js';

export interface RankedFile {
  path: string;
  /** From 0 to 1; the scores of all files add up to at most 1. */
  score: number;
  /** One line that says why. */
  reason: string;
}

export interface LikelyFile extends RankedFile {
  /** Strongest first, and never empty. */
  basis: Basis[];
}

export interface FilePredictor {
  /** With a `report`, which is the request in its parts, a second ranker reads the best files and orders them anew. */
  filesFor(request: string, limit: number, report?: Report): LikelyFile[];
  /** The same files, with the lines and symbols that match. Each is read, so ask only for those that are shown. */
  withLines(files: LikelyFile[], report: Report): LikelyFile[];
  precedentsFor(request: string, limit: number): RankedPrecedent[];
  familiarity(word: string): number;
  /** The files in which the index has this name's words next to each other. Of a very long file it has only the start. */
  mayHold(name: string): string[];
  /** The request's words that the files have, the most telling first. */
  weightedWords(request: string): WeightedWord[];
}

/** A name that fits more files than this, such as `index.ts`, is only a hint. */
const MOST_NAMESAKES = 2;

/** What the rankers work on. */
interface Searched {
  corpus: SearchableCorpus;
  traits: Features;
  sourceOf: (path: string) => SourceText;
}

interface FirstRanking {
  query: Query;
  neighbours: Neighbour[];
  chances: Chances;
}

const reasonOf = (basis: Basis[]): string => basis.slice(0, 2).map(describeBasis).join('; ');

function rankFirst({ corpus, traits }: Searched, request: string): FirstRanking {
  const query = parseQuery(corpus, request);
  const signals = fileSignals(corpus, query);
  const shortlist = shortlistFiles(corpus, traits, query, signals);
  const chances = chancesOf(logOdds(FILE_WEIGHTS, shortlist));
  const ranked = shortlist.files.map((file, i) => [file, at(chances, i)] as const).sort((a, b) => b[1] - a[1]);
  return { query, neighbours: signals.neighbours, chances: new Map(ranked) };
}

function rankFiles(searched: Searched, request: string, limit: number, report?: Report): LikelyFile[] {
  const { corpus } = searched;
  const { query, neighbours, chances } = rankFirst(searched, request);
  const scores = report
    ? rankForReport(corpus, {
        report,
        mentions: query.mentions,
        whole: chances,
        title: rankFirst(searched, report.title).chances,
        sourceOf: (file) => searched.sourceOf(pathAt(corpus, file)),
      })
    : chances;
  // Whatever the rankers think, a file that the writer names comes first. Pasted output names many that are not at fault.
  const lead = Math.max(0, ...scores.values()) || 1;
  for (const [file, { among, hasFolder }] of report ? findMentions(corpus, report.prose) : query.mentions) {
    const isMeant = !report || hasFolder || report.title.includes(nameOf(pathAt(corpus, file)));
    if (isMeant && among <= MOST_NAMESAKES) scores.set(file, (scores.get(file) ?? 0) + lead * (1 + 1 / among));
  }
  const total = Math.max(1, sum([...scores.values()]));
  const names = report && namesIn(report);
  const symbols = names ? [...names.title, ...names.prose] : [...query.symbols.values()];
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, limit)
    .map(([file, score]) => {
      const basis = basisOf(corpus, query, symbols, neighbours, file);
      return { path: pathAt(corpus, file), score: rounded(score / total), reason: reasonOf(basis), basis };
    });
}

/** Without `readText`, files are known by the indexes alone, which is enough for a request of one sentence. */
export function predictFiles(corpus: SearchableCorpus, readText: (path: string) => string = () => ''): FilePredictor {
  const sourceOf = memoized((path): SourceText => {
    const text = readText(path);
    return { text, definitions: definitionsIn(text) };
  });
  const searched = { corpus, traits: traitsOf(corpus), sourceOf };
  return {
    filesFor: (request, limit, report) => rankFiles(searched, request, limit, report),
    withLines(files, report) {
      const findLines = lineFinder(corpus, report);
      return files.map((file) => {
        const basis = findLines(file.basis, sourceOf(file.path));
        return { ...file, basis, reason: reasonOf(basis) };
      });
    },
    weightedWords: (request) => weightedWords(corpus, { title: '', prose: request, pasted: '' }),
    mayHold(name) {
      const words = plainWordsOf(name);
      const terms = (words.length > 1 ? pairsOf(words) : words).map(wordTerm);
      const [first = [], ...others] = terms.map((term) => new Set(postingsOf(corpus.files.text, term).documents));
      return [...first].filter((file) => others.every((other) => other.has(file))).map((file) => pathAt(corpus, file));
    },
    familiarity: (word) => familiarityOf(corpus, word),
    precedentsFor: (request, limit) => rankPrecedents(corpus, request, limit),
  };
}
