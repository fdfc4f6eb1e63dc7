import { addToTotal } from "../common/collections.js";
import { wordsOf } from "../evidence/words.js";
import { compareText } from "../project/text.js";
import { keyOf } from "./phrases.js";
const MOST_SIGNALS = 7;
const MOST_EXTENSION_SIGNALS = 12;
const LEADING_SUGGESTIONS = 4;
const FEWEST_USES = 3;
const FEWEST_WEEKS = 4;
const WEEK_SECONDS = 7 * 86400;
const RARE = 0.05;
const RARE_WORD = 0.2;
const PRECISION = { suggested: 0.25, name: 0.5, word: 0.7 };
const NAME_BONUS = 2;
const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}]/u;
function usagesIn(members, book) {
  const usages = /* @__PURE__ */ new Map();
  for (const sample of members) {
    const week = Math.floor(sample.commit.time / WEEK_SECONDS);
    for (const key of book.keysOf(sample)) {
      const usage = usages.get(key) ?? { count: 0, weeks: /* @__PURE__ */ new Set(), weight: 0 };
      usages.set(key, usage);
      usage.count++;
      if (!usage.weeks.has(week)) usage.weight += sample.weight;
      usage.weeks.add(week);
    }
  }
  return usages;
}
function minePhrases(members, book) {
  const usages = usagesIn(members, book);
  const pathWords = new Set(
    [...new Set(members.flatMap(({ files }) => files.map(({ path }) => path)))].flatMap(wordsOf)
  );
  const allWeeks = new Set(members.map(({ commit }) => Math.floor(commit.time / WEEK_SECONDS))).size;
  const commonest = [...usages.values()].reduce((most, { weight }) => Math.max(most, weight), 0);
  return [...usages].filter(
    ([, { count, weeks, weight }]) => count >= FEWEST_USES && weeks.size >= Math.min(FEWEST_WEEKS, allWeeks / 3) && weight >= commonest * RARE
  ).flatMap(([key, { count, weight }]) => {
    const text = book.spellingOf(key) ?? key;
    const isName = new RegExp("\\p{Lu}", "u").test(text) || NOT_LATIN.test(text) || key.split(" ").every((word) => pathWords.has(word));
    const precision = count / (book.usesOf(key) + 1);
    const value = weight * precision ** 2 * (isName ? NAME_BONUS : 1);
    const telling = isName ? precision >= PRECISION.name : precision >= PRECISION.word && weight >= commonest * RARE_WORD;
    return telling && !/^\w\w$/.test(text) ? [{ text, value }] : [];
  }).sort((a, b) => b.value - a.value || compareText(a.text, b.text)).map(({ text }) => text);
}
function overlaps(a, b) {
  const [one, other] = [` ${keyOf(a)} `, ` ${keyOf(b)} `];
  return one.includes(other) || other.includes(one) || a.toLowerCase() === b.toLowerCase();
}
function isPlausible(phrase, group, book, groupOf) {
  const uses = book.saying(phrase);
  const counts = /* @__PURE__ */ new Map();
  for (const sample of uses) addToTotal(counts, groupOf.get(sample), 1);
  counts.delete(void 0);
  const own = counts.get(group) ?? 0;
  if (uses.length < FEWEST_USES) return !NOT_LATIN.test(phrase) || own > 0;
  return own >= uses.length * PRECISION.suggested && [...counts].every(([other, count]) => other === group || count < own);
}
function signalsOf(group, { book, groupOf, suggested, taken }) {
  const { seed, members } = group;
  const plausible = suggested.filter((text) => isPlausible(text, group, book, groupOf));
  const limit = seed.extension ? MOST_EXTENSION_SIGNALS : MOST_SIGNALS;
  const ranked = [
    ...plausible.slice(0, LEADING_SUGGESTIONS),
    ...minePhrases(members, book),
    ...plausible.slice(LEADING_SUGGESTIONS)
  ];
  const chosen = [];
  for (const text of ranked) {
    const isFree = keyOf(text) !== "" && !taken.has(keyOf(text)) && !chosen.some((other) => overlaps(text, other));
    if (isFree && chosen.push(text) === limit) break;
  }
  return chosen.length > 0 ? chosen : suggested.filter((text) => !taken.has(keyOf(text))).slice(0, 1);
}
export {
  signalsOf
};
