import { sumOf } from '../../base/common/collections.js';
import { commonTerm } from '../../knowledge/evidence/synonyms.js';
import { isUnspaced, stem, tokensOf } from '../../knowledge/evidence/words.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { isOrderVerb, withoutLeadIn } from './grammar.js';

/** A word or phrase of the taxonomy that leads to a nature. */
export interface Signal {
  nature: string;
  text: string;
  /** Its stems, without articles. Words such as "no" stay: "no data" is not "data". */
  terms: string[];
  /** It stands in the decision tree and not among the nature's signals, so someone put it there on purpose. */
  overrides: boolean;
}

export interface SignalMatch extends Signal {
  /**
   * Its words stand side by side, or near one another, or are implied, as "new column" is by "add a column".
   * `synonym`: the text has a synonym of one of them.
   */
  closeness: 'exact' | 'near' | 'implied' | 'synonym';
  /** It is the verb of the order, as in "remove the chart" or "the chart is ugly, remove it". */
  leads: boolean;
}

const ARTICLES = new Set(['a', 'an', 'the', 'my', 'our', 'that', 'this', 'these', 'those', 'some']);
/** How many other words may stand among those of a phrase, as in "the CSS is all missing". */
const SLACK = 3;
const MAKING = ['add', 'create', 'introduce'].map((verb) => stem(verb));

/** A stem, but for adjectives in -ive, which the stemmer would confuse: "responsive" is not "response". */
export const signalStem = (word: string): string => /^(\w{4,}ive)(s|ly|ness)?$/.exec(word)?.[1] ?? stem(word);

export function termsOf(text: string): string[] {
  const tokens = tokensOf(text.toLowerCase().replace(/['’]/g, '')).flatMap((token) =>
    isUnspaced(token) ? [...token] : token,
  );
  return tokens.filter((token) => !ARTICLES.has(token)).map(signalStem);
}

/** How many words a signal has; two characters of a script without spaces make about one. */
export const lengthOf = ({ terms }: Signal): number =>
  Math.max(1, Math.floor(sumOf(terms, (term) => (isUnspaced(term) ? 0.5 : 1))));

/** Decision-tree lines first, in their order. An overriding term is taken away from every other nature. */
export function signalsOf({ natures, decisionTree }: Taxonomy): Signal[] {
  const keyOf = (text: string): string => termsOf(text).join(' ');
  const own = new Map(natures.map(({ id, signals }) => [id, new Set(signals.map(keyOf))]));
  const entries = [
    ...decisionTree.flatMap(({ nature, terms }) => terms.map((text) => ({ nature, text }))),
    ...natures.flatMap(({ id, signals }) => signals.map((text) => ({ nature: id, text }))),
  ].filter(({ nature, text }) => own.has(nature) && keyOf(text));
  const claims = new Map<string, Signal[]>();
  for (const { nature, text } of entries) {
    const key = keyOf(text);
    const rivals = claims.get(key) ?? [];
    const signal = { nature, text, terms: key.split(' '), overrides: !own.get(nature)?.has(key) };
    if (rivals.some((rival) => rival.overrides || rival.nature === nature)) continue;
    claims.set(key, signal.overrides ? [signal] : [...rivals, signal]);
  }
  return [...claims.values()].flat();
}

const startOf = (terms: string[], words: string[]): number =>
  words.findIndex((_, start) => terms.every((term, i) => words[start + i] === term));

function standTogether(terms: string[], words: string[]): boolean {
  if (terms.some((term) => isUnspaced(term))) return false;
  return words.some((first, start) => {
    const near = terms.includes(first) ? words.slice(start, start + terms.length + SLACK) : [];
    return terms.every((term) => near.includes(term));
  });
}

/** The signals that a text holds. One that is only a part of a longer match, as "image" of "broken image", is left out. */
export function matchSignals(signals: Signal[], text: string): SignalMatch[] {
  const whole = termsOf(text);
  const split = termsOf(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
  const opening = whole.length - termsOf(withoutLeadIn(text)).length;
  const isVerbAt = (start: number, { terms }: Signal): boolean =>
    start === opening || ['it', 'them'].includes(whole[start + terms.length] ?? '');
  const implied = whole.map((word) => (MAKING.includes(word) ? 'new' : word));
  // A word that is a signal itself means that one, and stands for no other.
  const synonym = implied.map((word) => (signals.some(({ terms }) => terms.join() === word) ? '' : commonTerm(word)));
  const closenessOf = ({ terms }: Signal): SignalMatch['closeness'] | undefined => {
    if (startOf(terms, whole) >= 0 || startOf(terms, split) >= 0) return 'exact';
    if (standTogether(terms, whole)) return 'near';
    if (terms.length > 1 && standTogether(terms, implied)) return 'implied';
    return standTogether(terms.map(commonTerm), synonym) ? 'synonym' : undefined;
  };
  const matches = signals.flatMap((signal) => {
    const closeness = closenessOf(signal);
    if (!closeness) return [];
    const start =
      closeness === 'synonym' ? startOf(signal.terms.map(commonTerm), synonym) : startOf(signal.terms, whole);
    return [{ ...signal, closeness, leads: start >= 0 && isOrderVerb(signal.text) && isVerbAt(start, signal) }];
  });
  const holds = (longer: SignalMatch, { terms }: SignalMatch): boolean =>
    longer.closeness === 'exact' && longer.terms.length > terms.length && startOf(terms, longer.terms) >= 0;
  return matches.filter((match) => !matches.some((other) => holds(other, match)));
}
