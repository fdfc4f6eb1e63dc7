import { addToGroup, firstOf, unique } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import { captures, nearest } from '../lookup.js';
import type { ImportFacts, Links, Resolve, Workspace } from '../model.js';
import { childrenOf, parseExcerpt } from '../parsers/lezer.js';
import { mask } from '../parsers/mask.js';
import { declaredRoots, MANIFESTS } from './python-roots.js';

const STATEMENT = /\b(?:from[ \t.][\w. \t\\\n]{0,200}?)?(?<![\w.]\w|\w)import\b(?:[ \t]*\([^()]*\)|(?:\\\n|[^\n;])*)/g;
const TEMPLATE = /["']([\w/-]{1,200}\.(?:html|jinja2?))["']/g;

/** Imports are `module` or `module:name`; `uses` are the templates that it names. */
export function read(text: string): ImportFacts {
  const statements = (mask(text, 'python').match(STATEMENT) ?? []).map((statement) =>
    statement.replace(/^from\b[^\\\n]*\n[\s\S]*?(?=\b(?:from|import)\b)/, '').replace(/[\s\\]+/g, ' '),
  );
  const { nodes, textOf } = parseExcerpt('python', `${statements.join('\n')}\n`, 'ImportStatement');
  const imports = nodes.flatMap((node) => {
    const tokens = childrenOf(node)
      .filter((token, i, all) => !['as', 'from', '(', ')'].includes(token.name) && all[i - 1]?.name !== 'as')
      .map(textOf);
    const keyword = tokens.indexOf('import');
    const module = tokens.slice(0, keyword).join('');
    const names = tokens
      .slice(keyword + 1)
      .join('')
      .split(',');
    return names.filter(Boolean).map((name) => (module ? `${module}:${name}` : name));
  });
  return { imports: unique(imports), uses: captures(text, TEMPLATE) };
}

export function resolver(workspace: Workspace): Resolve {
  const isPackage = (folder: string): boolean => workspace.has(joinPath(folder, '__init__.py'));
  const moduleAt = memoized((path) => [joinPath(path, '__init__.py'), `${path}.py`, `${path}.pyi`].find(workspace.has));

  /** Where each top-level package lies, for projects whose packages are installed from several folders. */
  const homes = new Map<string, string[]>();
  for (const path of workspace.paths.filter((one) => one.endsWith('/__init__.py'))) {
    const home = folderOf(folderOf(path));
    if (!foldersUp(home).some(isPackage)) addToGroup(homes, nameOf(folderOf(path)), path);
  }

  /** A folder inside a package is not on the import path, or its `json.py` would hide the standard one. */
  const rootsFor = memoized((folder) =>
    foldersUp(folder)
      .filter((above) => above === '' || !isPackage(above))
      .flatMap((above) => [above, joinPath(above, 'src')]),
  );

  /** The declared roots that hold a top-level name. A namespace package has no `__init__.py`, and may lie in several. */
  const roots = declaredRoots(workspace);
  const folders = new Set(
    unique(workspace.paths.filter((path) => path.endsWith('.py')).map(folderOf)).flatMap(foldersUp),
  );
  const rootsHolding = memoized((top) =>
    roots.filter(({ name, folder }) => {
      if (name) return name.split('.')[0] === top;
      // A script beside another project's manifest is no module of this one.
      const isSourceFolder = !MANIFESTS.some((one) => workspace.has(joinPath(folder, one)));
      return folders.has(joinPath(folder, top)) || (isSourceFolder && workspace.has(joinPath(folder, `${top}.py`)));
    }),
  );

  function inDeclaredRoots(dotted: string, path: string): string | undefined {
    const found = rootsHolding(dotted.replace(/\..*/, ''))
      .filter(({ name }) => !name || `${dotted}.`.startsWith(`${name}.`))
      .flatMap(({ name, folder }) => moduleAt(joinPath(folder, ...dotted.slice(name.length).split('.'))) ?? []);
    return nearest(found.sort(), path);
  }

  function resolve(module: string, name: string | undefined, path: string): string | undefined {
    const dots = /^\.*/.exec(module)?.[0].length ?? 0;
    const parts = module.slice(dots).split('.');
    const inRoot = (root: string): string | undefined =>
      (name ? moduleAt(joinPath(root, ...parts, name)) : undefined) ?? moduleAt(joinPath(root, ...parts));
    if (dots > 0) return inRoot(joinPath(folderOf(path), '../'.repeat(dots - 1)));
    const installed = nearest(homes.get(parts[0] ?? ''), path);
    return (
      firstOf([...rootsFor(folderOf(path)), ...(installed ? [folderOf(folderOf(installed))] : [])], inRoot) ??
      firstOf(name ? [`${module}.${name}`, module] : [module], (dotted) => inDeclaredRoots(dotted, path))
    );
  }

  return (path, { imports, uses = [] }) => {
    const templates = uses.flatMap((template) => workspace.findBySuffix(`templates/${template}`, path) ?? []);
    const links: Links = { files: templates, packages: [] };
    for (const entry of imports) {
      const [module = '', name] = entry.split(':');
      const file = resolve(module, name, path);
      if (file) links.files.push(file);
      else if (!module.startsWith('.')) links.packages.push(module.replace(/\..*/, ''));
    }
    return links;
  };
}
