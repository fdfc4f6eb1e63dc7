import { add, at, type Scores } from './scores.js';
import { bagAt, countOfEntry, documentCount, rarityOf, type TermIndex, termOfEntry } from './term-index.js';

/** Terms share this many counters, which is far quicker than a map and nearly as exact. */
const SLOTS = 2 ** 20;
const slotOf = (entry: number): number => termOfEntry(entry) % SLOTS;

/** Gives the TF-IDF cosine between any bag and every document of the index. */
export function likenessIn(index: TermIndex): (bag: Uint32Array) => Scores {
  const { entries, starts } = index;
  const size = documentCount(index);
  const holders = new Uint32Array(SLOTS);
  for (let i = 0; i < entries.length; i++) holders[slotOf(at(entries, i))] = at(holders, slotOf(at(entries, i))) + 1;
  const rarities = Float64Array.from({ length: size + 1 }, (_, count) => rarityOf(count, size));
  const weightOf = (entry: number): number => at(rarities, at(holders, slotOf(entry))) * Math.sqrt(countOfEntry(entry));
  const normOf = (bag: Uint32Array): number =>
    Math.sqrt(bag.reduce((sum, entry) => sum + weightOf(entry) ** 2, 0)) || 1;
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
        if (weight) add(cosines, document, (weight * weightOf(entry)) / at(norms, document));
      }
    }
    for (const entry of bag) wanted[slotOf(entry)] = 0;
    return cosines;
  };
}
