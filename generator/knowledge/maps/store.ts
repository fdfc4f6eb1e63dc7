import { readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { nameOf } from '../../base/common/paths.js';
import type { DecodedText } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { type MapDocument, parseMap } from './document.js';
import { FOLDERS, GRAPH_MAP, type MapKind, type MapTarget, targetOf } from './model.js';

export type MapContent =
  | { document: MapDocument; decoded: DecodedText; error?: undefined }
  | { document?: undefined; decoded?: undefined; error: NatureError };

/** Most commands need only a few of the maps, so each is parsed when it is first asked for. */
export interface StoredMap extends MapTarget {
  content(): MapContent;
}

const SOURCE_AS_WRITTEN = /^#.*\r?\n- Source: `([^`\r\n]+)`\r?\n/;

export const isFolder = (root: string, path: string): boolean => {
  try {
    return statSync(resolveInside(root, path)).isDirectory();
  } catch {
    return false;
  }
};

export const targetFor = (root: string, path: string): MapTarget =>
  path === GRAPH_MAP.map ? GRAPH_MAP : targetOf(isFolder(root, path) ? 'module' : 'file', path);

function attempt<T>(read: () => T): T | NatureError {
  try {
    return read();
  } catch (error) {
    if (error instanceof NatureError) return error;
    throw error;
  }
}

function readMap(project: Project, kind: MapKind, map: string): StoredMap[] {
  const decoded = attempt(() => readDocument(project.root, map));
  if (!decoded) return [];
  const content = (): MapContent => {
    if (decoded instanceof NatureError) return { error: decoded };
    const document = once(project, `map ${map} ${decoded.text}`, () => attempt(() => parseMap(decoded.text, map)));
    return document instanceof NatureError ? { error: document } : { document, decoded };
  };
  const written = decoded instanceof NatureError ? undefined : SOURCE_AS_WRITTEN.exec(decoded.text)?.[1];
  const spelt = nameOf(map).slice(0, -'.md'.length).replaceAll('--', '/');
  const source = kind === 'graph' ? '.' : (written ?? content().document?.source ?? spelt);
  return [{ kind, map, content, source: posix.normalize(source).replace(/(?<=.)\/$/, '') }];
}

/** Every map of the project. One that cannot be read holds its error, and does not hide the others. */
export function readMaps(project: Project): StoredMap[] {
  const { root } = project;
  const inFolder = (kind: 'file' | 'module'): StoredMap[] =>
    (isFolder(root, FOLDERS[kind]) ? readdirSync(resolveInside(root, FOLDERS[kind])) : [])
      .filter((name) => name.endsWith('.md') && !/^readme\.md$/i.test(name))
      .sort()
      .flatMap((name) => readMap(project, kind, `${FOLDERS[kind]}/${name}`));
  return [...inFolder('file'), ...inFolder('module'), ...readMap(project, 'graph', GRAPH_MAP.map)];
}

export const describes = (stored: MapTarget, target: MapTarget): boolean =>
  stored.map === target.map ||
  (stored.source === target.source && (stored.kind === 'graph') === (target.kind === 'graph'));
