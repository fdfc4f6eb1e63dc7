import { compareText } from "../project/text.js";
import { keyOf } from "./phrases.js";
import { addTo } from "./shares.js";
const MOST_SIGNALS = 6;
const MOST_SUGGESTED = 3;
const PRECISION = 0.6;
const SUGGESTED_PRECISION = 0.4;
const FEWEST_USES = 3;
const contains = (phrase, part) => ` ${phrase} `.includes(` ${part} `);
function signalsOf(members, book, suggested, taken) {
  const counts = /* @__PURE__ */ new Map();
  const weights = /* @__PURE__ */ new Map();
  for (const sample of members) {
    for (const key of book.keysOf(sample)) {
      addTo(counts, key, 1);
      addTo(weights, key, sample.weight);
    }
  }
  const precisionOf = (key) => (counts.get(key) ?? 0) / book.usesOf(key);
  const plausible = suggested.map((text) => ({ text, key: keyOf(text) })).filter(
    ({ key }) => key && !taken.has(key) && (book.usesOf(key) <= FEWEST_USES || precisionOf(key) >= SUGGESTED_PRECISION)
  );
  const mined = [...counts].filter(([key, count]) => count >= FEWEST_USES && count / (book.usesOf(key) + 1) >= PRECISION).map(([key]) => ({
    key,
    text: book.spellingOf(key) ?? key,
    value: (weights.get(key) ?? 0) * precisionOf(key) ** 2 * (key.includes(" ") ? 1.3 : 1)
  })).sort((a, b) => b.value - a.value || compareText(a.key, b.key));
  const chosen = /* @__PURE__ */ new Map();
  const [first, rest] = [plausible.slice(0, MOST_SUGGESTED), plausible.slice(MOST_SUGGESTED)];
  for (const { key, text } of [...first, ...mined, ...rest]) {
    if (chosen.size === MOST_SIGNALS) break;
    if (!taken.has(key) && ![...chosen.keys()].some((other) => contains(key, other) || contains(other, key)))
      chosen.set(key, text);
  }
  return [...chosen.values()];
}
export {
  signalsOf
};
