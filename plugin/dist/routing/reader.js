import { isNamed } from "./hints.js";
import { lengthOf } from "./signals.js";
import { specificWords } from "./vocabulary.js";
const FILES_WEIGHED = 12;
const WORDS_WEIGHED = 50;
const SURE = { confidence: 0.4, lead: 1.5 };
const FOREIGN_SHARE = 1 / 3;
function without(natures, excluded) {
  const lost = natures.reduce((total, { id, confidence }) => total + (excluded.includes(id) ? confidence : 0), 0);
  return natures.filter(({ id }) => !excluded.includes(id)).map((match) => ({ ...match, confidence: match.confidence / (1 - lost || 1) }));
}
function fitOf({ natures, signals, described }, text, namesFile, knows) {
  const [best, second] = natures;
  const words = specificWords(text);
  const names = specificWords(text.match(new RegExp("(?<=\\w )\\p{Lu}\\w+", "gu"))?.join(" ") ?? "");
  if (words.length === 0 && !signals.some((signal) => lengthOf(signal) > 1)) return "vague";
  if (!best) return "foreign";
  const weighed = words.slice(0, WORDS_WEIGHED);
  const known = described || namesFile ? weighed : weighed.filter(knows);
  if (known.length <= FOREIGN_SHARE * weighed.length && weighed.length > 0) {
    return weighed.every((word) => known.includes(word) || names.includes(word)) ? "unsure" : "foreign";
  }
  return best.confidence >= SURE.confidence && best.confidence >= SURE.lead * (second?.confidence ?? 0) ? "sure" : "unsure";
}
function readAsk({ rank, predictor, knows, fieldGuides }, ask, excluded, limit) {
  const whole = ask.background ? `${ask.text}
${ask.background}` : ask.text;
  const barred = new Set(excluded.files);
  const files = predictor.filesFor(whole, Math.max(limit, FILES_WEIGHED) + barred.size).filter((file) => !barred.has(file.path) && (isNamed(file) || !fieldGuides.includes(file.path)));
  const all = rank(ask, files.slice(0, FILES_WEIGHED));
  const ranking = { ...all, natures: without(all.natures, excluded.natures) };
  const named = files.filter(isNamed);
  const placeless = ranking.natures.length === 0 && named.length > 0 ? whole.split(/\s+/).filter((word) => !/\w\.\w/.test(word)).join(" ") : whole;
  return { ...ranking, files, fit: fitOf(ranking, placeless, named.length > 0, knows) };
}
export {
  readAsk
};
