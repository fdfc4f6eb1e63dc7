import { addToGroup, unique } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import { captures, nearest } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { parseExcerpt } from '../parsers/lezer.js';
import { mask } from '../parsers/mask.js';

const IMPORT = /\bimport\b(?: *\([^()]{0,20000}\)|.{0,500})/g;
const DECLARED = /^(?:func|type|var|const) +(\w+(?:, \w+)*)/gm;
const DECLARED_GROUP = /^(?:type|var|const) *\(\n([\s\S]*?)(?:^\)|$(?![\s\S]))/gm;
const METHOD = /^func +\([^()]*\) *(\w+)/gm;
/** A name with its qualifier, unless it is a field's key or a label. */
const NAME = /(?<![\w.])(?:case )?([A-Za-z_]\w*(?:\.[A-Z]\w*)?)\b(?!:[ =])/g;
const LOCAL = /(?:\bvar |[\t ;])(\w+(?:, \w+){0,5}) :=/g;
const SELECTOR = /(?:\b(\w+))?\.\s{0,20}([A-Za-z]\w*)(?=[(,)])/g;

/** Imports are `alias path`. A method is defined and used as `.Name`. */
export function read(text: string): ImportFacts {
  const code = mask(text, 'go');
  const bodyStart = code.search(/^(?:func|type|var|const)\b|$(?![\s\S])/m);
  const declarations = [...code.slice(0, bodyStart).matchAll(IMPORT)].map(({ 0: whole, index }) =>
    text.slice(index, index + whole.length),
  );
  const { nodes, textOf } = parseExcerpt('go', `${declarations.join('\n')}\n`, 'ImportSpec');
  const body = code.slice(bodyStart);
  const grouped = captures(body, DECLARED_GROUP).flatMap((group) => captures(group, /^\t(\w+(?:, \w+)*)/gm));
  const locals = new Set(captures(body, LOCAL).flatMap((names) => names.split(', ')));
  // As in `handler := &handler{}` or `shell := shell()`.
  for (const name of captures(body, /(?:&|:= )(\w+)[{(]/g)) locals.delete(name);
  const imports = nodes.map((node) => {
    const alias = textOf(node.getChild('DefName') ?? node.getChild('.'));
    return `${alias} ${textOf(node.getChild('String')).slice(1, -1)}`;
  });
  const qualifiers = new Set(imports.map((entry) => /^\w+/.exec(entry)?.[0] ?? nameOf(entry.trim())));
  const selectors = [...body.matchAll(SELECTOR)].filter(([, qualifier = '']) => !qualifiers.has(qualifier));
  return {
    scope: /^package +(\w+)/m.exec(code)?.[1],
    imports,
    defines: unique([
      ...[...captures(body, DECLARED), ...grouped].flatMap((names) => names.split(', ')),
      ...captures(body, METHOD).map((name) => `.${name}`),
    ]),
    uses: [
      ...captures(body, NAME).filter((name) => !locals.has(name)),
      ...unique(selectors.map(([, , name]) => `.${name}`)),
    ],
  };
}

interface Package {
  name?: string;
  files: string[];
  /** The files that define each name: several where build tags choose among them. */
  definitions: Map<string, string[]>;
  imports: Set<string>;
}

const isTestFile = (path: string): boolean => path.endsWith('_test.go');
/** Without types, only a name of several words can be told from the methods of other packages. */
const isDistinctive = (method: string): boolean => /^\.[a-z]|[a-z][A-Z]/.test(method);

function indexPackages(workspace: Workspace): Map<string, Package> {
  const packages = new Map<string, Package>();
  for (const [path, { scope, defines = [], imports }] of workspace.factsIn('go')) {
    const found: Package = packages.get(folderOf(path)) ?? { files: [], definitions: new Map(), imports: new Set() };
    packages.set(folderOf(path), found);
    if (!isTestFile(path)) {
      if (!found.name || found.name === 'main') found.name = scope;
      found.files.push(path);
    }
    for (const name of defines) if (name !== '_') addToGroup(found.definitions, name, path);
    for (const entry of imports) found.imports.add(entry.slice(entry.indexOf(' ') + 1));
  }
  return packages;
}

export function resolver(workspace: Workspace): Resolve {
  const packages = indexPackages(workspace);
  const manifests = new Map<string, string[]>();
  for (const path of workspace.paths.filter((one) => nameOf(one) === 'go.mod')) {
    const module = /^module\s+"?([^\s"]+)/m.exec(workspace.readManifest(path) ?? '')?.[1];
    if (module) addToGroup(manifests, module, path);
  }

  function packageAt(importPath: string, from: string): Package | undefined {
    const module = foldersUp(importPath).find((prefix) => manifests.has(prefix));
    const manifest = module && nearest(manifests.get(module), from);
    return manifest ? packages.get(joinPath(folderOf(manifest), `.${importPath.slice(module.length)}`)) : undefined;
  }

  /** A value can come from any package that the file's own package imports. */
  const packagesInView = memoized((folder) => {
    const own = packages.get(folder);
    return [own, ...[...(own?.imports ?? [])].map((importPath) => packageAt(importPath, `${folder}/`))];
  });

  return (path, { imports, defines = [], uses = [] }) => {
    const own = packages.get(folderOf(path));
    const definers = (within: Package | undefined, name: string): string[] =>
      (within?.definitions.get(name) ?? []).filter((file) => !isTestFile(file) || (within === own && isTestFile(path)));
    const links: Links = { files: [], packages: [] };
    const [aliases, unqualified] = [new Map<string, Package>(), [own]];
    for (const [alias, importPath = ''] of imports.map((entry) => entry.split(' '))) {
      const imported = packageAt(importPath, path);
      if (!imported && /^[^/]*\./.test(importPath)) links.packages.push(importPath);
      else if (alias === '.') unqualified.push(imported);
      else if (alias === '_') links.files.push(...definers(imported, 'init'));
      else if (imported) aliases.set(alias || (imported.name ?? ''), imported);
    }
    const defined = new Set(defines);
    for (const use of uses.filter((name) => !defined.has(name))) {
      const [first = '', second = ''] = use.split('.');
      if (aliases.has(first) && second) links.files.push(...definers(aliases.get(first), second));
      else if (first && !defined.has(first)) links.files.push(...unqualified.flatMap((one) => definers(one, first)));
      else if (!first && isDistinctive(use)) {
        const candidates = /^\.[a-z]/.test(use) ? [own] : packagesInView(folderOf(path));
        const files = unique(candidates.flatMap((one) => definers(one, use)));
        if (files.length === 1) links.files.push(...files);
      }
    }
    return links;
  };
}
