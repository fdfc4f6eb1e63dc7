// Takes the name of the new thing out of a sentence such as "Add a service widget for SparkyFitness".
import { plainWordsOf, stem } from '../../../knowledge/evidence/words.js';
import { ADDING_WORD } from '../../../knowledge/recipes/naming.js';

export interface FoundName {
  typed: string;
  /** How the sentence shows that it is the name. */
  basis: 'called' | 'beside the noun' | 'capital or code';
  /** It is written as only a name is. */
  isMarked: boolean;
}

interface Token {
  text: string;
  /** `noun`: a word for the kind of thing, such as "widget". `other`: it may be part of a name. */
  kind: 'noun' | 'adding' | 'small' | 'other';
  isCode: boolean;
}

const TOKEN =
  /`([^`]+)`|(?<!\w)["“']([\w][\w .-]*)["”'](?!\w)|[\p{L}\d]+(?:[-_.][\p{L}\d]+)*(?:['’]\w+)?(?:\((\d)\))?|\S/gu;
/** What stands before the name itself in `Style/EmptyClass` or `rules::no_tabs`. */
const QUALIFIER = /(?<=`)(?:[\w-]+(?:\/|::))+(?=[\w-]+`)|\b[A-Z][a-z]+(?:\/|::)(?=[A-Z][a-z]+[A-Z])/g;
/** They stand where a name could, as in "one more channel". */
const NO_NAME =
  /^(called|named|through|like|want|need|let|another|one|more|extra|additional|second|missing|simple|basic|custom)$/i;
const MOST_WORDS = 3;

/** Nobody writes a word so unless it is a name. */
const isMarked = ({ text, isCode }: Token): boolean => isCode || /\p{Lu}|\p{L}[-_.\d]|\d\p{L}/u.test(text);

function tokensOf(sentence: string, nounWords: Set<string>): Token[] {
  return [
    ...sentence
      .replace(QUALIFIER, '')
      .replace(/ \([^()]*\)|\(?https?:\/\/\S+/g, ' ')
      .matchAll(TOKEN),
  ].map(([whole, code, quoted]) => {
    const text = code ?? quoted ?? whole.replace(/[()]/g, (mark) => (whole.length > 1 ? '' : mark));
    const isCode = (code ?? quoted) !== undefined;
    if (isCode) return { text, isCode, kind: 'other' };
    if (ADDING_WORD.test(text)) return { text, isCode, kind: 'adding' };
    if (nounWords.has(stem(text.toLowerCase()))) return { text, isCode, kind: 'noun' };
    const isSmall = plainWordsOf(text.replace(/['’].*/, '')).length === 0 || NO_NAME.test(text);
    return { text, isCode, kind: isSmall ? 'small' : 'other' };
  });
}

/** A word such as "Service" is part of a name when it has a capital and the name goes on after it. */
const isInsideName = (tokens: Token[], at: number): boolean =>
  tokens[at]?.kind === 'noun' && tokens[at + 1]?.kind === 'other' && tokens.slice(at - 1, at + 2).every(isMarked);

/** The words of a run that make the name: its first marked ones, or all of a short run that has none. */
function nameIn(run: Token[]): Token[] {
  const first = run.findIndex(isMarked);
  if (first < 0) return run.length < MOST_WORDS ? run : [];
  if (run[first]?.isCode) return run.slice(first, first + 1);
  const end = run.findIndex((token, i) => i > first && (!isMarked(token) || token.isCode));
  const words = run.slice(first, end < 0 ? undefined : end).slice(0, MOST_WORDS);
  // In "EgoSMS SMS provider" the second word only says again what the first is.
  return words.filter(({ text }, i) => i === 0 || !words[0]?.text.endsWith(text));
}

/** `nounWords` are the stems that requests of this kind hold beside the name. The likeliest name comes first. */
export function findNames(sentence: string, nounWords: Set<string>): FoundName[] {
  const tokens = tokensOf(sentence, nounWords);
  const found: (FoundName & { rank: number })[] = [];
  for (let start = 0, end = 0; start < tokens.length; start = Math.max(end, start + 1)) {
    for (end = start; tokens[end]?.kind === 'other' || (end > start && isInsideName(tokens, end)); ) end++;
    const words = nameIn(tokens.slice(start, end));
    if (words.length === 0) continue;
    const [before, previous, next] = [tokens[start - 2], tokens[start - 1], tokens[end]];
    const marked = words.some(isMarked);
    const introduces = (token?: Token): boolean => token?.kind === 'noun' || /^support/i.test(token?.text ?? '');
    const followsNoun =
      (/^(for|with|:|,)$/i.test(previous?.text ?? '') && introduces(before) && (marked || end - start === 1)) ||
      (marked && previous?.kind === 'noun');
    const precedesNoun =
      introduces(next) &&
      (start <= 1 || previous?.kind === 'adding' || /^(an?|the)$/i.test(previous?.text ?? '') || marked);
    const isCalled = /^(called|named)$/i.test(previous?.text ?? '');
    const basis = isCalled ? 'called' : followsNoun || precedesNoun ? 'beside the noun' : 'capital or code';
    // The first word of a sentence has a capital whatever it is.
    if (basis === 'capital or code' && (!marked || (start === 0 && /^\p{Lu}\p{Ll}*$/u.test(words[0]?.text ?? ''))))
      continue;
    // In "a new notification channel" the word describes the thing. "Zulip and Teams channels" are two, so it asks.
    const isDescription = !marked && /^new$/i.test(previous?.text ?? '') && /^an?$/i.test(before?.text ?? '');
    if (isDescription) continue;
    if (precedesNoun && previous?.text === 'and' && before && isMarked(before)) return [];
    const rank = (isCalled ? 4 : 0) + (basis === 'beside the noun' ? 1 : 0) + (marked ? 2 : 0);
    found.push({ typed: words.map(({ text }) => text).join(' '), basis, isMarked: marked, rank });
  }
  return found.sort((a, b) => b.rank - a.rank);
}
