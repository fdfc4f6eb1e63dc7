const COUNT_BITS = 4;
const TOP_LEVEL = 2 ** COUNT_BITS - 1;
const COUNTS = Array.from({ length: TOP_LEVEL + 1 }, (_, level) => 2 ** (level / 2));
const termOfEntry = (entry) => entry >>> COUNT_BITS;
const countOfEntry = (entry) => COUNTS[entry & TOP_LEVEL] ?? 1;
function termOf(word) {
  let hash = 2166136261;
  for (let i = 0; i < word.length; i++) hash = Math.imul(hash ^ word.charCodeAt(i), 16777619);
  return (hash ^ hash << 15) >>> COUNT_BITS;
}
function bagOf(terms) {
  const sorted = new Uint32Array(terms).sort();
  let size = 0;
  for (let from = 0, to = 1; from < sorted.length; to++) {
    if (sorted[to] === sorted[from]) continue;
    const level = Math.min(TOP_LEVEL, Math.round(2 * Math.log2(to - from)));
    sorted[size++] = (sorted[from] ?? 0) << COUNT_BITS | level;
    from = to;
  }
  return sorted.slice(0, size);
}
function joinBags(bags) {
  const starts = new Uint32Array(bags.length + 1);
  const entries = new Uint32Array(bags.reduce((sum, bag) => sum + bag.length, 0));
  bags.forEach((bag, document) => {
    const start = starts[document] ?? 0;
    entries.set(bag, start);
    starts[document + 1] = start + bag.length;
  });
  return { entries, starts };
}
const documentCount = ({ starts }) => starts.length - 1;
const bagAt = ({ entries, starts }, document) => entries.subarray(starts[document], starts[document + 1]);
function countIn({ entries, starts }, document, term) {
  let low = starts[document] ?? 0;
  let high = starts[document + 1] ?? 0;
  while (low < high) {
    const middle = low + high >>> 1;
    const entry = entries[middle] ?? 0;
    const found = entry >>> COUNT_BITS;
    if (found === term) return countOfEntry(entry);
    if (found < term) low = middle + 1;
    else high = middle;
  }
  return 0;
}
const rarityOf = (holders, all) => Math.log(1 + (all - holders + 0.5) / (holders + 0.5));
const remembered = /* @__PURE__ */ new WeakMap();
function postingsOf(index, term) {
  const known = remembered.get(index) ?? /* @__PURE__ */ new Map();
  remembered.set(index, known);
  const found = known.get(term);
  if (found) return found;
  const all = documentCount(index);
  const postings = { documents: [], counts: [], rarity: 0 };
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
const saturate = (count, relativeLength) => count * (SATURATION + 1) / (count + SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * relativeLength));
function search(index, terms) {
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
export {
  bagAt,
  bagOf,
  countIn,
  countOfEntry,
  documentCount,
  joinBags,
  postingsOf,
  rarityOf,
  saturate,
  search,
  termOf,
  termOfEntry
};
