import { readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { nameOf } from '../../base/common/paths.js';
import type { DecodedText } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { hasConflict, parseConflictedMap } from './conflicts.js';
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

export interface ReadOptions {
  /** Set by a caller that is about to write the maps anew. Otherwise a merge conflict is an error. */
  mendConflicts?: boolean;
}

function parseStored(text: string, map: string, { mendConflicts }: ReadOptions): MapDocument {
  if (!hasConflict(text)) return parseMap(text, map);
  const mended = parseConflictedMap(text, map);
  if (mendConflicts) return mended;
  const line = text.slice(0, text.search(/^<{7}/m)).split('\n').length;
  const remedy = 'Run `nature map`, which mends it and keeps the notes of both sides.';
  throw new NatureError('A merge conflict is left in the file.', remedy, { file: map, line });
}

function readMap(project: Project, kind: MapKind, map: string, options: ReadOptions): StoredMap[] {
  const decoded = attempt(() => readDocument(project.root, map));
  if (!decoded) return [];
  const content = (): MapContent => {
    if (decoded instanceof NatureError) return { error: decoded };
    const document = once(project, `map ${map} ${options.mendConflicts} ${decoded.text}`, () =>
      attempt(() => parseStored(decoded.text, map, options)),
    );
    return document instanceof NatureError ? { error: document } : { document, decoded };
  };
  const written = decoded instanceof NatureError ? undefined : SOURCE_AS_WRITTEN.exec(decoded.text)?.[1];
  const fromMapName = nameOf(map).slice(0, -'.md'.length).replaceAll('--', '/');
  const source = kind === 'graph' ? '.' : (written ?? content().document?.source ?? fromMapName);
  return [{ kind, map, content, source: posix.normalize(source).replace(/(?<=.)\/$/, '') }];
}

/** Every map of the project. One that cannot be read holds its error, and does not hide the others. */
export function readMaps(project: Project, options: ReadOptions = {}): StoredMap[] {
  const { root } = project;
  const inFolder = (kind: 'file' | 'module'): StoredMap[] =>
    (isFolder(root, FOLDERS[kind]) ? readdirSync(resolveInside(root, FOLDERS[kind])) : [])
      .filter((name) => name.endsWith('.md') && !/^readme\.md$/i.test(name))
      .sort()
      .flatMap((name) => readMap(project, kind, `${FOLDERS[kind]}/${name}`, options));
  return [...inFolder('file'), ...inFolder('module'), ...readMap(project, 'graph', GRAPH_MAP.map, options)];
}

export const describes = (stored: MapTarget, target: MapTarget): boolean =>
  stored.map === target.map ||
  (stored.source === target.source && (stored.kind === 'graph') === (target.kind === 'graph'));
