import { isBuiltin } from 'node:module';
import { addToGroup, firstOf } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath } from '../../../base/common/paths.js';
import type { Links, Resolve, Workspace } from '../model.js';
import { aliasesOf, aliasTargets, asObject, packageNameOf, readScriptConfig, stringsIn } from './script-config.js';
import { readTsconfigs } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const BUILD_FOLDER = /(^|\/)(?:dist|build|lib|out)(?:\/(?:esm|cjs|types))?\//;
/** Aliases that frameworks set in code, which is never run from here. */
const CONVENTIONS = { '@/*': ['src/*', '*'], '~/*': ['src/*', 'app/*', '*'], $lib: 'src/lib', '$lib/*': 'src/lib/*' };
/** React Native and Expo choose among `Button.ios.tsx`, `Button.web.tsx` and so on for an import of `./Button`. */
const PLATFORMS = ['.ios', '.android', '.native', '.web', '.windows', '.macos'];
const SCRIPT_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;

/** The files for single platforms, by their path without the platform and the extension. */
function platformFiles(paths: string[], suffixes: string[]): Map<string, string[]> {
  const byStem = new Map<string, string[]>();
  for (const path of paths) {
    const stem = path.replace(SCRIPT_EXTENSION, '');
    const suffix = stem === path ? undefined : suffixes.find((one) => stem.endsWith(one));
    if (suffix) addToGroup(byStem, stem.slice(0, -suffix.length), path);
  }
  return byStem;
}

export function scriptResolver(workspace: Workspace): Resolve {
  const config = readScriptConfig(workspace);
  const tsconfigs = readTsconfigs(workspace, config);
  const suffixes = [...PLATFORMS, ...tsconfigs.moduleSuffixes];
  const byPlatform = platformFiles(workspace.paths, suffixes);

  function asFile(path: string): string | undefined {
    if (workspace.has(path)) return path;
    // TypeScript imports name the compiled file.
    const compiled = /\.([cm]?)jsx?$/.exec(path);
    const sources = compiled
      ? [`.${compiled[1]}ts`, '.tsx', '.d.ts'].map((end) => path.slice(0, compiled.index) + end)
      : [];
    return (
      [...sources, ...EXTENSIONS.map((extension) => path + extension)].find(workspace.has) ?? byPlatform.get(path)?.[0]
    );
  }

  const asModule = (path: string): string | undefined => asFile(path) ?? asFile(joinPath(path, 'index'));

  const sourceOfBuilt = (path: string): string | undefined =>
    firstOf(tsconfigs.sourcesOf(path.replace(SCRIPT_EXTENSION, '')), asModule);

  /** A manifest names built files, which a checkout lacks, so their sources are looked for instead. */
  const asEntry = (path: string): string | undefined =>
    sourceOfBuilt(path) ??
    asModule(path.replace(BUILD_FOLDER, '$1src/').replace(/(\.d\.[cm]?ts|\.[cm]js)$/, '')) ??
    asModule(path);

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
      firstOf(aliasTargets(aliasesOf(table, folder), subpath), asEntry) ??
      (subpath === '.' ? mainOf(folder) : undefined) ??
      asModule(joinPath(folder, subpath)) ??
      sourceOfBuilt(joinPath(folder, subpath)) ??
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
      return (
        (namesFolder ? undefined : asFile(path)) ??
        mainOf(path) ??
        asFile(joinPath(path, 'index')) ??
        sourceOfBuilt(path)
      );
    }
    return (
      firstOf(aliasTargets(tsconfigs.aliasesFor(folder), specifier), asModule) ??
      inPackage(specifier) ??
      firstOf(aliasTargets(packageAliases(folder), specifier), asEntry)
    );
  }

  /** The same module for the other platforms, unless the import names its platform or its extension. */
  function otherPlatforms(file: string, specifier: string): string[] {
    if (byPlatform.size === 0 || /\.\w+$/.test(specifier)) return [];
    const stem = file.replace(SCRIPT_EXTENSION, '');
    const suffix = suffixes.find((one) => stem.endsWith(one)) ?? '';
    return byPlatform.get(stem.slice(0, stem.length - suffix.length)) ?? [];
  }

  return (path, { imports }) => {
    const links: Links = { files: [], packages: [] };
    for (const specifier of imports.map((written) => written.replace(/\?.*/, ''))) {
      const file = resolve(specifier, folderOf(path));
      if (file) links.files.push(file, ...otherPlatforms(file, specifier));
      else if (/^@?\w[\w.-]*(\/|$)/.test(specifier) && !isBuiltin(specifier))
        links.packages.push(packageNameOf(specifier));
    }
    return links;
  };
}
