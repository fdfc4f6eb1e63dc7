import type { Field } from './fields.js';

const CLOSERS: Record<string, string> = {
  '"': '"”“',
  '“': '”"“',
  '„': '“”',
  '«': '»',
  '「': '」',
  "'": "'’",
  '‘': "’'",
  '`': '`',
};
const SEPARATOR = /[,;，；、]/;

export const isNone = (value: string): boolean => /^(|none|n\/a|no|nothing|[-–—]|\(none\))\.?$/i.test(value.trim());

/** Where the quotation that opens at `start` closes: the first closing mark that is not inside a word. */
function closingQuote(value: string, start: number): number {
  const closers = CLOSERS[value[start] ?? ''];
  for (let at = start + 1; closers && at < value.length; at++) {
    if (closers.includes(value[at] ?? '') && !/[\p{L}\p{N}]/u.test(value[at + 1] ?? '')) return at;
  }
  return -1;
}

/** Splits `"a, b", ‘c’; d` into its entries. */
export const splitList = (value: string): string[] => splitOn(value, SEPARATOR);

/** A separator inside quotes, braces or brackets does not split. */
export function splitOn(value: string, separator: RegExp): string[] {
  if (isNone(value)) return [];
  const entries: string[] = [];
  const sticky = new RegExp(separator, 'y');
  const separatorAt = (at: number): boolean => Object.assign(sticky, { lastIndex: at }).test(value);
  let [bare, depth, afterQuote, unclosed] = ['', 0, false, ''];
  const flush = (): void => {
    // What trails a quoted entry, as in `"a" (rare)` or `"a" or "b"`, is a remark.
    if (!afterQuote) entries.push(bare.trim());
    [bare, depth, afterQuote] = ['', 0, false];
  };
  for (let at = 0; at < value.length; at++) {
    const character = value[at] ?? '';
    const opens = character in CLOSERS && !unclosed.includes(character) && (afterQuote ? depth === 0 : !bare);
    const close = opens ? closingQuote(value, at) : -1;
    if (opens && close < 0) unclosed += character;
    if (close > 0) {
      entries.push(value.slice(at + 1, close).trim());
      [at, afterQuote] = [close, true];
    } else if (depth === 0 && separatorAt(at)) flush();
    else {
      if ('{(['.includes(character)) depth++;
      if ('})]'.includes(character) && depth > 0) depth--;
      if (bare || character.trim()) bare += character;
    }
  }
  flush();
  return entries.filter(Boolean);
}

/** A field's short entries, whether typed on its line or as a list below it. */
export const listOf = (field: Field): string[] =>
  [field.value, ...field.children.map(({ text }) => text)].flatMap(splitList);

/** A field's sentences: its own line, and one for each entry below it. */
export const sentencesOf = (field: Field): string[] =>
  [field.value, ...field.children.map(({ text }) => text)].filter((text) => !isNone(text));

/** A field's commands. Only code marks or a list separate them, since commas and semicolons belong to the shell. */
export function commandsOf(field: Field): string[] {
  return sentencesOf(field).flatMap((text) => {
    const spans = [...text.matchAll(/(?<!`)(`{1,4})(?!`)(.+?)(?<!`)\1(?!`)/g)].map((span) => (span[2] ?? '').trim());
    return spans.length > 0 ? spans : [text];
  });
}

/** Text as a Markdown code span, whatever backticks it holds. */
export function codeSpan(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, pad] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return `${fence}${pad}${text}${pad}${fence}`;
}

/** Text as one entry of a list that `splitList` reads back. */
export function quoted(text: string, preferred: '"' | '`' = '"'): string {
  const pairs = [preferred + preferred, '""', '``', '«»', '「」'];
  const [open, close] =
    pairs.find((pair) => ![...(CLOSERS[pair[0] ?? ''] ?? '')].some((mark) => text.includes(mark))) ?? '""';
  return `${open}${text}${close}`;
}
