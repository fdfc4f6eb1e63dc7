import type { Basis } from './basis.js';
import { changesAt, type SearchableCorpus } from './corpus.js';
import type { Neighbour } from './file-signals.js';
import { locate, passageFinder, type SourceText } from './passages.js';
import type { Query } from './query.js';
import { quotedPhrases, type Report, weightedWords } from './report.js';
import { countIn, documentCount, postingsOf, type TermIndex } from './term-index.js';
import { definitionTerm } from './terms.js';

const WORDS_CITED = 3;
/** A word that more files have, such as the project's name, is no reason to choose one. */
const COMMON_WORD = { files: 20, share: 0.4 };
const FEW_PHRASES = 3;
/** A name that more files define, such as `run`, does not say which is meant. */
const MOST_DEFINERS = 3;

function wordsFound(index: TermIndex, file: number, query: Query): string[] {
  const common = Math.max(COMMON_WORD.files, COMMON_WORD.share * documentCount(index));
  return [...query.words]
    .filter(([term]) => countIn(index, file, term) > 0 && postingsOf(index, term).documents.length <= common)
    .sort(([a], [b]) => postingsOf(index, b).rarity - postingsOf(index, a).rarity)
    .slice(0, WORDS_CITED)
    .map(([, word]) => word);
}

/** Why a file is likely, as far as the indexes tell. `symbols` are the names of code in the request, weightiest first. */
export function basisOf(
  corpus: SearchableCorpus,
  query: Query,
  symbols: string[],
  neighbours: Neighbour[],
  file: number,
): Basis[] {
  const { files } = corpus;
  const mention = query.mentions.get(file);
  const symbol = symbols.find(
    (name) =>
      countIn(files.symbols, file, definitionTerm(name)) > 0 &&
      postingsOf(files.symbols, definitionTerm(name)).documents.length <= MOST_DEFINERS,
  );
  const [inPath, inText] = [wordsFound(files.path, file, query), wordsFound(files.text, file, query)];
  const similar = neighbours.filter(({ change }) => change.files.includes(file));
  const nearest = similar[0]?.change.commit;
  const basis: Basis[] = [];
  if (mention) basis.push({ kind: mention.depth === undefined ? 'named' : 'traceback', line: mention.line });
  if (symbol) basis.push({ kind: 'defines', symbol });
  if (!mention && inPath.length > 0) basis.push({ kind: 'path', words: inPath });
  if (nearest) basis.push({ kind: 'precedent', commits: similar.length, hash: nearest.hash, subject: nearest.subject });
  if (inText.length > 0) basis.push({ kind: 'text', words: inText });
  return basis.length > 0 ? basis : [{ kind: 'activity', commits: changesAt(corpus, file).length }];
}

/** Adds to a file's basis what only its text tells: the lines that match, and any message that the request quotes. */
export function lineFinder(corpus: SearchableCorpus, report: Report): (basis: Basis[], source: SourceText) => Basis[] {
  const words = weightedWords(corpus, report);
  const findPassage = passageFinder(words);
  const phrases = quotedPhrases(report);
  return (known, source) => {
    const { text, definitions } = source;
    const basis = known.map((one): Basis => {
      if (one.kind === 'defines') {
        const found =
          definitions.find(({ name }) => name === one.symbol) ??
          definitions.find(({ name }) => definitionTerm(name) === definitionTerm(one.symbol));
        return found ? { ...one, line: locate(source, found.offset).line } : one;
      }
      const passage = one.kind === 'text' ? findPassage(source) : undefined;
      if (passage)
        return { kind: 'text', words: passage.words.slice(0, WORDS_CITED), ...locate(source, passage.offset) };
      if (one.line === undefined) return one;
      const lines = text.split('\n');
      // A stack trace may come from another version, whose file was longer.
      return one.line > lines.length
        ? { ...one, line: undefined }
        : { ...one, ...locate(source, lines.slice(0, one.line).join('\n').length) };
    });
    const [held, ...others] = phrases.filter((phrase) => text.includes(phrase)).sort((a, b) => b.length - a.length);
    // One run of words out of many may be chance.
    if (held === undefined || (others.length === 0 && phrases.length > FEW_PHRASES)) return basis;
    const place = basis.filter(({ kind }) => kind === 'named' || kind === 'traceback' || kind === 'defines').length;
    return basis.toSpliced(place, 0, { kind: 'quoted', text: held, ...locate(source, text.indexOf(held)) });
  };
}
