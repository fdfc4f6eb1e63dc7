import { posix } from 'node:path';
import { isRecord, type KeyPath } from '../../../base/markdown/yaml.js';

const PATH_FIELDS = ['skills', 'commands', 'agents', 'hooks', 'mcpServers', 'lspServers', 'outputStyles', 'workflows'];

/** A path that a manifest gives for one of the plugin's parts. */
export interface DeclaredPath {
  field: string;
  at: KeyPath;
  typed: string;
}

export function declaredPaths(manifest: Record<string, unknown>): DeclaredPath[] {
  return PATH_FIELDS.flatMap((field) => {
    const value = manifest[field];
    const entries: [KeyPath, unknown][] = Array.isArray(value)
      ? value.map((typed, i) => [[field, i], typed])
      : field === 'commands' && isRecord(value)
        ? Object.entries(value).map(([name, command]) => [[field, name, 'source'], isRecord(command) && command.source])
        : [[[field], value]];
    return entries.flatMap(([at, typed]) => (typeof typed === 'string' ? [{ field, at, typed }] : []));
  });
}

export const joinDeclaredPath = (folder: string, path: string): string =>
  posix.join(folder, path).replace(/(?<=.)\/$/, '');

export const isAtOrBelow = (folder: string, path: string): boolean =>
  folder === '.' ? !/^\.\.(\/|$)/.test(path) : path === folder || path.startsWith(`${folder}/`);

/** The folder of a marketplace entry that is kept in the marketplace's own repository. */
export function localSource(root: string, marketplace: Record<string, unknown>, source: unknown): string | undefined {
  if (typeof source !== 'string') return undefined;
  if (source === '.' || source.startsWith('./')) return joinDeclaredPath(root, source);
  const pluginRoot = isRecord(marketplace.metadata) ? marketplace.metadata.pluginRoot : undefined;
  return typeof pluginRoot === 'string' && !source.includes('/')
    ? joinDeclaredPath(root, `${pluginRoot}/${source}`)
    : undefined;
}
