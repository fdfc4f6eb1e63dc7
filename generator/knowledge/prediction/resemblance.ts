import { addToTotal } from '../../base/common/collections.js';
import type { Corpus } from './corpus.js';
import { cosineIn } from './cosine.js';
import { add, at, raise, type Scores, zeroScores } from './scores.js';
import { bagAt, countIn, postingsOf } from './term-index.js';
import { fileBags, titleTerm } from './terms.js';

export const TIES = ['namesake', 'likePath', 'likeText', 'namedByGiven', 'namesGiven'] as const;
export type Ties = Record<(typeof TIES)[number], Scores>;

/** Enough for a batch to meet the same files again, and small beside the index. */
const REMEMBERED_SCORES = 4_000_000;

/** Measures how a path resembles every file without using history: by name, by words, and by naming one another. */
export function resemblanceIn(corpus: Corpus): (path: string) => Ties {
  const { files, paths } = corpus;
  const [likePath, likeText] = [cosineIn(files.path), cosineIn(files.text)];
  const titles = paths.map(titleTerm);
  const titleCounts = new Map<number, number>();
  for (const title of titles) addToTotal(titleCounts, title, 1);
  const known = new Map<string, Ties>();

  function tiesOf(path: string): Ties {
    const source = corpus.positions.get(path);
    const title = titleTerm(path);
    const zeros = (): Scores => new Float64Array(paths.length);
    const [namesake, namedByGiven, namesGiven] = [zeros(), zeros(), zeros()];
    titles.forEach((other, file) => {
      const namesakes = titleCounts.get(other) ?? 1;
      if (other === title) namesake[file] = 1 / Math.sqrt(Math.max(1, namesakes - 1));
      if (source === undefined) return;
      namedByGiven[file] =
        (Math.log1p(countIn(files.text, source, other)) * Math.log(bagAt(files.name, file).length + 1)) /
        Math.sqrt(namesakes);
    });
    const { documents, counts } = postingsOf(files.text, title);
    for (const [i, file] of documents.entries())
      namesGiven[file] = Math.log1p(at(counts, i)) / Math.sqrt(documents.length);
    return {
      namesake,
      namedByGiven,
      namesGiven,
      likePath: likePath(fileBags(path, '').path),
      likeText: source === undefined ? zeros() : likeText(bagAt(files.text, source)),
    };
  }

  return (path) => {
    if (known.size * paths.length * TIES.length > REMEMBERED_SCORES) known.clear();
    const ties = known.get(path) ?? tiesOf(path);
    known.set(path, ties);
    return ties;
  };
}

/** For each kind of tie, every file's strongest one to the given files, and the mean. */
export function combineTies(corpus: Corpus, all: Ties[]): { strongest: Ties; mean: Ties } {
  const [strongest, mean] = [zeroScores(TIES, corpus.paths.length), zeroScores(TIES, corpus.paths.length)];
  for (const ties of all) {
    for (const tie of TIES) {
      const [values, top, average] = [ties[tie], strongest[tie], mean[tie]];
      for (let file = 0; file < values.length; file++) {
        raise(top, file, at(values, file));
        add(average, file, at(values, file) / all.length);
      }
    }
  }
  return { strongest, mean };
}
