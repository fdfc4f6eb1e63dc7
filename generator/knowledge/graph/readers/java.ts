import { firstOf, unique } from '../../../base/common/collections.js';
import { nameOf } from '../../../base/common/paths.js';
import { captures, nearest } from '../lookup.js';
import type { Facts, Links, Resolve, Workspace } from '../model.js';
import { parseExcerpt } from '../parsers/lezer.js';
import { mask } from '../parsers/mask.js';
import { indexDefinitions, prefixesOf } from './definitions.js';

const IMPORT = /\bimport\s[\w\s.*$]{1,400};/g;
const TOP_TYPE = /^(?:[a-z-]+ ){0,4}(?:class|@?interface|enum|record)\s+([\w$]+)/gm;
const ANY_TYPE = /\b(?:class|interface|enum|record)\s+([A-Z][\w$]*)/g;
/** A type's name, with its package where that is written out. */
const TYPE_NAME = /(?<![\w.$])((?:[a-z_]\w*\.){0,12}[A-Z][\w$]*)/g;

export function read(text: string, path: string): Facts {
  const code = mask(text, 'braces');
  const scope = /\bpackage\s+([\w.]+)\s*;/.exec(code)?.[1] ?? '';
  const { nodes, textOf } = parseExcerpt('java', (code.match(IMPORT) ?? []).join('\n'), 'ImportDeclaration');
  const own = new Set(captures(code, ANY_TYPE));
  return {
    scope,
    imports: nodes.map((node) => {
      const name = textOf(node.getChild('ScopedIdentifier') ?? node.getChild('Identifier')).replace(/\s/g, '');
      return node.getChild('Asterisk') ? `${name}.*` : name;
    }),
    defines: unique([nameOf(path).replace(/\..*/, ''), ...captures(code, TOP_TYPE)]).map((name) => `${scope}.${name}`),
    uses: captures(code.replace(IMPORT, ''), TYPE_NAME).filter((name) => !own.has(name)),
  };
}

export function resolver(workspace: Workspace): Resolve {
  const definitions = indexDefinitions(workspace, 'java');
  const scopes = new Set([...workspace.factsIn('java').values()].map(({ scope }) => scope));

  return (path, { scope, imports, uses = [] }) => {
    const definer = (name: string): string | undefined => nearest(definitions.get(name), path);
    const links: Links = { files: [], packages: [] };
    const [imported, open] = [new Set<string>(), [scope]];
    for (const name of imports) {
      const [parent, last] = [name.slice(0, name.lastIndexOf('.')), name.slice(name.lastIndexOf('.') + 1)];
      const file = firstOf(prefixesOf(name, '.'), definer);
      if (last === '*') open.push(parent);
      else imported.add(last);
      if (file) links.files.push(file);
      else if (!scopes.has(parent) && !name.startsWith('java.'))
        links.packages.push(
          parent
            .split('.', 3)
            .join('.')
            .replace(/\.[A-Z].*/, ''),
        );
    }
    for (const name of uses.filter((use) => !imported.has(use))) {
      const file = name.includes('.') ? definer(name) : firstOf(open, (one) => definer(`${one}.${name}`));
      if (file) links.files.push(file);
    }
    return links;
  };
}
