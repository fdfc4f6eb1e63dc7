import { add, type Scores } from './scores.js';
import { type Bag, bagAt, countOfEntry, documentCount, rarityOf, type TermIndex, termOfEntry } from './term-index.js';

/** Terms share this many counters, which is far quicker than a map and nearly as exact. */
const SLOTS = 2 ** 20;
const slotOf = (entry: number): number => termOfEntry(entry) & (SLOTS - 1);

/** Gives the TF-IDF cosine between any bag and every document of the index. */
export function cosineIn(index: TermIndex): (bag: Bag) => Scores {
  const { entries, starts } = index;
  const size = documentCount(index);
  const holders = new Uint32Array(SLOTS);
  for (let i = 0; i < entries.length; i++) {
    const slot = slotOf(entries[i] ?? 0);
    holders[slot] = (holders[slot] ?? 0) + 1;
  }
  const rarities = Float64Array.from({ length: size + 1 }, (_, count) => rarityOf(count, size));
  const weightOf = (entry: number): number =>
    (rarities[holders[slotOf(entry)] ?? 0] ?? 0) * Math.sqrt(countOfEntry(entry));

  function normOf(bag: Bag): number {
    let squares = 0;
    for (let i = 0; i < bag.length; i++) squares += weightOf(bag[i] ?? 0) ** 2;
    return Math.sqrt(squares) || 1;
  }
  const norms = Float64Array.from({ length: size }, (_, document) => normOf(bagAt(index, document)));
  const wanted = new Float32Array(SLOTS);

  return (bag) => {
    const norm = normOf(bag);
    for (const entry of bag) wanted[slotOf(entry)] = weightOf(entry) / norm;
    const cosines = new Float64Array(size);
    for (let document = 0; document < size; document++) {
      for (let i = starts[document] ?? 0, end = starts[document + 1] ?? 0; i < end; i++) {
        const entry = entries[i] ?? 0;
        const weight = wanted[slotOf(entry)];
        if (weight) add(cosines, document, (weight * weightOf(entry)) / (norms[document] ?? 1));
      }
    }
    for (const entry of bag) wanted[slotOf(entry)] = 0;
    return cosines;
  };
}
