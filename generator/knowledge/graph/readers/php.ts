import { folderOf, joinPath } from '../../../base/common/paths.js';
import { captures, nearest } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { childrenOf, parseExcerpt } from '../parsers/lezer.js';
import { mask, matchesInCode } from '../parsers/mask.js';
import { indexDefinitions } from './definitions.js';

const USE = /(?<![\w$>])use\s+[\\\w][\\\w\s,]{0,2000}(?:\{[\\\w\s,]{0,4000}\}\s*)?;/g;
const TYPE = /(?<![:>$\w])(?:class|interface|trait|enum)\s+(?!extends\b|implements\b)(\w+)/g;
const CLASS_NAME = /(?<![\w$\\]|->|::|function |const |case )(\\?[A-Z]\w*(?:\\\w+){0,12})/g;
const INCLUDE = /\b(?:require|include)(?:_once)?\b[^;'"\n]{0,100}['"]([^'"\n$]{1,300})['"]/g;

/** Imports are `Full\Name alias`, or `:path` for an included file. */
export function read(text: string): ImportFacts {
  // A file begins outside PHP.
  const source = `?>${text}`;
  const code = mask(source, 'php');
  const scope = /\bnamespace\s+([\w\\]+)/.exec(code)?.[1] ?? '';
  // Below the first type, `use` takes in a trait.
  const headerEnd = code.search(TYPE) < 0 ? code.length : code.search(TYPE);
  const header = code.slice(0, headerEnd);
  const { nodes, textOf } = parseExcerpt(
    'php',
    `<?php ${(header.match(USE) ?? []).join('\n')}`,
    'NamespaceUseDeclaration',
  );
  const imports = nodes.flatMap((node) => {
    const group = node.getChild('UseGroup');
    const parts = childrenOf(node).filter(({ name }) => !/^(use|function|const|UseGroup|;)$/.test(name));
    const written = parts.map((part) => (part.name === 'as' ? ' as ' : textOf(part))).join('');
    const clauses = group
      ? group.getChildren('UseClause').map((clause) => written + textOf(clause))
      : written.split(',');
    return clauses.map((clause) => {
      const [name = '', alias] = clause.replace(/^\\/, '').split(/\s+as\s+/);
      return `${name} ${alias ?? name.slice(name.lastIndexOf('\\') + 1)}`;
    });
  });
  const body = header.replace(USE, '').replace(/\bnamespace\s+[\w\\]+/, '') + code.slice(headerEnd);
  return {
    scope,
    imports: [...imports, ...matchesInCode(source, code, INCLUDE).map(([, path]) => `:${path}`)],
    defines: captures(code, TYPE).map((name) => (scope ? `${scope}\\${name}` : name)),
    uses: captures(body, CLASS_NAME),
  };
}

export function resolver(workspace: Workspace): Resolve {
  const definitions = indexDefinitions(workspace, 'php');

  return (path, { scope, imports, uses = [] }) => {
    const links: Links = { files: [], packages: [] };
    const aliases = new Map<string, string>();
    const definer = (name: string): string | undefined => nearest(definitions.get(name), path);
    const included = (file: string): string | undefined =>
      [joinPath(folderOf(path), `./${file}`)].find(workspace.has) ??
      workspace.findBySuffix(file.replace(/^[./]+/, ''), path);
    for (const entry of imports) {
      const [name = '', alias = ''] = entry.split(' ');
      const file = entry.startsWith(':') ? included(entry.slice(1)) : definer(name);
      aliases.set(alias, name);
      if (file) links.files.push(file);
      else if (/^\w+\\/.test(name) && name.split('\\')[0] !== scope?.split('\\')[0])
        links.packages.push(name.replace(/\\.*/, ''));
    }
    for (const use of uses) {
      const [first = ''] = use.split('\\');
      const base = first ? (aliases.get(first) ?? (scope ? `${scope}\\${first}` : first)) : '';
      const file = definer((base + use.slice(first.length)).replace(/^\\/, ''));
      if (file) links.files.push(file);
    }
    return links;
  };
}
