import { createRequire } from 'node:module';
import type { ParseResult, ParserPlugin } from '@babel/parser';
import { extensionOf } from '../../../base/common/paths.js';

const load = createRequire(import.meta.url);

const COMMON: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert', 'exportDefaultFrom'];
const RETRIES = 3;

function pluginsFor(path: string): ParserPlugin[] {
  const extension = extensionOf(path);
  if (/^([cm]?ts|vue|svelte|astro)$/.test(extension)) return [['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }]];
  return extension === 'tsx' ? ['typescript', 'jsx'] : ['jsx', 'flow'];
}

/** Throws a SyntaxError where the parser cannot go on; lesser faults are in `errors`. */
export function parseScript(text: string, path: string): ParseResult {
  const { parse } = load('@babel/parser') as typeof import('@babel/parser');
  return parse(text, {
    sourceType: 'unambiguous',
    plugins: [...COMMON, ...pluginsFor(path)],
    errorRecovery: true,
    attachComment: false,
    createImportExpressions: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  });
}

/** A file in mid-edit still has its imports: this parses the statements above the fault. */
export function parseUpToError(text: string, path: string, retries: number = RETRIES): ParseResult {
  try {
    return parseScript(text, path);
  } catch (error) {
    const { pos } = error as { pos?: number };
    const starts = [...text.slice(0, pos ?? 0).matchAll(/\n(?=[\w@])/g)];
    const cut = starts.at(-1)?.index;
    if (retries === 0 || cut === undefined) throw error;
    return parseUpToError(text.slice(0, cut), path, retries - 1);
  }
}

const SCRIPT_BLOCK = /^[ \t]*<script\b(?:"[^"\n]*"|[^>"]){0,500}>([\s\S]*?)(?:<\/script>|$(?![\s\S]))/dgm;

/** Astro's front matter, and the scripts that it bundles: those with no attribute. */
const ASTRO_BLOCK = /(?<![\s\S])\s*---\n([\s\S]*?)^---|^[ \t]*<script>([\s\S]*?)<\/script>/dgm;
const COMPONENT_CODE: Record<string, RegExp> = { vue: SCRIPT_BLOCK, svelte: SCRIPT_BLOCK, astro: ASTRO_BLOCK };

/** The code of a file. In a component all but the scripts becomes blank, so that line numbers stay. */
export function scriptCodeOf(text: string, path: string): string {
  const blocks = COMPONENT_CODE[extensionOf(path)];
  if (!(blocks instanceof RegExp)) return text;
  let code = '';
  for (const match of text.matchAll(blocks)) {
    const [start, end] = match.indices?.[1] ?? match.indices?.[2] ?? [0, 0];
    code += text.slice(code.length, start).replace(/[^\n]/g, ' ') + text.slice(start, end);
  }
  return code;
}
