// Every literal below may end without its closing mark, so no match fails and the scan stays linear.
const SLASH_COMMENT = /\/\/.*/;
const HASH_COMMENT = /#.*/;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/;
const DOUBLE = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/;
const SINGLE = /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
const LONG_DOUBLE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/;
const LONG_SINGLE = /'[^'\\]*(?:\\[\s\S][^'\\]*)*'?/;
const TRIPLE = /(?<triple>"""|''')(?:\\[\s\S]|[^\\])*?(?:\k<triple>|\\?$(?![\s\S]))/;
const CHARACTER = /'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'/;
const HEREDOC = /<<[<~-]?['"]?(?<tag>[A-Z][A-Z0-9_]{0,60})\b[\s\S]*?(?:\n[ \t]*\k<tag>\b|$(?![\s\S]))/;

const RUBY_BLOCK_COMMENT = /^=begin\b[\s\S]*?(?:^=end|$(?![\s\S]))/;
const RUBY_WORDS = /%[qQwWiIr](?:\[[^\]]*\]?|\([^)]*\)?|\{[^}]*\}?)/;
const INTERPOLATED = /"(?:\\.|\$\{[^}\n]{0,500}\}|[^"\\\n])*"?/;
const RUST_RAW = /\bb?r(?<fence>#{0,8})"[\s\S]*?(?:"\k<fence>|$(?![\s\S]))/;
const RAW_TRIPLE = /"""[\s\S]*?(?:"{3,}|$(?![\s\S]))/;
const VERBATIM = /(?:@\$?|\$@)"(?:[^"]|"")*"?/;
const ELIXIR_SIGIL =
  /~[a-zA-Z]+(?:"""[\s\S]*?(?:"""|$(?![\s\S]))|\([^)]*\)?|\[[^\]]*\]?|\{[^}]*\}?|(?<mark>[/|])(?:\\[\s\S]|[^\\])*?(?:\k<mark>|\\?$(?![\s\S])))/;
const ELIXIR_STRING = /"(?:\\[\s\S]|#\{[^}\n]{0,500}\}|[^"\\])*"?/;
const ELIXIR_CHARACTER = /(?<!\w)\?\\?\S/;

const alternatives = (...parts: RegExp[]): RegExp => new RegExp(parts.map(({ source }) => source).join('|'), 'gm');

const LITERALS = {
  braces: alternatives(SLASH_COMMENT, BLOCK_COMMENT, TRIPLE, DOUBLE, CHARACTER),
  csharp: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /^[ \t]*#.*/, VERBATIM, RAW_TRIPLE, DOUBLE, CHARACTER),
  kotlin: alternatives(SLASH_COMMENT, BLOCK_COMMENT, RAW_TRIPLE, INTERPOLATED, CHARACTER),
  dart: alternatives(SLASH_COMMENT, BLOCK_COMMENT, TRIPLE, /\br'[^'\n]*'?/, DOUBLE, SINGLE),
  elixir: alternatives(ELIXIR_CHARACTER, HASH_COMMENT, ELIXIR_SIGIL, TRIPLE, ELIXIR_STRING, SINGLE),
  go: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /`[^`]*`?/, DOUBLE, CHARACTER),
  script: alternatives(SLASH_COMMENT, BLOCK_COMMENT, /`[^`]*`?/, DOUBLE, SINGLE, /\\./),
  rust: alternatives(SLASH_COMMENT, BLOCK_COMMENT, RUST_RAW, LONG_DOUBLE, CHARACTER),
  python: alternatives(HASH_COMMENT, TRIPLE, DOUBLE, SINGLE),
  ruby: alternatives(HASH_COMMENT, DOUBLE, SINGLE, HEREDOC, RUBY_BLOCK_COMMENT, RUBY_WORDS),
  php: alternatives(
    /\?>[\s\S]*?(?:<\?|$(?![\s\S]))/,
    SLASH_COMMENT,
    /#(?!\[).*/,
    BLOCK_COMMENT,
    HEREDOC,
    LONG_DOUBLE,
    LONG_SINGLE,
  ),
  shell: alternatives(/(?<!\S)#.*/, DOUBLE, SINGLE, HEREDOC),
  style: alternatives(BLOCK_COMMENT, /(?<![:(\w])\/\/.*/, DOUBLE, SINGLE),
  // Strings stay, since they hold references.
  terraform: alternatives(/(?<!\S)(?:#|\/\/).*/, /(?<!\S)\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/),
  terraformText: alternatives(HASH_COMMENT, SLASH_COMMENT, BLOCK_COMMENT, INTERPOLATED, HEREDOC),
};

export type Lexicon = keyof typeof LITERALS;

function blank(literal: string): string {
  if (!literal.includes('\n')) return ' '.repeat(literal.length);
  return literal
    .split('\n')
    .map((line) => ' '.repeat(line.length))
    .join('\n');
}

/** The text with spaces for its comments and strings. Offsets and lines stay, so a match can be read in the original. */
export const mask = (text: string, lexicon: Lexicon): string => text.replace(LITERALS[lexicon], blank);

/**
 * Gives a function that drops a text's comments and strings, except inside matches of `kept`, which has no groups.
 * It is faster than `mask`, but offsets and line numbers do not stay.
 */
export function literalRemover(lexicon: Lexicon, kept: RegExp): (text: string) => string {
  const pattern = new RegExp(`(${kept.source})|${LITERALS[lexicon].source}`, 'gm');
  return (text) => text.replace(pattern, '$1 ');
}

/** The matches in `text` that begin in code, and not in a comment or a string. */
export const matchesInCode = (text: string, code: string, pattern: RegExp): RegExpExecArray[] =>
  [...text.matchAll(pattern)].filter(({ index }) => code[index] === text[index]);
