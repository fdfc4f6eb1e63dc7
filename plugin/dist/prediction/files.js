import { counted, oneLine, shortHash } from "../project/text.js";
import { changesAt, pathAt } from "./corpus.js";
import { shortlistFiles } from "./file-features.js";
import { fileSignals, neighboursIn } from "./file-signals.js";
import { FILE_WEIGHTS } from "./file-weights.js";
import { chancesOf, logOdds } from "./network.js";
import { parseQuery } from "./query.js";
import { at, rounded, sum } from "./scores.js";
import { countIn, postingsOf } from "./term-index.js";
import { traitsOf } from "./traits.js";
const WORDS_CITED = 3;
const SUBJECT_CHARACTERS = 60;
const MOST_NAMESAKES = 2;
const LEAST_LIKENESS = 0.15;
function wordsFound(index, file, query) {
  return [...query.words].filter(([term]) => countIn(index, file, term) > 0).sort(([a], [b]) => postingsOf(index, b).rarity - postingsOf(index, a).rarity).slice(0, WORDS_CITED).map(([, word]) => `"${word}"`).join(", ");
}
function reasonFor(corpus, query, { neighbours }, file) {
  const mention = query.mentions.get(file);
  const [, symbol] = [...query.symbols].find(([term]) => countIn(corpus.files.symbols, file, term) > 0) ?? [];
  const inPath = wordsFound(corpus.files.path, file, query);
  const inText = wordsFound(corpus.files.text, file, query);
  const similar = neighbours.filter(({ change }) => change.files.includes(file));
  const nearest = similar[0]?.change.commit;
  const reasons = [
    mention && `named in the request${mention.line ? `, at line ${mention.line}` : ""}`,
    symbol && `defines ${symbol}`,
    !mention && inPath && `its path has ${inPath}`,
    nearest && `changed in ${counted(similar.length, "commit")} with like words, such as ${shortHash(nearest.hash)} "${oneLine(nearest.subject, SUBJECT_CHARACTERS)}"`,
    inText && `its text has ${inText}`
  ].filter(Boolean);
  const count = changesAt(corpus, file).length;
  return reasons.slice(0, 2).join("; ") || `no word matches, but it changed in ${counted(count, "commit")}`;
}
function rankFiles(corpus, traits, request, limit) {
  const query = parseQuery(corpus, request);
  const signals = fileSignals(corpus, query);
  const shortlist = shortlistFiles(corpus, traits, query, signals);
  const chances = chancesOf(logOdds(FILE_WEIGHTS, shortlist));
  const scores = new Map(shortlist.files.map((file, i) => [file, at(chances, i)]));
  const lead = Math.max(0, ...chances) || 1;
  for (const [file, { among }] of query.mentions) {
    if (among <= MOST_NAMESAKES) scores.set(file, (scores.get(file) ?? 0) + lead * (1 + 1 / among));
  }
  const total = Math.max(1, sum([...scores.values()]));
  return [...scores].sort((a, b) => b[1] - a[1]).slice(0, limit).map(([file, score]) => ({
    path: pathAt(corpus, file),
    score: rounded(score / total),
    reason: reasonFor(corpus, query, signals, file)
  }));
}
function rankPrecedents(corpus, request, limit) {
  const { words, pairs } = parseQuery(corpus, request);
  const { subject: index } = corpus.messages;
  const wholeRequest = sum([...words.keys()].map((term) => postingsOf(index, term).rarity));
  const subjects = /* @__PURE__ */ new Set();
  return neighboursIn(corpus, index, [...words.keys(), ...pairs]).map(({ change: { commit }, similarity }) => ({
    hash: commit.hash,
    subject: commit.subject,
    score: rounded(Math.tanh(similarity / wholeRequest))
  })).filter(({ subject, score }) => score >= LEAST_LIKENESS && !subjects.has(subject) && subjects.add(subject)).slice(0, limit);
}
function predictFiles(corpus) {
  const traits = traitsOf(corpus);
  return {
    filesFor: (request, limit) => rankFiles(corpus, traits, request, limit),
    precedentsFor: (request, limit) => rankPrecedents(corpus, request, limit)
  };
}
export {
  predictFiles
};
