import { isBuiltin } from 'node:module';
import { firstOf } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath } from '../../../base/common/paths.js';
import type { Links, Resolve, Workspace } from '../model.js';
import { aliasesOf, asObject, expand, packageNameOf, readScriptConfig, stringsIn } from './script-config.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const BUILD_FOLDER = /(^|\/)(?:dist|build|lib|out)(?:\/(?:esm|cjs|types))?\//;
/** Aliases that frameworks set in code, which is never run from here. */
const CONVENTIONS = { '@/*': ['src/*', '*'], '~/*': ['src/*', 'app/*', '*'], $lib: 'src/lib', '$lib/*': 'src/lib/*' };

export function scriptResolver(workspace: Workspace): Resolve {
  const config = readScriptConfig(workspace);

  function asFile(path: string): string | undefined {
    if (workspace.has(path)) return path;
    // TypeScript imports name the compiled file.
    const compiled = /\.([cm]?)jsx?$/.exec(path);
    const sources = compiled
      ? [`.${compiled[1]}ts`, '.tsx', '.d.ts'].map((end) => path.slice(0, compiled.index) + end)
      : [];
    return [...sources, ...EXTENSIONS.map((extension) => path + extension)].find(workspace.has);
  }

  const asModule = (path: string): string | undefined => asFile(path) ?? asFile(joinPath(path, 'index'));

  /** A manifest names built files, which a checkout lacks; their sources stand in. */
  const asEntry = (path: string): string | undefined =>
    asModule(path.replace(BUILD_FOLDER, '$1src/').replace(/(\.d\.[cm]?ts|\.[cm]js)$/, '')) ?? asModule(path);

  function mainOf(folder: string): string | undefined {
    const { source, module, main, types } = config.manifestIn(folder);
    return firstOf(stringsIn([source, module, main, types]), (entry) => asEntry(joinPath(folder, entry)));
  }

  const inPackage = memoized((specifier) => {
    const name = packageNameOf(specifier);
    const folder = config.packages.get(name);
    if (folder === undefined) return undefined;
    const subpath = `.${specifier.slice(name.length)}`;
    const { exports } = config.manifestIn(folder);
    const table = Object.keys(asObject(exports))[0]?.startsWith('.') ? exports : { '.': exports };
    return (
      firstOf(expand(aliasesOf(table, folder), subpath), asEntry) ??
      (subpath === '.' ? mainOf(folder) : undefined) ??
      asModule(joinPath(folder, subpath)) ??
      asModule(joinPath(folder, 'src', subpath))
    );
  });

  const packageAliases = memoized((folder) => {
    const home = foldersUp(folder).find((above) => workspace.has(joinPath(above, 'package.json'))) ?? '';
    return [...aliasesOf(config.manifestIn(home).imports, home), ...aliasesOf(CONVENTIONS, home)];
  });

  function resolve(specifier: string, folder: string): string | undefined {
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const path = joinPath(folder, specifier);
      const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
      return (namesFolder ? undefined : asFile(path)) ?? mainOf(path) ?? asFile(joinPath(path, 'index'));
    }
    return (
      firstOf(expand(config.aliasesFor(folder), specifier), asModule) ??
      inPackage(specifier) ??
      firstOf(expand(packageAliases(folder), specifier), asEntry)
    );
  }

  return (path, { imports }) => {
    const links: Links = { files: [], packages: [] };
    for (const specifier of imports.map((written) => written.replace(/\?.*/, ''))) {
      const file = resolve(specifier, folderOf(path));
      if (file) links.files.push(file);
      else if (/^@?\w[\w.-]*(\/|$)/.test(specifier) && !isBuiltin(specifier))
        links.packages.push(packageNameOf(specifier));
    }
    return links;
  };
}
