import { wordsOf } from "../evidence/words.js";
function fitClassifier(natures, membership, commits) {
  const counts = natures.map(() => /* @__PURE__ */ new Map());
  const uses = /* @__PURE__ */ new Map();
  for (const commit of commits) {
    const own = counts[natures.findIndex(({ id }) => id === membership.ofCommit(commit))];
    for (const word of own ? new Set(wordsOf(commit.subject)) : []) {
      own?.set(word, (own.get(word) ?? 0) + 1);
      uses.set(word, (uses.get(word) ?? 0) + 1);
    }
  }
  return (request, likelyFiles) => {
    if (uses.size === 0) return [];
    const words = [...new Set(wordsOf(request))];
    const owners = likelyFiles.slice(0, 5).map(({ path }) => membership.nearestTo([path]));
    const votes = natures.map(({ id }, i) => {
      const byWords = words.reduce(
        (total2, word) => total2 + ((counts[i]?.get(word) ?? 0) / ((uses.get(word) ?? 0) + 1)) ** 2,
        0
      );
      return 0.01 + byWords + owners.reduce((total2, owner, rank) => total2 + (owner === id ? 0.4 / (rank + 1) : 0), 0);
    });
    const total = votes.reduce((a, b) => a + b, 0);
    return natures.map(({ id }, i) => ({
      id,
      confidence: (votes[i] ?? 0) / total,
      reason: "past commits with these words and files were of this nature"
    })).sort((a, b) => b.confidence - a.confidence);
  };
}
export {
  fitClassifier
};
