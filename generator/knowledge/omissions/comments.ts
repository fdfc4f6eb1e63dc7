import { nameOf } from '../../base/common/paths.js';

// A string is matched so that a comment sign inside it is passed over. Every pattern may end without its closing mark,
// which keeps the scan linear.
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/.source;
const TEMPLATE = /`[^`]*`?/.source;
const SLASHES = /(?<![:\\])\/\/.*|(?<![\w*/\\.])\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/.source;
const HASH = /(?<!\S)#.*/.source;
const DASHES = /--.*/.source;
const MARKUP = /<!--[\s\S]*?(?:-->|$(?![\s\S]))/.source;
const DOCSTRING = /(?<=^|:\n[ \t]{0,40})"""[\s\S]*?(?:"""|$(?![\s\S]))/.source;
const LONG_STRING = /"""[\s\S]*?(?:"""|$(?![\s\S]))/.source;

const SYNTAXES: [names: string, comments: string[], strings: string[]][] = [
  ['js jsx mjs cjs ts tsx mts cts go', [SLASHES], [STRING, TEMPLATE]],
  ['vue svelte astro', [SLASHES, MARKUP], [STRING]],
  ['c h cc cpp cxx hh hpp cs java kt kts scala swift dart groovy gradle rs zig m mm', [SLASHES], [STRING]],
  ['css scss sass less proto prisma jsonc json5', [SLASHES], [STRING]],
  ['php tf hcl', [SLASHES, `(?!#\\[)${HASH}`], [STRING]],
  ['py pyi', [DOCSTRING, HASH], [LONG_STRING, STRING]],
  ['rb rake gemspec sh bash zsh pl ex exs r yml yaml toml ini cfg graphql Makefile Dockerfile', [HASH], [STRING]],
  ['sql lua hs', [DASHES], [STRING]],
  ['html htm xml svg md mdx', [MARKUP], ['(?!)']],
];

/** By extension, or by the whole name of a file that has none. The first group is the comment. */
const PATTERNS = new Map(
  SYNTAXES.flatMap(([names, comments, strings]) => {
    const pattern = new RegExp(`(${comments.join('|')})|${strings.join('|')}`, 'g');
    return names.split(' ').map((name) => [name, pattern] as const);
  }),
);

/** The text without its comments. Every line keeps its number. */
export function withoutComments(path: string, text: string): string {
  const pattern = PATTERNS.get(nameOf(path).split('.').at(-1) ?? '');
  if (!pattern) return text;
  return text.replace(pattern, (whole, comment?: string) => (comment ? comment.replace(/[^\n]+/g, '') : whole));
}
