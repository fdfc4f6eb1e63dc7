import { stemmer } from 'stemmer';

const STOP_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does for from had has have he her his how i
  if in into is it its just me my no nor not of on or our please she should so some than that the their them then there
  these they this those to too us very via was we were what when where which while who why will with would you your`.split(
    /\s+/,
  ),
);

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}ー';
const UNSPACED_START = new RegExp(`^[${UNSPACED}]`, 'u');
/** An acronym with its plural or digits (URLs, S3), or a word in lower case that may have a capital first. */
const ASCII_WORD = /[A-Z]+(?:s(?![a-z])|\d+|(?![a-z]))|[A-Z]?[a-z][a-z\d]*/g;
const TOKEN = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\d])+[+#]{0,2}`, 'gu');
const ASCII_TOKEN = /[A-Za-z\d]+[+#]{0,2}/g;
const NOT_ASCII = /[^\0-\x7f]/;
/** Anything longer is a hash or encoded data. */
const LONGEST_WORD = 32;
const REMEMBERED_STEMS = 200_000;

const stems = new Map<string, string>();

/** The form that a word's inflections share, in lower case. */
export function stem(word: string): string {
  let known = stems.get(word);
  if (known === undefined) {
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    known = stemmer(word);
    stems.set(word, known);
  }
  return known;
}

/** Scripts without spaces are searched by overlapping pairs of characters. */
function bigramsOf(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((second, i) => `${characters[i]}${second}`);
}

/** The runs of letters and digits in `text`, as written: `darkMode`, `404`, `C++`. All splitting of text starts here. */
export const tokensOf = (text: string): string[] =>
  (NOT_ASCII.test(text) ? text.normalize('NFKC').match(TOKEN) : text.match(ASCII_TOKEN)) ?? [];

/** Whether a token is in a script that puts no spaces between words, such as Chinese. */
export const isUnspaced = (token: string): boolean => NOT_ASCII.test(token) && UNSPACED_START.test(token);

/** The words of a token: `darkMode` has two. */
export function splitToken(token: string): string[] {
  if (!NOT_ASCII.test(token)) return token.match(ASCII_WORD) ?? [];
  return isUnspaced(token) ? bigramsOf(token) : token.split(/(?<=\p{Ll})(?=\p{Lu})/u);
}

/** Plain ASCII gives the same words in one pass, which matters when a whole project is indexed. */
const splitWords = (text: string): string[] =>
  NOT_ASCII.test(text) ? tokensOf(text).flatMap(splitToken) : splitToken(text);

/** The words of `text` in order and in lower case, as a person would read them: not stemmed, without stop words. */
export function plainWordsOf(text: string): string[] {
  return splitWords(text.includes('://') ? text.replace(/https?:\/\/\S+/g, ' ') : text)
    .map((word) => word.toLowerCase())
    .filter((word) => (word.length > 1 || isUnspaced(word)) && word.length <= LONGEST_WORD)
    .filter((word) => !STOP_WORDS.has(word));
}

/** Search terms, in order: names split at their capitals, stems, no stop words, and bigrams for Chinese and Japanese. */
export const wordsOf = (text: string): string[] => plainWordsOf(text).map((word) => stem(word));

const EMOJI = /^(?::\w+:|\p{Extended_Pictographic}|\uFE0F|\u200D|\s)+/u;
const PREFIX = /^[\w./*+-]+(?:, ?[\w./*+-]+)*(?:\([^)]*\))?!?(?::(?![:/])|：)\s*/;
const RELEASE_WORDS =
  /^(?:chore\(release\)|release(?:\([^)]*\))?:|(?:release|releasing|bump(?:ed)? version|version bump)\b)/i;
const BARE_VERSION = /^(?:[\w/-]{1,80}[:-]? ?)?v?\d{1,9}\.\d+\.\d\S*$/i;

/** The pattern is slow to compile, and most subjects begin with a letter. */
const withoutEmoji = (subject: string): string => (/^[\w[]/.test(subject) ? subject : subject.replace(EMOJI, ''));

/** A commit's subject as a person would have asked for it: without its emoji or `type(scope):` prefix. */
export const requestOf = (subject: string): string => withoutEmoji(subject).replace(PREFIX, '').trim();

export function isRelease(subject: string): boolean {
  const plain = withoutEmoji(subject);
  return RELEASE_WORDS.test(plain) || BARE_VERSION.test(plain);
}
