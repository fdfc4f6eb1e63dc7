import { sumOf } from "../common/collections.js";
import { isSweep, recencyOf } from "../discovery/shares.js";
import { subjectWords } from "../evidence/intent.js";
import { isRelease } from "../evidence/words.js";
const addRows = (rows) => Array.from(rows[0] ?? [], (_, i) => sumOf(rows, (row) => row[i] ?? 0));
function rowOf(tables, key, width) {
  return addRows(
    tables.flatMap(({ rows, weights }) => {
      const at = rows.get(key);
      return at === void 0 ? [] : [weights.subarray(at, at + width)];
    })
  );
}
function tableBuilder(width) {
  const rows = /* @__PURE__ */ new Map();
  const weights = [];
  return {
    add(key, nature, weight) {
      let at = rows.get(key);
      if (at === void 0) {
        at = weights.length;
        rows.set(key, at);
        for (let i = 0; i < width; i++) weights.push(0);
      }
      weights[at + nature] = (weights[at + nature] ?? 0) + weight;
    },
    build: () => ({ rows, weights: Float32Array.from(weights) })
  };
}
function tallyHistory(natures, membership, commits) {
  const places = new Map(natures.map(({ id }, i) => [id, i]));
  const nearestTo = (commit) => isSweep(commit) || isRelease(commit.subject) ? void 0 : membership.nearestTo(commit.files.map(({ path }) => path));
  const work = natures.map(() => 0);
  const [words, files] = [tableBuilder(natures.length), tableBuilder(natures.length)];
  for (const [age, commit] of commits.entries()) {
    const nature = places.get(membership.ofCommit(commit) ?? nearestTo(commit) ?? "");
    if (nature === void 0) continue;
    const weight = recencyOf(commit, age, commits.length);
    work[nature] = (work[nature] ?? 0) + weight;
    for (const word of new Set(subjectWords(commit))) words.add(word, nature, weight);
    for (const { path } of commit.files) files.add(path, nature, weight / commit.files.length);
  }
  return { work, words: words.build(), files: files.build() };
}
export {
  addRows,
  rowOf,
  tallyHistory
};
