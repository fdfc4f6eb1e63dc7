import { parse } from 'jsonc-parser';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, joinPath, nameOf } from '../../../base/common/paths.js';
import type { Workspace } from '../model.js';

export type Json = Record<string, unknown>;

/** A pattern with at most one `*`, and the paths from the project's root that it stands for. */
export type Alias = [pattern: string, targets: string[]];

export interface ScriptConfig {
  /** The folder of each package of the project, by its name. */
  packages: Map<string, string>;
  manifestIn(folder: string): Json;
  /** Any JSON file of the project; empty when it is absent or broken. */
  json(path: string): Json;
}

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
export function aliasTargets(aliases: Alias[], specifier: string): string[] {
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
    const known = packages.get(String(name));
    if (typeof name === 'string' && (known === undefined || known.length > path.length))
      packages.set(name, folderOf(path));
  }

  return { packages, json, manifestIn: (folder) => json(joinPath(folder, 'package.json')) };
}
