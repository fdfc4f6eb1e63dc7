import { readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { nameOf } from '../graph/lookup.js';
import type { DecodedText } from '../project/encoding.js';
import { NatureError } from '../project/errors.js';
import { resolveInside } from '../project/paths.js';
import { readDocument } from '../project/read.js';
import type { Project } from '../project/root.js';
import { type MapDocument, parseMap } from './document.js';
import { FOLDERS, GRAPH_MAP, type MapKind, type MapTarget, targetOf } from './model.js';

export type StoredMap = MapTarget &
  ({ document: MapDocument; decoded: DecodedText; error?: undefined } | { document?: undefined; error: NatureError });

export const isFolder = (root: string, path: string): boolean => {
  try {
    return statSync(resolveInside(root, path)).isDirectory();
  } catch {
    return false;
  }
};

export const targetFor = (root: string, path: string): MapTarget =>
  path === GRAPH_MAP.map ? GRAPH_MAP : targetOf(isFolder(root, path) ? 'module' : 'file', path);

function readMap(root: string, kind: MapKind, map: string): StoredMap[] {
  const spelt = kind === 'graph' ? '.' : nameOf(map).slice(0, -'.md'.length).replaceAll('--', '/');
  try {
    const decoded = readDocument(root, map);
    if (!decoded) return [];
    const document = parseMap(decoded.text, map);
    const source = kind === 'graph' ? spelt : posix.normalize(document.source ?? spelt).replace(/(?<=.)\/$/, '');
    return [{ kind, source, map, document, decoded }];
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return [{ kind, source: spelt, map, error }];
  }
}

/** Every map of the project. One that cannot be read holds its error, and does not hide the others. */
export function readMaps({ root }: Project): StoredMap[] {
  const inFolder = (kind: 'file' | 'module'): StoredMap[] =>
    (isFolder(root, FOLDERS[kind]) ? readdirSync(resolveInside(root, FOLDERS[kind])) : [])
      .filter((name) => name.endsWith('.md') && !/^readme\.md$/i.test(name))
      .sort()
      .flatMap((name) => readMap(root, kind, `${FOLDERS[kind]}/${name}`));
  return [...inFolder('file'), ...inFolder('module'), ...readMap(root, 'graph', GRAPH_MAP.map)];
}

export const describes = (stored: MapTarget, target: MapTarget): boolean =>
  stored.map === target.map ||
  (stored.source === target.source && (stored.kind === 'graph') === (target.kind === 'graph'));
