import { parse } from 'jsonc-parser';
import { firstOf } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../../base/common/paths.js';
import type { Workspace } from '../model.js';

type Json = Record<string, unknown>;

/** A pattern with at most one `*`, and the paths from the project's root that it stands for. */
export type Alias = [pattern: string, targets: string[]];

interface CompilerOptions {
  baseUrl?: string;
  paths?: Json;
  /** The folder of the file that set `paths`. */
  pathsFolder?: string;
}

export interface ScriptConfig {
  /** The folder of each package of the project, by its name. */
  packages: Map<string, string>;
  manifestIn(folder: string): Json;
  /** From the tsconfig.json or jsconfig.json that governs a folder. */
  aliasesFor(folder: string): Alias[];
}

const MAX_EXTENDS = 8;

export const asObject = (value: unknown): Json => (value && typeof value === 'object' ? (value as Json) : {});

/** Every string in a value, as among the conditions of `exports`. */
export const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(asObject(value)).flatMap(stringsIn);

export const aliasesOf = (table: unknown, folder: string): Alias[] =>
  Object.entries(asObject(table)).map(([pattern, value]) => [
    pattern,
    stringsIn(value).map((to) => joinPath(folder, to)),
  ]);

/** Where a specifier may lead: an exact pattern first, then the one with the longest prefix. */
export function expand(aliases: Alias[], specifier: string): string[] {
  const exact = aliases.filter(([pattern]) => pattern === specifier).flatMap(([, targets]) => targets);
  const starred = aliases
    .filter(([pattern]) => pattern.includes('*'))
    .sort(([a], [b]) => b.indexOf('*') - a.indexOf('*'))
    .flatMap(([pattern, targets]) => {
      const [prefix = '', suffix = ''] = pattern.split('*');
      if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
      const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
      return targets.map((target) => joinPath(target.split('*').join(middle)));
    });
  return [...exact, ...starred];
}

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier[0] === '@' ? 2 : 1).join('/');

function parseManifest(text: string): Json {
  try {
    return asObject(parse(text, [], { allowTrailingComma: true }));
  } catch {
    // The parser forgives every fault but nesting deeper than the stack.
    return {};
  }
}

export function readScriptConfig(workspace: Workspace): ScriptConfig {
  const json = memoized((path) => parseManifest(workspace.readManifest(path) ?? ''));
  const packages = new Map<string, string>();
  for (const path of workspace.paths.filter((one) => nameOf(one) === 'package.json')) {
    const { name } = json(path);
    const rival = packages.get(String(name));
    if (typeof name === 'string' && (rival === undefined || rival.length > path.length))
      packages.set(name, folderOf(path));
  }

  function locate(reference: string, folder: string): string | undefined {
    const name = packageNameOf(reference);
    const home = packages.get(name);
    const path = home === undefined ? joinPath(folder, reference) : joinPath(home, `.${reference.slice(name.length)}`);
    return [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find(workspace.has);
  }

  function optionsOf(path: string | undefined, depth = 0): CompilerOptions {
    if (!path || depth > MAX_EXTENDS) return {};
    const folder = folderOf(path);
    const { baseUrl, paths } = asObject(json(path).compilerOptions);
    return Object.assign(
      {},
      ...stringsIn(json(path).extends)
        .slice(0, 2)
        .map((base) => optionsOf(locate(base, folder), depth + 1)),
      typeof baseUrl === 'string' && { baseUrl: joinPath(folder, baseUrl) },
      paths && { paths, pathsFolder: folder },
    );
  }

  const aliasesIn = memoized((config): Alias[] => {
    const referenced = stringsIn(json(config).references).map((path) => locate(path, folderOf(config)));
    // Templates such as Vite's keep their settings in a tsconfig.app.json beside the main file.
    const siblings = referenced.filter((path) => path && folderOf(path) === folderOf(config));
    return [config, ...siblings].flatMap((path) => {
      const { baseUrl, paths, pathsFolder = '' } = optionsOf(path);
      const fromBase = baseUrl === undefined ? [] : aliasesOf({ '*': '*' }, baseUrl);
      return [...aliasesOf(paths, baseUrl ?? pathsFolder), ...fromBase];
    });
  });

  const configIn = (folder: string): string | undefined =>
    ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'].map((name) => joinPath(folder, name)).find(workspace.has);

  return {
    packages,
    manifestIn: (folder) => json(joinPath(folder, 'package.json')),
    aliasesFor: memoized((folder) => {
      const config = firstOf(foldersUp(folder), configIn);
      return config ? aliasesIn(config) : [];
    }),
  };
}
