import { isBookkeeping, roleOf } from "../evidence/roles.js";
import { plainWordsOf } from "../evidence/words.js";
import { changesAt, pathAt } from "./corpus.js";
import { add, at, best, blend, highest, relative } from "./scores.js";
import { bagAt, termOfEntry } from "./term-index.js";
import { extensionOf, folderOf, titleOf } from "./terms.js";
const SHORTLIST = 100;
const SEEDS = 6;
function spreadFrom(corpus, fit) {
  const spread = new Float64Array(fit.length);
  const share = relative(fit);
  for (const seed of best(fit, SEEDS)) {
    const scale = share(seed) ** 4 / (at(corpus.activity, seed) + 1);
    for (const { files, weight } of changesAt(corpus, seed)) {
      for (const file of files) if (file !== seed) add(spread, file, scale * weight / Math.sqrt(files.length - 1));
    }
  }
  return spread;
}
function bestFellow(files, fitOf, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const file of files) groups.set(keyOf(file), [...groups.get(keyOf(file)) ?? [], file]);
  return (file) => fitOf(groups.get(keyOf(file))?.find((other) => other !== file) ?? -1);
}
function votesByKey(neighbours, keyOf) {
  const votes = /* @__PURE__ */ new Map();
  let total = 1;
  for (const { change, similarity } of neighbours) {
    total += similarity ** 2;
    for (const key of change.files.map(keyOf)) {
      votes.set(key, (votes.get(key) ?? 0) + similarity ** 2 / change.files.length);
    }
  }
  return (file) => (votes.get(keyOf(file)) ?? 0) / total;
}
function trigramShare(title, letters) {
  const name = plainWordsOf(title).join("");
  let found = 0;
  for (let i = 0; i + 3 <= name.length; i++) if (letters.includes(name.slice(i, i + 3))) found++;
  return found / Math.max(2, name.length - 2);
}
function shortlistFiles(corpus, traits, query, signals) {
  const { scores, neighbours } = signals;
  const size = corpus.paths.length;
  const {
    name,
    pointedByPath,
    pointedByText,
    text,
    phrases,
    symbols,
    defines,
    mentioned,
    votes,
    bodyVotes,
    pastWords
  } = scores;
  const activity = corpus.activity.map(Math.sqrt);
  const fit = blend(size, [
    [mentioned, 3],
    ...[pointedByText, text, votes, pastWords, activity].map((signal) => [signal, 1]),
    ...[name, pointedByPath, phrases, symbols, defines, bodyVotes].map((signal) => [signal, 0.5])
  ]);
  const spread = spreadFrom(corpus, fit);
  const listed = best(
    blend(size, [
      [fit, 1],
      [spread, 0.2]
    ]),
    SHORTLIST
  );
  const files = listed.filter((file) => !isBookkeeping(pathAt(corpus, file)));
  const fitShare = relative(fit);
  const topFit = highest(fit);
  const of = (key) => (file) => key(pathAt(corpus, file));
  const terms = /* @__PURE__ */ new Set([...query.words.keys(), ...query.pairs]);
  const features = {
    ...traits,
    wordCount: () => Math.log1p(query.words.size),
    nearestNeighbour: () => Math.log1p(neighbours[0]?.similarity ?? 0),
    topFit: () => topFit,
    fit: fitShare,
    rank: (file) => Math.log1p(files.indexOf(file)),
    spread: (file) => Math.sqrt(at(spread, file)),
    nameCovered: (file) => {
      const bag = bagAt(corpus.files.name, file);
      return bag.filter((entry) => terms.has(termOfEntry(entry))).length / (bag.length || 1);
    },
    nameTrigrams: (file) => trigramShare(titleOf(pathAt(corpus, file)), query.letters),
    namesakeFit: bestFellow(
      files,
      fitShare,
      of((path) => titleOf(path).toLowerCase())
    ),
    folderFit: bestFellow(files, fitShare, of(folderOf)),
    folderVotes: votesByKey(neighbours, of(folderOf)),
    extensionVotes: votesByKey(neighbours, of(extensionOf)),
    roleVotes: votesByKey(neighbours, of(roleOf))
  };
  for (const [signal, values] of Object.entries(scores)) {
    features[signal] = (file) => Math.log1p(at(values, file));
    features[`${signal}Share`] = relative(values);
  }
  return { files, features };
}
export {
  shortlistFiles
};
