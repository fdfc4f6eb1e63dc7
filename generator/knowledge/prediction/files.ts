import { type Basis, describeBasis } from './basis.js';
import { changesAt, pathAt, type SearchableCorpus } from './corpus.js';
import { shortlistFiles } from './file-features.js';
import { type FileSignals, fileSignals, neighboursIn } from './file-signals.js';
import { FILE_WEIGHTS } from './file-weights.js';
import { chancesOf, type Features, logOdds } from './network.js';
import { parseQuery, type Query } from './query.js';
import { at, rounded, sum } from './scores.js';
import { countIn, postingsOf, type TermIndex } from './term-index.js';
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

export interface RankedPrecedent {
  hash: string;
  subject: string;
  /** From 0 to 1: how much of the request its message shares. */
  score: number;
}

export interface FilePredictor {
  filesFor(request: string, limit: number): LikelyFile[];
  precedentsFor(request: string, limit: number): RankedPrecedent[];
}

const WORDS_CITED = 3;
/** A name that fits more files than this, such as `index.ts`, is only a hint. */
const MOST_NAMESAKES = 2;
const LEAST_LIKENESS = 0.15;

function wordsFound(index: TermIndex, file: number, query: Query): string[] {
  return [...query.words]
    .filter(([term]) => countIn(index, file, term) > 0)
    .sort(([a], [b]) => postingsOf(index, b).rarity - postingsOf(index, a).rarity)
    .slice(0, WORDS_CITED)
    .map(([, word]) => word);
}

function basisOf(corpus: SearchableCorpus, query: Query, { neighbours }: FileSignals, file: number): Basis[] {
  const mention = query.mentions.get(file);
  const [, symbol] = [...query.symbols].find(([term]) => countIn(corpus.files.symbols, file, term) > 0) ?? [];
  const inPath = wordsFound(corpus.files.path, file, query);
  const inText = wordsFound(corpus.files.text, file, query);
  const similar = neighbours.filter(({ change }) => change.files.includes(file));
  const nearest = similar[0]?.change.commit;
  const basis: Basis[] = [];
  if (mention) basis.push({ kind: mention.line ? 'traceback' : 'named', line: mention.line });
  if (symbol) basis.push({ kind: 'defines', symbol });
  if (!mention && inPath.length > 0) basis.push({ kind: 'path', words: inPath });
  if (nearest) basis.push({ kind: 'precedent', commits: similar.length, hash: nearest.hash, subject: nearest.subject });
  if (inText.length > 0) basis.push({ kind: 'text', words: inText });
  return basis.length > 0 ? basis : [{ kind: 'activity', commits: changesAt(corpus, file).length }];
}

function rankFiles(corpus: SearchableCorpus, traits: Features, request: string, limit: number): LikelyFile[] {
  const query = parseQuery(corpus, request);
  const signals = fileSignals(corpus, query);
  const shortlist = shortlistFiles(corpus, traits, query, signals);
  const chances = chancesOf(logOdds(FILE_WEIGHTS, shortlist));
  const scores = new Map(shortlist.files.map((file, i) => [file, at(chances, i)]));
  // Whatever the ranker thinks, a file that the request names comes first.
  const lead = Math.max(0, ...chances) || 1;
  for (const [file, { among }] of query.mentions) {
    if (among <= MOST_NAMESAKES) scores.set(file, (scores.get(file) ?? 0) + lead * (1 + 1 / among));
  }
  const total = Math.max(1, sum([...scores.values()]));
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, limit)
    .map(([file, score]) => {
      const basis = basisOf(corpus, query, signals, file);
      const reason = basis.slice(0, 2).map(describeBasis).join('; ');
      return { path: pathAt(corpus, file), score: rounded(score / total), reason, basis };
    });
}

function rankPrecedents(corpus: SearchableCorpus, request: string, limit: number): RankedPrecedent[] {
  const { words, pairs } = parseQuery(corpus, request);
  const { subject: index } = corpus.messages;
  const wholeRequest = sum([...words.keys()].map((term) => postingsOf(index, term).rarity));
  const subjects = new Set<string>();
  return neighboursIn(corpus, index, [...words.keys(), ...pairs])
    .map(({ change: { commit }, similarity }) => ({
      hash: commit.hash,
      subject: commit.subject,
      score: rounded(Math.tanh(similarity / wholeRequest)),
    }))
    .filter(({ subject, score }) => score >= LEAST_LIKENESS && !subjects.has(subject) && subjects.add(subject))
    .slice(0, limit);
}

export function predictFiles(corpus: SearchableCorpus): FilePredictor {
  const traits = traitsOf(corpus);
  return {
    filesFor: (request, limit) => rankFiles(corpus, traits, request, limit),
    precedentsFor: (request, limit) => rankPrecedents(corpus, request, limit),
  };
}
