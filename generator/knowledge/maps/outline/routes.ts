import { type Lexicon, mask } from '../../graph/parsers/mask.js';
import { type OutlinePart, offsetToLine } from './model.js';

const VERBS = 'get|post|put|patch|delete';
const TARGET = String.raw`(?:, *(?:to: *["'])?(?<target>(?!async|func|function|name|methods)[A-Za-z][\w.#]{2,60})(?=[,)"']|\(\)))?`;
const url = (start: string): string => String.raw`["'\x60](?<url>${start}[^"'\x60\n]{0,120})["'\x60]`;

/** Express, Flask, FastAPI, Laravel and Go's routers; Django; Spring and NestJS; ASP.NET; Rails and Sinatra. */
const PATTERNS = [
  String.raw`(?:\b(?:app|api|r|e|g|bp|mux|server|fastify|\w{0,30}(?:[rR]outer|[mM]ux|[gG]roup|_bp|[bB]lueprint))\.|Route::)(?<verb>${VERBS}|route|handle|handlefunc)\(\s{0,20}${url('(?:[A-Z]+ )?/')}${TARGET}`,
  String.raw`^[ \t]{0,40}(?:re_)?path\(\s{0,40}r?${url('')}\s{0,40}${TARGET}`,
  String.raw`@(?<verb>${VERBS}|request)(?:mapping)?\((?:value *= *|path *= *)?${url('')}`,
  String.raw`\[Http(?<verb>${VERBS})\(${url('')}`,
  `^[ \\t]{0,40}(?<verb>${VERBS}) ${url('')}${TARGET}`,
  String.raw`^[ \t]{0,40}(?<verb>resources?) :(?<url>\w+)`,
].map((source) => new RegExp(source, 'gim'));

/** The URLs that a file serves. An example in a comment or a string is none. */
export function findRoutes(text: string, lexicon?: Lexicon): OutlinePart[] {
  const lineAt = offsetToLine(text);
  const matches = PATTERNS.flatMap((pattern) => [...text.matchAll(pattern)]);
  const code = lexicon && matches.length > 0 ? mask(text, lexicon) : text;
  return matches
    .filter(({ 0: found, index }) => code[index + found.search(/\S/)] !== ' ')
    .sort((a, b) => a.index - b.index)
    .map(({ index, groups: { verb = '', url: path, target } = {} }) => {
      const method = new RegExp(`^(${VERBS}|resources?)$`, 'i').test(verb) ? `${verb.toUpperCase()} ` : '';
      const line = lineAt(index);
      return { name: `${method}${path || '/'}`, start: line, end: line, important: true, remark: target, children: [] };
    });
}
