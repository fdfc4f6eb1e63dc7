import { sumOf } from '../../base/common/collections.js';
import { languageOf } from './languages.js';
import { captures } from './lookup.js';
import { parseScript, scriptCodeOf } from './parsers/babel.js';
import { avoidGrammarGaps } from './parsers/grammar-gaps.js';
import { type Grammar, parseWith } from './parsers/lezer.js';
import { mask } from './parsers/mask.js';
import { PARSED_BYTES } from './state.js';

const GRAMMARS: Record<string, Grammar> = {
  Python: 'python',
  Go: 'go',
  Rust: 'rust',
  Java: 'java',
  PHP: 'php',
  CSS: 'css',
};
/** Files that are read by tools which allow comments and trailing commas. */
const LENIENT_JSON =
  /\.jsonc$|(^|\/)([tj]sconfig[^/]*|\.?(eslintrc|babelrc|devcontainer)|deno|biome|turbo|\.vscode\/[^/]*)\.json$/;

/** A Lezer grammar recovers from errors slowly, so a larger file is not parsed with one. */
const GRAMMAR_CHARACTERS = 512 * 1024;
const INLINE_SCRIPT = /<script(?: type="(?:module|text\/javascript)")?>([\s\S]*?)(?:<\/script>|$)/gi;

function grammarErrors(grammar: Grammar, text: string): number {
  if (!text.trim()) return 0;
  let errors = 0;
  parseWith(grammar, `${text}\n`).iterate({
    enter({ type, name, node }) {
      const leftOpen = name === 'Element' && node.firstChild?.name === 'OpenTag' && node.lastChild?.name !== 'CloseTag';
      const tag = leftOpen ? node.firstChild?.getChild('TagName') : undefined;
      const optional =
        tag && /^(p|li|d[dt]|t[dhr]|t(body|head|foot)|option|html|head|body)$/i.test(text.slice(tag.from, tag.to));
      if (type.isError || name === 'MismatchedCloseTag' || (leftOpen && !optional)) errors++;
    },
  });
  return errors;
}

function scriptErrors(path: string, text: string): number {
  try {
    return parseScript(scriptCodeOf(text, path), path).errors?.length ?? 0;
  } catch {
    return 1;
  }
}

/** Scripts that a template fills in are not JavaScript yet. */
function inlineScriptErrors(html: string): number {
  const scripts = captures(html, INLINE_SCRIPT).filter((script) => !/\{[{%]|\[\[[$#@]|<[%?]/.test(script));
  return sumOf(scripts, (script) => scriptErrors('inline.js', script));
}

async function jsonErrors(path: string, text: string): Promise<number> {
  const errors: import('jsonc-parser').ParseError[] = [];
  const lenient = LENIENT_JSON.test(path);
  (await import('jsonc-parser')).parse(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
  return errors.length;
}

async function yamlErrors(text: string): Promise<number> {
  const documents = (await import('yaml')).parseAllDocuments(text, { prettyErrors: false });
  return sumOf(documents, ({ errors }) => errors.length);
}

function unpairedBrackets(code: string): number {
  const count = (mark: string): number => code.split(mark).length;
  return sumOf(['{}', '[]', '()'], ([open = '', close = '']) => Math.abs(count(open) - count(close)));
}

/**
 * How many faults the language's parser finds; undefined where the file is not parsed. A grammar may reject the newest
 * syntax of its language, so compare the count with that of the file's earlier text.
 */
export async function syntaxErrors(path: string, text: string): Promise<number | undefined> {
  const { name = '', reader } = languageOf(path) ?? {};
  if (text.length > PARSED_BYTES) return undefined;
  try {
    if (reader === 'script') return scriptErrors(path, text);
    if (name === 'JSON') return await jsonErrors(path, text);
    if (name === 'YAML') return await yamlErrors(text);
    if (name === 'Terraform') return unpairedBrackets(mask(text, 'terraformText'));
    if (name === 'HTML') return grammarErrors('html', avoidGrammarGaps('html', text)) + inlineScriptErrors(text);
    const grammar = text.length <= GRAMMAR_CHARACTERS ? GRAMMARS[name] : undefined;
    return grammar && grammarErrors(grammar, avoidGrammarGaps(grammar, text));
  } catch (error) {
    // Nested deeper than the parser's stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
