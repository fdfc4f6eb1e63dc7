import { addToGroup } from '../../../base/common/collections.js';
import type { Workspace } from '../model.js';

/** For each name that a language's files define, those files, sorted. */
export function indexDefinitions(workspace: Workspace, language: string): Map<string, string[]> {
  const definitions = new Map<string, string[]>();
  for (const [path, { defines = [] }] of workspace.factsIn(language)) {
    for (const name of defines) addToGroup(definitions, name, path);
  }
  return definitions;
}

/** `a.b.c`, then `a.b`, then `a`. */
export function prefixesOf(name: string, separator: string): string[] {
  const parts = name.split(separator);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(separator));
}

/** Joins the parts that are not empty with dots. */
export const qualified = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('.');
