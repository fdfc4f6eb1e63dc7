import { changesAt } from "./corpus.js";
import { add, at, raise, sum, zeroScores } from "./scores.js";
import { extensionOf, folderOf } from "./terms.js";
const PAIR_SIGNALS = [
  "together",
  "confidence",
  "lateConfidence",
  "odds",
  "lateOdds",
  "support",
  "reverse",
  "streak"
];
const STREAK_DECAY = 0.75;
function pairSignals(corpus, given) {
  const scores = zeroScores(PAIR_SIGNALS, corpus.paths.length);
  for (const source of given) {
    const changes = changesAt(corpus, source);
    const activity = at(corpus.activity, source);
    const partners = /* @__PURE__ */ new Map();
    changes.forEach(({ files, weight }, order) => {
      for (const file of files) {
        if (file === source) continue;
        const pair = partners.get(file) ?? { count: 0, weight: 0, streak: 0 };
        partners.set(file, pair);
        pair.count++;
        pair.weight += weight;
        pair.streak += (1 - STREAK_DECAY) * STREAK_DECAY ** order;
        add(scores.together, file, weight / Math.sqrt(files.length - 1) / (activity + 1));
      }
    });
    for (const [file, pair] of partners) {
      raise(scores.confidence, file, pair.count / (changes.length + 1));
      raise(scores.lateConfidence, file, pair.weight / (activity + 0.5));
      raise(scores.odds, file, pair.count / (changes.length - pair.count + 0.7));
      raise(scores.lateOdds, file, pair.weight / (activity - pair.weight + 0.3));
      raise(scores.support, file, pair.count);
      raise(scores.reverse, file, pair.weight / (at(corpus.activity, file) + 0.5));
      raise(scores.streak, file, pair.streak);
    }
  }
  return scores;
}
const kindOf = (path) => `${folderOf(path)}*${extensionOf(path)}`;
function kindConfidenceIn(corpus) {
  const kinds = corpus.paths.map(kindOf);
  const known = /* @__PURE__ */ new Map();
  function partnersOf(kind) {
    const changes = new Set(corpus.changesOf.filter((_, file) => kinds[file] === kind).flat());
    const total = 1 + sum([...changes].map(({ weight }) => weight));
    const shares = /* @__PURE__ */ new Map();
    for (const { files, weight } of changes) {
      if (files.length > 1) for (const file of files) shares.set(file, (shares.get(file) ?? 0) + weight / total);
    }
    known.set(kind, shares);
    return shares;
  }
  return (paths) => {
    const confidence = new Float64Array(corpus.paths.length);
    for (const kind of new Set(paths.map(kindOf))) {
      for (const [file, share] of known.get(kind) ?? partnersOf(kind)) raise(confidence, file, share);
    }
    return confidence;
  };
}
function coChange(corpus, given) {
  const overlaps = /* @__PURE__ */ new Map();
  for (const change of given.flatMap((file) => changesAt(corpus, file))) {
    overlaps.set(change, (overlaps.get(change) ?? 0) + 1);
  }
  const votes = (vote, doubt) => {
    const scores2 = new Float64Array(corpus.paths.length);
    let total = doubt;
    for (const [{ files, weight }, overlap] of overlaps) {
      const amount = (0.05 + weight) * vote(overlap, files.length);
      total += amount;
      if (amount > 0) for (const file of files) add(scores2, file, amount);
    }
    return scores2.map((score) => score / total);
  };
  const jaccard = (overlap, size) => overlap / (given.length + size - overlap);
  const scores = {
    ...pairSignals(corpus, given),
    similarSets: votes((overlap, size) => jaccard(overlap, size) ** 2, 0.1),
    nearestSets: votes((overlap, size) => size > overlap ? jaccard(overlap, size - 1) ** 4 : 0, 0.1),
    completes: votes((overlap) => Number(overlap === given.length), 0.5)
  };
  return { scores, overlaps };
}
export {
  coChange,
  kindConfidenceIn
};
