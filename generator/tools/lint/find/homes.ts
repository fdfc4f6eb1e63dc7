import { posix, resolve } from 'node:path';
import { isRecord } from '../../../base/markdown/yaml.js';
import { configDir } from '../../../base/project/skill-names.js';
import type { Disk } from '../disk.js';
import type { Home } from '../model.js';
import { parseJson } from '../read/config.js';
import { scalarText } from '../read/file.js';
import { recordsIn } from '../read/hooks.js';
import { type DeclaredPath, declaredPaths, localSource } from './declared.js';

export const MANIFEST = '.claude-plugin/plugin.json';
export const MARKETPLACE_FILE = '.claude-plugin/marketplace.json';
export const STRAY_MANIFESTS = ['.', '.claude_plugin', 'claude-plugin', '.claude-plugins'].map((folder) =>
  posix.join(folder, 'plugin.json'),
);

/** A folder that holds `skills`, `commands` and `agents`: a project's `.claude`, or a plugin's root. */
export interface Layout {
  home: Home;
  folder: string;
  /** The paths that its manifest and its marketplace entries name. */
  declared: DeclaredPath[];
  disk: Disk;
}

/** Test data is often broken on purpose, and a worktree is a second copy. They are checked when named. */
const TEST_DATA_OR_COPY = /(^|\/)(_*fixtures?_*|test-?data|node_modules|\.claude\/worktrees)(\/|$)/;

export function readJsonOrEmpty(disk: Disk, file: string): Record<string, unknown> {
  const value = parseJson(disk.textOf(file));
  return isRecord(value) ? value : {};
}

/** A folder that holds one of these is a project, a plugin or a marketplace. */
const MARKER = /(?:^|\/)(\.claude|\.claude-plugin|nature-taxonomy\.md)(?=\/|$)/g;

const markedRoots = (paths: string[]): string[] =>
  paths.flatMap((path) => [...path.matchAll(MARKER)].map(({ index }) => path.slice(0, index) || '.'));

/** Folders that may be a project, a plugin or a marketplace. `named` are the paths that the user asked for. */
export function candidateRoots(files: string[], named: string[]): string[] {
  const isInUse = (root: string): boolean =>
    !TEST_DATA_OR_COPY.test(root) || named.some((path) => root.startsWith(`${path}/`) && TEST_DATA_OR_COPY.test(path));
  const above = (path: string): string[] => (path === '.' ? [] : [path, ...above(posix.dirname(path))]);
  return [...new Set(['.', ...named.flatMap(above), ...markedRoots(files).filter(isInUse)])];
}

export function findLayouts(disk: Disk, roots: string[]): Layout[] {
  const plugins = new Map<string, Layout>();
  const addPlugin = (root: string, entry: Record<string, unknown> = {}): void => {
    const manifest = readJsonOrEmpty(disk, posix.join(root, MANIFEST));
    const name = scalarText(manifest.name ?? entry.name ?? posix.basename(posix.join(disk.root, root)));
    const declared = [...(plugins.get(root)?.declared ?? declaredPaths(manifest)), ...declaredPaths(entry)];
    plugins.set(root, { home: { kind: 'plugin', root, name }, folder: root, declared, disk });
  };
  const projects: Layout[] = [];
  for (const root of roots) {
    const has = (path: string): boolean => disk.kindOf(posix.join(root, path)) !== 'missing';
    if (has('.claude')) {
      // The user's own folder serves every project, so paths in it cannot be followed from here.
      const kind = resolve(disk.root, root, '.claude') === resolve(configDir()) ? 'unknown' : 'project';
      projects.push({ home: { kind, root }, folder: posix.join(root, '.claude'), declared: [], disk });
    }
    const marketplace = readJsonOrEmpty(disk, posix.join(root, MARKETPLACE_FILE));
    const isPlugin =
      has(MANIFEST) ||
      has('hooks/hooks.json') ||
      (has('.claude-plugin') && !has(MARKETPLACE_FILE)) ||
      // A manifest in the wrong place still shows what the folder is meant to be.
      (STRAY_MANIFESTS.some(has) && ['skills', 'commands', 'agents'].some(has)) ||
      'owner' in readJsonOrEmpty(disk, posix.join(root, 'marketplace.json'));
    if (isPlugin && posix.basename(root) !== '.claude') addPlugin(root);
    for (const { fields } of recordsIn(marketplace.plugins, [])) {
      const folder = localSource(root, marketplace, fields.source);
      if (folder && disk.kindOf(folder) === 'folder') addPlugin(folder, fields);
    }
  }
  return [...projects, ...plugins.values()];
}
