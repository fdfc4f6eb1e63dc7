import { codeSpan } from './values.js';

const SPAN = '(?<![`\\\\])(`+)(?!`).+?(?<!`)\\1(?!`)';
const CODE_SPAN = new RegExp(SPAN, 'g');
/** A run without spaces. A code span or an HTML tag counts as part of one, whatever spaces it holds. */
const WORD = new RegExp(`(?:${SPAN}|<[A-Za-z][^<>\`\\n]{0,200}>|\\S)+`, 'g');
/** What a renderer would act on: a tag or comment, an entity, a link, a stray backtick, emphasis or a strike-through. */
const MARKUP = /<[A-Za-z/!?]|&#?\w+;|\][([]|`|~~|\*(?<=.\*)|\*.|(?<![\p{L}\p{N}_])_+[^_]|[^_]_+(?![\p{L}\p{N}_])/u;
const HEADING_OR_QUOTE = /^(#{1,6}$|>)/;

/**
 * One line of someone's text, made to render as it was typed: each word that Markdown would act on is put in code
 * marks. Unlike backslashes, these leave the word fit to be copied, and a second call changes nothing.
 */
export function asText(line: string): string {
  return line.replace(WORD, (word, _marks, offset: number) => {
    const prose = word.replace(CODE_SPAN, 'x');
    if (!MARKUP.test(prose) && !(offset === 0 && HEADING_OR_QUOTE.test(prose))) return word;
    const [, core = word, punctuation = ''] = /^([^`]+?)([,.:]?)$/.exec(word) ?? [];
    return codeSpan(core) + punctuation;
  });
}

/** The text with `edit` applied to each part that lies outside its code spans. */
export function outsideCodeSpans(text: string, edit: (prose: string) => string): string {
  let [result, at] = ['', 0];
  for (const { 0: span, index } of text.matchAll(CODE_SPAN)) {
    result += edit(text.slice(at, index)) + span;
    at = index + span.length;
  }
  return result + edit(text.slice(at));
}

/** What each of the text's code spans holds. */
export const codeSpansIn = (text: string): string[] =>
  [...text.matchAll(CODE_SPAN)].map(([span, marks = '']) => span.slice(marks.length, -marks.length).trim());
