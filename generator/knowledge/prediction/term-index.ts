/**
 * A document's terms, sorted. An entry holds a term's 28-bit hash above a 4-bit logarithm of its count, so an index
 * is two typed arrays that load at once, and one document can be replaced without a look at the others.
 */
export type Bag = Uint32Array;

export interface TermIndex {
  entries: Uint32Array;
  /** Where each document's bag starts, and last where the final one ends. */
  starts: Uint32Array;
}

export interface Postings {
  documents: number[];
  counts: number[];
  /** The inverse document frequency. */
  rarity: number;
}

const COUNT_BITS = 4;
const TOP_LEVEL = 2 ** COUNT_BITS - 1;
const COUNTS = Array.from({ length: TOP_LEVEL + 1 }, (_, level) => 2 ** (level / 2));

export const termOfEntry = (entry: number): number => entry >>> COUNT_BITS;
export const countOfEntry = (entry: number): number => COUNTS[entry & TOP_LEVEL] ?? 1;

/** FNV-1a, folded to 28 bits. */
export function termOf(word: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < word.length; i++) hash = Math.imul(hash ^ word.charCodeAt(i), 0x01000193);
  return (hash ^ (hash << 15)) >>> COUNT_BITS;
}

export function bagOf(terms: number[]): Bag {
  const sorted = new Uint32Array(terms).sort();
  let size = 0;
  for (let from = 0, to = 1; from < sorted.length; to++) {
    if (sorted[to] === sorted[from]) continue;
    const level = Math.min(TOP_LEVEL, Math.round(2 * Math.log2(to - from)));
    sorted[size++] = ((sorted[from] ?? 0) << COUNT_BITS) | level;
    from = to;
  }
  return sorted.slice(0, size);
}

export function joinBags(bags: Bag[]): TermIndex {
  const starts = new Uint32Array(bags.length + 1);
  const entries = new Uint32Array(bags.reduce((sum, bag) => sum + bag.length, 0));
  bags.forEach((bag, document) => {
    const start = starts[document] ?? 0;
    entries.set(bag, start);
    starts[document + 1] = start + bag.length;
  });
  return { entries, starts };
}

export const documentCount = ({ starts }: TermIndex): number => starts.length - 1;

export const bagAt = ({ entries, starts }: TermIndex, document: number): Bag =>
  entries.subarray(starts[document], starts[document + 1]);

/** Zero when the document lacks the term. */
export function countIn({ entries, starts }: TermIndex, document: number, term: number): number {
  let low = starts[document] ?? 0;
  let high = starts[document + 1] ?? 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const entry = entries[middle] ?? 0;
    const found = entry >>> COUNT_BITS;
    if (found === term) return countOfEntry(entry);
    if (found < term) low = middle + 1;
    else high = middle;
  }
  return 0;
}

export const rarityOf = (holders: number, all: number): number => Math.log(1 + (all - holders + 0.5) / (holders + 0.5));

const remembered = new WeakMap<TermIndex, Map<number, Postings>>();

export function postingsOf(index: TermIndex, term: number): Postings {
  const known = remembered.get(index) ?? new Map<number, Postings>();
  remembered.set(index, known);
  const found = known.get(term);
  if (found) return found;
  const all = documentCount(index);
  const postings: Postings = { documents: [], counts: [], rarity: 0 };
  for (let document = 0; document < all; document++) {
    const count = countIn(index, document, term);
    if (count === 0) continue;
    postings.documents.push(document);
    postings.counts.push(count);
  }
  postings.rarity = rarityOf(postings.documents.length, all);
  known.set(term, postings);
  return postings;
}

const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** BM25's weight for a term that occurs `count` times in a document of this length, relative to the average. */
export const saturate = (count: number, relativeLength: number): number =>
  (count * (SATURATION + 1)) / (count + SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * relativeLength));

/** The BM25 score of every document. */
export function search(index: TermIndex, terms: number[]): Float64Array {
  const { entries, starts } = index;
  const scores = new Float64Array(documentCount(index));
  const averageLength = entries.length / scores.length;
  for (const term of terms) {
    const { documents, counts, rarity } = postingsOf(index, term);
    documents.forEach((document, i) => {
      const length = (starts[document + 1] ?? 0) - (starts[document] ?? 0);
      scores[document] = (scores[document] ?? 0) + rarity * saturate(counts[i] ?? 0, length / averageLength);
    });
  }
  return scores;
}
