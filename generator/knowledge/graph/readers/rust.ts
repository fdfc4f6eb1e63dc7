import type { SyntaxNode } from '@lezer/common';
import { unique } from '../../../base/common/collections.js';
import { captures } from '../lookup.js';
import type { ImportFacts } from '../model.js';
import { childrenOf, type Excerpt, parseExcerpt } from '../parsers/lezer.js';
import { mask } from '../parsers/mask.js';

export { rustResolver as resolver } from './rust-resolver.js';

const USE = /\buse\s[\w\s:{},*#]{1,20000};/g;
const MODULE_OR_BRACE = /\bmod\s+(?:r#)?(\w+)\s*([;{])|[{}]/g;
const PATH = /(?<![\w:])([a-z_]\w*(?:::\w+){1,12})/g;
const PATH_ATTRIBUTE = /#\[path\s*=\s*"([^"\n]+)"\][^;{}]*$/;
const ITEM =
  /^pub(?:\([^)\n]{0,80}\))? (?:(?:unsafe|async|const) )*(?:fn|struct|enum|trait|type|const|static|union) +(\w+)/gm;
const ATTRIBUTE_CHARACTERS = 300;

/** Each leaf of a use tree, as `a::b::c binding`. */
function leavesOf(node: SyntaxNode, prefix: string, textOf: Excerpt['textOf']): string[] {
  const list = node.name === 'UseList' ? node : node.getChild('UseList');
  if (list) {
    const inner =
      prefix +
      textOf(node)
        .slice(0, list.from - node.from)
        .replace(/\s/g, '');
    const entries = childrenOf(list).filter(({ name }) => !['{', '}', ','].includes(name));
    return entries.flatMap((entry) => leavesOf(entry, inner, textOf));
  }
  const [written = '', alias] = textOf(node).split(/\sas\s/);
  const path = (prefix + written).replace(/\s|r#/g, '').replace(/^::|::self$/g, '');
  return [`${path} ${alias?.trim() ?? path.split(':').at(-1)}`];
}

/** Cuts the code where an inline module opens or closes, and lists the modules that lie in other files. */
function splitModules(text: string, code: string): { pieces: Map<number, string>; modules: string[] } {
  const [pieces, modules] = [new Map<number, string>(), [] as string[]];
  const inline: { name: string; depth: number }[] = [];
  let [depth, at] = [0, 0];
  const cut = (end: number): void => {
    pieces.set(inline.length, (pieces.get(inline.length) ?? '') + code.slice(at, end));
    at = end;
  };
  for (const { 0: token, 1: name, 2: mark, index } of code.matchAll(MODULE_OR_BRACE)) {
    if (mark === ';') {
      const file = PATH_ATTRIBUTE.exec(text.slice(Math.max(0, index - ATTRIBUTE_CHARACTERS), index))?.[1];
      modules.push(`mod ${[...inline.map((outer) => outer.name), name].join('/')}${file ? ` ${file}` : ''}`);
    } else if (token === '}') {
      if (inline.at(-1)?.depth !== --depth) continue;
      cut(index);
      inline.pop();
    } else {
      if (name) cut(index);
      if (name) inline.push({ name, depth });
      depth++;
    }
  }
  cut(code.length);
  return { pieces, modules };
}

/** `defines` holds items, `mod name [file]` and `use path binding`, since other files resolve through all three. */
export function read(text: string): ImportFacts {
  const code = mask(text, 'rust');
  const { pieces, modules } = splitModules(text, code);
  const [imports, uses] = [[] as string[], [] as string[]];
  for (const [depth, piece] of pieces) {
    // Inside `mod tests { … }`, `super` is this file.
    const fromFile = (path: string): string =>
      path.replace(new RegExp(`^(?:super::){1,${depth || 1}}`), depth ? 'self::' : '$&');
    const { nodes, textOf } = parseExcerpt('rust', (piece.match(USE) ?? []).join('\n'), 'UseDeclaration');
    const trees = nodes.flatMap((node) => node.getChild('use')?.nextSibling ?? []);
    imports.push(...trees.flatMap((tree) => leavesOf(tree, '', textOf)).map(fromFile));
    uses.push(...captures(piece.replace(USE, ''), PATH).map(fromFile));
  }
  const crates = [...code.matchAll(/\bextern crate (\w+)(?: as (\w+))?/g)].map(
    ([, name, alias]) => `${name} ${alias ?? name}`,
  );
  const bindings = unique([...imports, ...crates]);
  return {
    imports: bindings,
    defines: [...captures(code, ITEM), ...modules, ...bindings.map((binding) => `use ${binding}`)],
    uses: unique(uses),
  };
}
