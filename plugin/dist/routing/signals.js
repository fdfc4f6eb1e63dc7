import { stem } from "../evidence/words.js";
import { isOrderVerb, withoutLeadIn } from "./clauses.js";
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}";
const TOKEN = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+[+#]{0,2}`, "gu");
const UNSPACED_TOKEN = new RegExp(`^[${UNSPACED}]$`, "u");
const ARTICLES = /* @__PURE__ */ new Set(["a", "an", "the", "my", "our", "that", "this", "these", "those", "some"]);
const SLACK = 3;
const MAKING = ["add", "create", "introduce"].map((verb) => stem(verb));
const termOf = (word) => /^(\w{4,}ive)(s|ly|ness)?$/.exec(word)?.[1] ?? stem(word);
function termsOf(text) {
  const tokens = text.normalize("NFKC").toLowerCase().replace(/['’]/g, "").match(TOKEN) ?? [];
  return tokens.filter((token) => !ARTICLES.has(token)).map(termOf);
}
const lengthOf = ({ terms }) => Math.max(1, Math.floor(terms.reduce((sum, term) => sum + (UNSPACED_TOKEN.test(term) ? 0.5 : 1), 0)));
function signalsOf({ natures, decisionTree }) {
  const keyOf = (text) => termsOf(text).join(" ");
  const own = new Map(natures.map(({ id, signals }) => [id, new Set(signals.map(keyOf))]));
  const entries = [
    ...decisionTree.flatMap(({ nature, terms }) => terms.map((text) => ({ nature, text }))),
    ...natures.flatMap(({ id, signals }) => signals.map((text) => ({ nature: id, text })))
  ].filter(({ nature, text }) => own.has(nature) && keyOf(text));
  const claims = /* @__PURE__ */ new Map();
  for (const { nature, text } of entries) {
    const key = keyOf(text);
    const rivals = claims.get(key) ?? [];
    const signal = { nature, text, terms: key.split(" "), ruling: !own.get(nature)?.has(key) };
    if (rivals.some((rival) => rival.ruling || rival.nature === nature)) continue;
    claims.set(key, signal.ruling ? [signal] : [...rivals, signal]);
  }
  return [...claims.values()].flat();
}
const startOf = (terms, words) => words.findIndex((_, start) => terms.every((term, i) => words[start + i] === term));
function standTogether(terms, words) {
  if (terms.some((term) => UNSPACED_TOKEN.test(term))) return false;
  return words.some((first, start) => {
    const near = terms.includes(first) ? words.slice(start, start + terms.length + SLACK) : [];
    return terms.every((term) => near.includes(term));
  });
}
function matchSignals(signals, text) {
  const whole = termsOf(text);
  const split = termsOf(text.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "gu"), " "));
  const opening = whole.length - termsOf(withoutLeadIn(text)).length;
  const isVerbAt = (start, { terms }) => start === opening || ["it", "them"].includes(whole[start + terms.length] ?? "");
  const implied = whole.map((word) => MAKING.includes(word) ? "new" : word);
  const closenessOf = ({ terms }) => {
    if (startOf(terms, whole) >= 0 || startOf(terms, split) >= 0) return "exact";
    if (standTogether(terms, whole)) return "near";
    return terms.length > 1 && standTogether(terms, implied) ? "implied" : void 0;
  };
  const matches = signals.flatMap((signal) => {
    const closeness = closenessOf(signal);
    if (!closeness) return [];
    const start = startOf(signal.terms, whole);
    return [{ ...signal, closeness, leads: start >= 0 && isOrderVerb(signal.text) && isVerbAt(start, signal) }];
  });
  const holds = (longer, { terms }) => longer.closeness === "exact" && longer.terms.length > terms.length && startOf(terms, longer.terms) >= 0;
  return matches.filter((match) => !matches.some((other) => holds(other, match)));
}
export {
  lengthOf,
  matchSignals,
  signalsOf,
  termOf,
  termsOf
};
