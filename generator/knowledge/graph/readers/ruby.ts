import { addToGroup, firstOf, unique } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, joinPath } from '../../../base/common/paths.js';
import { isTest } from '../../evidence/roles.js';
import { nearest } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { literalRemover } from '../parsers/mask.js';
import { indexDefinitions, prefixesOf } from './definitions.js';

const REQUIRE = /\b(?:require(?:_relative|_dependency)?|load|autoload)[ (]+(?::\w+, *)?["'][\w./-]{1,300}["']/g;
// These two look behind only after their first characters have matched, which lets the search skip most of the text.
const OPENING = /(?:class|module) (?<=^([ \t]*)(?:class|module) ) *(?:::)?([A-Z][\w:]*)/gm;
const CONSTANT = /(?:[A-Z](?<![\w:.@$].)|::[A-Z](?<![\w:.@$]...))\w*(?:::[A-Z]\w*){0,8}/g;
const MAX_NESTING = 12;

const withoutLiterals = literalRemover('ruby', REQUIRE);

/** Relative imports begin with a dot. Each of `uses` is a namespace and the constants named in it, with spaces. */
export function read(source: string): ImportFacts {
  const code = withoutLiterals(source);
  const [defines, uses] = [new Set<string>(), [] as string[]];
  let [open, at] = [[] as { indent: number; name: string }[], 0];
  const collectUpTo = (end: number): void => {
    const constants = unique(code.slice(at, end).match(CONSTANT) ?? []);
    if (constants.length > 0) uses.push([open.at(-1)?.name ?? '', ...constants].join(' '));
  };
  for (const { 0: whole, 1: indent = '', 2: written, index } of code.matchAll(OPENING)) {
    collectUpTo(index);
    // Indentation tells the nesting: Ruby's `end` cannot be paired without a full parser.
    open = open.filter((outer) => outer.indent < indent.length).slice(0, MAX_NESTING);
    const name = [open.at(-1)?.name, written].filter(Boolean).join('::');
    open.push({ indent: indent.length, name });
    defines.add(name);
    at = index + whole.length;
  }
  collectUpTo(code.length);
  const required = (code.match(REQUIRE) ?? []).map(
    (call) => `${call.startsWith('require_relative') ? './' : ''}${call.split(/["']/)[1]}`,
  );
  return {
    imports: unique(required),
    defines: [...defines],
    uses,
  };
}

const lettersAndDigitsOf = (name: string): string => name.replace(/[^a-z0-9]/gi, '').toLowerCase();

export function resolver(workspace: Workspace): Resolve {
  const definitions = indexDefinitions(workspace, 'ruby');
  const outwardsFrom = memoized((scope) => [...(scope ? prefixesOf(scope, '::').map((one) => `${one}::`) : []), '']);

  /** The files that autoloading would pick for a constant. Others, and by convention all in `core_ext/`, only add to it. */
  const homesOf = memoized((constant) => {
    const [files, ending] = [definitions.get(constant) ?? [], `${lettersAndDigitsOf(constant)}rb`];
    const named = files.filter((file) => lettersAndDigitsOf(file).endsWith(ending) && !file.includes('/core_ext/'));
    const homes = named.length > 0 || files.length > 1 || !constant.includes('::') ? named : files;
    return { all: homes, outsideTests: homes.filter((file) => !isTest(file)) };
  });

  /** For each simple name, the namespaces that define it, each as `Outer::`. */
  const namespacesOf = new Map<string, string[]>();
  for (const name of definitions.keys()) {
    const cut = name.lastIndexOf(':') + 1;
    addToGroup(namespacesOf, name.slice(cut), name.slice(0, cut));
  }
  const startsOf = memoized((written) => prefixesOf(written.replace(/^::/, ''), '::'));

  /** The full name of a constant as it is written in a scope, or of its longest start that is defined. */
  function qualify(scope: string, written: string): string | undefined {
    const starts = startsOf(written);
    const namespaces = written.startsWith('::') ? undefined : namespacesOf.get(starts.at(-1) ?? '');
    const within = (namespaces && outwardsFrom(scope).find((prefix) => namespaces.includes(prefix))) ?? '';
    return firstOf(starts, (start) => (definitions.has(within + start) ? within + start : undefined));
  }

  function required(name: string, path: string): string | undefined {
    const file = name.endsWith('.rb') ? name : `${name}.rb`;
    if (name.startsWith('.')) return [joinPath(folderOf(path), file)].find(workspace.has);
    const loadPath = isTest(path) ? ['lib', 'test', 'spec'] : ['lib'];
    return (
      firstOf(loadPath, (folder) => workspace.findBySuffix(`${folder}/${file}`, path)) ?? [file].find(workspace.has)
    );
  }

  return (path, { imports, defines, uses = [] }) => {
    const links: Links = { files: [], packages: [] };
    for (const name of imports) {
      const file = required(name, path);
      if (file) links.files.push(file);
      else if (/^\w/.test(name)) links.packages.push(name.replace(/\/.*/, ''));
    }
    const [own, inTest] = [new Set(defines), isTest(path)];
    for (const [scope = '', ...constants] of uses.map((use) => use.split(' '))) {
      for (const written of constants) {
        const constant = qualify(scope, written);
        if (!constant || own.has(constant)) continue;
        const home = nearest(homesOf(constant)[inTest ? 'all' : 'outsideTests'], path);
        if (home) links.files.push(home);
      }
    }
    return links;
  };
}
