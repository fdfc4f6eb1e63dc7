import { isTest } from '../../evidence/roles.js';
import { isMinified } from '../../graph/generated.js';
import { isInCodeLanguage, languageOf } from '../../graph/languages.js';
import { outlineDeclarations } from './declarations.js';
import { outlineHeadings } from './headings.js';
import { flatten, nest, type OutlinePart } from './model.js';
import type { Page } from './page.js';
import { findRoutes } from './routes.js';
import { OUTLINE_RULES } from './rules.js';
import { outlineScript } from './script.js';

export interface Outline {
  parts: OutlinePart[];
  routes: OutlinePart[];
  page?: Page;
}

export interface NamedPart {
  name: string;
  /** Lines, counted from 1, both included. */
  start: number;
  end: number;
  parents: string[];
}

const HEADINGS: Record<string, RegExp> = { Markdown: /^(#{1,4}) +(.+)/, TOML: /^(\[)\[?([\w."-]+)\]/ };
const PAGE = /\.(vue|svelte|astro|erb|ejs|hbs|jsp|gohtml|tmpl|blade\.php|html-\w+)$/i;
const INLINE_SCRIPT_CHARACTERS = 200_000;

function inlineScriptParts({ scripts }: Page): OutlinePart[] {
  return scripts
    .filter(({ text }) => text.length < INLINE_SCRIPT_CHARACTERS && !isMinified(text))
    .flatMap(({ text, line }) => {
      try {
        // Values that a template fills in are not JavaScript.
        const code = text
          .replace(/\[\[[$#@][^\]\n]{0,200}\]\]|\{\{[^{}\n]{0,200}\}\}/g, '0')
          .replace(/\{%[^%\n]{0,200}%\}/g, '');
        const parts = flatten(outlineScript(code, 'inline.js')).filter(
          ({ start, end, important }) => important || end > start,
        );
        return parts.map((part) => ({ ...part, start: part.start + line - 1, end: part.end + line - 1, children: [] }));
      } catch {
        return [];
      }
    });
}

/** Neighbouring style rules that begin with the same word are one part. */
function mergeRules(rules: OutlinePart[]): OutlinePart[] {
  const firstWord = ({ name }: OutlinePart): string =>
    name.startsWith('@') ? name : (/^\W{0,2}[a-z\d]*/i.exec(name)?.[0] ?? name);
  const merged: OutlinePart[] = [];
  for (const rule of rules) {
    const last = merged.at(-1);
    if (last && firstWord(last) === firstWord(rule) && !rule.name.startsWith('@'))
      Object.assign(last, { name: `${firstWord(rule)}…`, end: rule.end });
    else merged.push(rule);
  }
  return merged;
}

async function outlineByLanguage(path: string, text: string): Promise<Outline> {
  const { name = '', reader } = languageOf(path) ?? {};
  if (reader === 'html' || PAGE.test(path)) {
    const page = (await import('./page.js')).readPage(text);
    const scripts =
      reader === 'script'
        ? flatten(outlineScript(text, path)).map((part) => ({ ...part, children: [] }))
        : inlineScriptParts(page);
    return { parts: nest([...page.parts, ...scripts]), routes: [], page };
  }
  const [rules, heading] = [OUTLINE_RULES[name], HEADINGS[name]];
  const lexicon = reader === 'script' ? 'script' : rules?.lexicon;
  const routes = isInCodeLanguage(path) && !isTest(path) ? findRoutes(text, lexicon) : [];
  if (reader === 'script') return { parts: outlineScript(text, path), routes };
  if (reader === 'style' && rules) return { parts: mergeRules(outlineDeclarations(text, rules)), routes: [] };
  if (heading) return { parts: outlineHeadings(text, heading), routes };
  // A PHP file begins outside PHP.
  return { parts: rules ? outlineDeclarations(name === 'PHP' ? `?>${text}` : text, rules) : [], routes };
}

/** The structure of a file. Undefined when it cannot be parsed. */
export async function outlineOf(path: string, text: string): Promise<Outline | undefined> {
  try {
    return await outlineByLanguage(path, text);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A file's named parts, outer ones first, each with the names of those around it. Empty when it cannot be parsed. */
export async function namedPartsOf(path: string, text: string): Promise<NamedPart[]> {
  const named = (parts: OutlinePart[], parents: string[]): NamedPart[] =>
    parts.flatMap(({ name, start, end, children }) => [
      { name, start, end, parents },
      ...named(children, [...parents, name]),
    ]);
  return named((await outlineOf(path, text))?.parts ?? [], []);
}
