import { wordsOf } from "../evidence/words.js";
import { changesAt, pathAt } from "../prediction/corpus.js";
import { add, at, best, blend, raise } from "../prediction/scores.js";
import { bagOf, joinBags, search, termOf } from "../prediction/term-index.js";
const ANSWERS = 10;
const COMMITS_CONSULTED = 20;
const RULE = { leastCount: 3, leastConfidence: 0.9 };
const termsOf = (text) => wordsOf(text).map(termOf);
const indexOf = (texts) => joinBags(texts.map((text) => bagOf(termsOf(text))));
const lookUp = (index, request) => search(index, [...new Set(termsOf(request))]);
function fitBaselines(corpus) {
  const { paths, changes, activity } = corpus;
  const byPath = indexOf(paths);
  const bySubject = indexOf(changes.map(({ commit }) => commit.subject));
  const mostChanged = best(
    Float64Array.from(corpus.changesOf, ({ length }) => length),
    10 * ANSWERS
  );
  const ranked = (files, given = []) => [.../* @__PURE__ */ new Set([...files, ...mostChanged])].map((file) => pathAt(corpus, file)).filter((path) => !given.includes(path));
  function commitSearch(request) {
    const likeness = lookUp(bySubject, request).map((score, age) => score * (1 + (changes[age]?.weight ?? 0)));
    const votes = new Float64Array(paths.length);
    for (const age of best(likeness, COMMITS_CONSULTED)) {
      const files = changes[age]?.files ?? [];
      for (const file of files) add(votes, file, at(likeness, age) / Math.sqrt(files.length));
    }
    return votes;
  }
  function fusion(request) {
    const signals = [lookUp(byPath, request), commitSearch(request), activity.map(Math.sqrt)];
    return blend(
      paths.length,
      signals.map((signal) => [signal, 1])
    );
  }
  function coChanged(given) {
    const [decayedSum, confidence] = [new Float64Array(paths.length), new Float64Array(paths.length)];
    const sources = given.flatMap((path) => corpus.positions.get(path) ?? []);
    for (const source of sources) {
      const counts = /* @__PURE__ */ new Map();
      for (const { files, weight } of changesAt(corpus, source)) {
        for (const file of files.filter((other) => !sources.includes(other))) {
          counts.set(file, (counts.get(file) ?? 0) + 1);
          add(decayedSum, file, weight / Math.sqrt(files.length - 1) / (at(activity, source) + 1));
        }
      }
      for (const [file, count] of counts) {
        if (count >= RULE.leastCount) raise(confidence, file, count / changesAt(corpus, source).length);
      }
    }
    return { decayedSum, confidence };
  }
  return {
    files: {
      "most changed": () => ranked([]),
      "commit search": (request) => ranked(best(commitSearch(request), ANSWERS)),
      fusion: (request) => ranked(best(fusion(request), ANSWERS))
    },
    companions: {
      "most changed": (given) => ranked([], given),
      "decayed sum": (given) => ranked(best(coChanged(given).decayedSum, ANSWERS), given)
    },
    warnings: {
      "confidence 0.9": (given) => {
        const { confidence } = coChanged(given);
        return paths.filter((_, file) => at(confidence, file) >= RULE.leastConfidence);
      }
    }
  };
}
export {
  fitBaselines
};
