const WORD = /[A-Za-z_]\w*(?:-\w+)*/g;
/** Messages and translation keys are looked up whole, so a short quoted text counts as a name too. */
const QUOTED = /"([^"\n]{3,120})"|'([^'\n]{3,120})'/g;
const SHORTEST_KEY = 3;

/** What the spellings of a name share: `PagerDuty`, `pager_duty` and "Pager duty" all give `pagerduty`. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]+/g, '');

export interface Occurrence {
  name: string;
  key: string;
  /** Where it starts in the text. */
  index: number;
}

/** The identifiers and the quoted texts, each where it stands. */
export function occurrencesIn(text: string): Occurrence[] {
  const found = [...text.matchAll(WORD)].map(({ 0: name, index }) => ({ name, key: keyOf(name), index }));
  for (const { 1: double, 2: single, index } of text.matchAll(QUOTED)) {
    const name = double ?? single ?? '';
    if (/[^\w-]|^\d/.test(name)) found.push({ name, key: keyOf(name), index: index + 1 });
  }
  return found.filter(({ key }) => key.length >= SHORTEST_KEY);
}

/** The names of `occurrencesIn`, several times quicker, with repeats and with their quotes. */
export const namesIn = (text: string): string[] => [...(text.match(WORD) ?? []), ...(text.match(QUOTED) ?? [])];

export function keysIn(text: string): Set<string> {
  const keys = new Set<string>();
  for (const name of new Set(namesIn(text))) {
    const key = keyOf(name);
    if (key.length >= SHORTEST_KEY) keys.add(key);
  }
  return keys;
}

/** A name of several words, such as `formatPrice`, is unlikely to occur by chance, as `format` would. */
export const isCompound = (name: string): boolean => /[a-z\d][A-Z]|[A-Z]{2}[a-z]|[A-Za-z\d][-_. ]+[A-Za-z]/.test(name);

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The number of the first line that passes the test. */
export function lineWhere(text: string, test: (line: string) => boolean): number | undefined {
  const index = text.split('\n').findIndex(test);
  return index < 0 ? undefined : index + 1;
}

const MODIFIERS =
  'export|default|declare|pub(?:\\(\\w+\\))?|public|private|protected|internal|static|abstract|final|async|data';
const KEYWORDS =
  'class|def|defp|defmodule|func|function\\*?|fn|fun|struct|enum|trait|interface|module|type|variable|#define';
const DEFINITION = new RegExp(
  [
    `^[ \\t]{0,16}(?:(?:${MODIFIERS}) ){0,4}(?:${KEYWORDS}) (?:\\([^)\\n]{0,80}\\) |self\\.|")?(\\w{3,80}(?:[?!](?=[\\s(]))?)`,
    '^(?:export |pub )?(?:const|let|var|static(?= \\w{3,80}:)) (\\w{3,80})',
    '^(?:(?:module\\.)?exports\\.)?(\\w{3,80}) = ',
    // Methods of Java and C#, and functions of C.
    '^(?:[ \\t]{1,8}(?:public|private|protected|static|async) |(?=[A-Za-z]))(?:[\\w<>[\\],?*]{1,60} ){0,5}\\*?(?<=[ *])(\\w{3,80})\\((?![^\\n]{0,200};$)',
  ].join('|'),
  'gm',
);

/** The functions, types and top-level values that code defines, in any common language, each with its line's text. */
export function definedNamesIn(code: string): Map<string, string> {
  return new Map([...code.matchAll(DEFINITION)].map((match) => [match.slice(1).find(Boolean) ?? '', match[0]]));
}
