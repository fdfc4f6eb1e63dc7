import { stemmer } from "stemmer";
const STOP_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does for from had has have he her his how i
  if in into is it its just me my no nor not of on or our please she should so some than that the their them then there
  these they this those to too us very via was we were what when where which while who why will with would you your`.split(
    /\s+/
  )
);
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}ー";
const UNSPACED_START = new RegExp(`^[${UNSPACED}]`, "u");
const ASCII_WORD = /[A-Z]+(?:s(?![a-z])|\d+|(?![a-z]))|[A-Z]?[a-z][a-z\d]*/g;
const ANY_RUN = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\d])+`, "gu");
const NOT_ASCII = /[^\0-\x7f]/;
const LONGEST_WORD = 32;
const REMEMBERED_STEMS = 2e5;
const stems = /* @__PURE__ */ new Map();
function stem(word) {
  let known = stems.get(word);
  if (known === void 0) {
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    known = stemmer(word);
    stems.set(word, known);
  }
  return known;
}
function bigramsOf(run) {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((second, i) => `${characters[i]}${second}`);
}
function splitWords(text) {
  if (!NOT_ASCII.test(text)) return text.match(ASCII_WORD) ?? [];
  return (text.normalize("NFKC").match(ANY_RUN) ?? []).flatMap((run) => {
    if (!NOT_ASCII.test(run)) return run.match(ASCII_WORD) ?? [];
    return UNSPACED_START.test(run) ? bigramsOf(run) : run.split(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "u"));
  });
}
function plainWordsOf(text) {
  return splitWords(text.includes("://") ? text.replace(/https?:\/\/\S+/g, " ") : text).map((word) => word.toLowerCase()).filter((word) => (word.length > 1 || UNSPACED_START.test(word)) && word.length <= LONGEST_WORD).filter((word) => !STOP_WORDS.has(word));
}
const wordsOf = (text) => plainWordsOf(text).map((word) => stem(word));
const EMOJI = new RegExp("^(?::\\w+:|\\p{Extended_Pictographic}|\\uFE0F|\\u200D|\\s)+", "u");
const PREFIX = /^[\w./*+-]+(?:, ?[\w./*+-]+)*(?:\([^)]*\))?!?(?::(?![:/])|：)\s*/;
const RELEASE_WORDS = /^(?:chore\(release\)|release(?:\([^)]*\))?:|(?:release|releasing|bump(?:ed)? version|version bump)\b)/i;
const BARE_VERSION = /^(?:[\w/-]{1,80}[:-]? ?)?v?\d{1,9}\.\d+\.\d\S*$/i;
const requestOf = (subject) => subject.replace(EMOJI, "").replace(PREFIX, "").trim();
function isRelease(subject) {
  const plain = subject.replace(EMOJI, "");
  return RELEASE_WORDS.test(plain) || BARE_VERSION.test(plain);
}
export {
  isRelease,
  plainWordsOf,
  requestOf,
  stem,
  wordsOf
};
