import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { textHash } from '../../base/common/text.js';
import { readBlobs } from '../../base/git/blobs.js';
import { gitBytes, splitFields } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { isArtifact, STATE_DIR } from '../../base/project/layout.js';
import { LIMITS } from '../../base/project/limits.js';
import { resolveInside } from '../../base/project/paths.js';
import { sourceText } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { ensureStateDir, writeInside } from '../../base/project/write.js';
import type { MapTarget } from './model.js';

/** The id that git gives to this text, so that a clone without snapshots can ask git for it. */
export const blobIdOf = (text: string | Buffer): string =>
  createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex')
    .slice(0, 16);

/** All files below a folder; for the root, only those directly in it. */
export const filesOfModule = (files: string[], folder: string): string[] =>
  files.filter((path) => (folder === '.' ? !path.includes('/') : path.startsWith(`${folder}/`)));

/** A module's snapshot is the list of its files. */
export const listingOf = (members: string[]): string => members.join('\n');

const snapshotPath = (map: string): string => `${STATE_DIR}/map-snapshots/${textHash(map)}.gz`;

/** Compressed, so that a search of the project does not find each line twice. */
export function saveSnapshot({ root }: Project, map: string, text: string): void {
  ensureStateDir(root);
  writeInside(root, snapshotPath(map), gzipSync(text), { fsync: false });
}

function readSnapshot({ root }: Project, map: string): string | undefined {
  try {
    return String(gunzipSync(readFileSync(resolveInside(root, snapshotPath(map)))));
  } catch {
    return undefined;
  }
}

export function removeSnapshot({ root }: Project, map: string): void {
  rmSync(resolveInside(root, snapshotPath(map)), { force: true });
}

async function fromGit(project: Project, { kind, source, map }: MapTarget, hash: string): Promise<string | undefined> {
  const state = await gitState(project);
  if (kind === 'graph' || !state.usable) return undefined;
  const textOf = async (name: string): Promise<string | undefined> => {
    const [blob] = await readBlobs(project, [name], LIMITS.sourceBytes);
    return blob && sourceText(blob);
  };
  const byId = kind === 'file' ? await textOf(hash) : undefined;
  if (byId !== undefined || !state.head) return byId;
  // Git knows a file by another id if it was committed with CRLF, or the repository uses SHA-256.
  const commit = String(await gitBytes(project, ['rev-list', '-1', state.head, '--', map])).trim();
  if (!commit) return undefined;
  if (kind === 'file') return textOf(`${commit}:./${source}`);
  const paths = splitFields(await gitBytes(project, ['ls-tree', '-r', '-z', '--name-only', commit, '--', source]));
  return listingOf(filesOfModule(paths.filter((path) => !isArtifact(path)).sort(), source));
}

/** The text that a map with this hash describes: the saved one, or else git's, if it was ever committed. */
export async function loadSnapshot(project: Project, target: MapTarget, hash?: string): Promise<string | undefined> {
  if (!hash) return undefined;
  const saved = readSnapshot(project, target.map);
  if (saved !== undefined && blobIdOf(saved) === hash) return saved;
  const committed = await fromGit(project, target, hash);
  return committed !== undefined && blobIdOf(committed) === hash ? committed : undefined;
}
