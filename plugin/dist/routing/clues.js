import { sumOf } from "../common/collections.js";
import { phraseKey } from "../discovery/labels.js";
import { plainWordsOf, stem, wordsOf } from "../evidence/words.js";
import { addRows, rowOf } from "./tallies.js";
const WORD_SMOOTHING = 2;
const FILE_SMOOTHING = 0.5;
const ELSEWHERE = 0.02;
const total = (row) => sumOf(row, (weight) => weight);
function clueReader(natures, membership, tallies) {
  const width = natures.length;
  const work = addRows(tallies.map((part) => part.work));
  const [byWord, byFile] = [tallies.map(({ words }) => words), tallies.map(({ files }) => files)];
  const usual = work.map((weight) => (weight + 1) / (total(work) + width));
  const descriptions = natures.map(({ name, definition }) => new Set(wordsOf(`${name} ${definition}`)));
  const signals = natures.map(
    (nature) => nature.signals.map((text) => ({ text, key: phraseKey(text) })).filter(({ key }) => key.trim())
  );
  const sharesOfFile = (path) => {
    const matches = membership.ofPaths([path]);
    const all = sumOf(matches, ({ confidence }) => confidence) || 1;
    const past = rowOf(byFile, path, width);
    return natures.map(({ id }, i) => {
      const claimed = (matches.find((match) => match.id === id)?.confidence ?? 0) / all;
      return ((past[i] ?? 0) + FILE_SMOOTHING * claimed) / (total(past) + FILE_SMOOTHING);
    });
  };
  return (request, likelyFiles) => {
    const typed = new Map(plainWordsOf(request).map((text) => [stem(text), text]));
    const known = [...typed].flatMap(([word, text]) => {
      const row = rowOf(byWord, word, width);
      return row.length > 0 ? [{ text, row, uses: total(row) }] : [];
    });
    const files = likelyFiles.map(({ path, score }) => ({ path, score, shares: sharesOfFile(path) }));
    const chances = Math.max(
      1,
      sumOf(files, ({ score }) => score)
    );
    const phrases = phraseKey(request);
    return natures.map((_, i) => {
      const prior = usual[i] ?? 1;
      const words = known.map(({ text, row, uses }) => {
        const lift = Math.log(((row[i] ?? 0) + WORD_SMOOTHING * prior) / (uses + WORD_SMOOTHING) / prior);
        return { text, share: (row[i] ?? 0) / uses, lift };
      });
      const votes = files.map(({ path, score, shares }) => ({ path, weight: score / chances * (shares[i] ?? 0) }));
      const signal = signals[i]?.find(({ key }) => phrases.includes(key))?.text;
      const described = [...descriptions[i] ?? []].filter((word2) => typed.has(word2));
      const clues = {
        usual: Math.log(prior),
        // Words that come together repeat each other, so a long request is not that much surer than a short one.
        words: sumOf(words, ({ lift }) => lift) / Math.sqrt(Math.max(1, words.length)),
        files: Math.log(ELSEWHERE + sumOf(votes, ({ weight }) => weight)),
        signal: Number(signal !== void 0),
        described: Math.sqrt(
          sumOf(described, (word2) => 1 / descriptions.filter((other) => other.has(word2)).length ** 2)
        )
      };
      const [word] = words.sort((a, b) => b.lift - a.lift);
      const [file] = votes.sort((a, b) => b.weight - a.weight);
      return { clues, signal, word, file };
    });
  };
}
export {
  clueReader
};
