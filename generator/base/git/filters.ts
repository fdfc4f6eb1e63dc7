// To compare a file with the index, git runs the file's clean filter, which is a program that the configuration names.
// No such program is run from here.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Project } from '../project/root.js';
import { readBlobs } from './blobs.js';
import { gitBytes, splitFields } from './run.js';

/** The `config` option that turns every filter off, for a git command that reads the work tree. */
export async function settingsWithoutFilters(project: Project): Promise<string[]> {
  const keys = splitFields(await gitBytes(project, ['config', '-z', '--name-only', '--list']));
  const drivers = new Set(keys.flatMap((key) => /^(filter\..+)\.(?:clean|process)$/.exec(key)?.[1] ?? []));
  return [...drivers].flatMap((driver) => [`${driver}.clean=`, `${driver}.process=`, `${driver}.required=false`]);
}

const LARGEST_POINTER_BYTES = 1024;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid sha256:(\w+)\n/;

/**
 * With its filter off, a Git LFS file looks edited as soon as its timestamp changes, because the index holds only a
 * pointer to it. The pointer names the hash of the content, which tells whether it really was edited.
 */
export async function unchangedLfsFiles(project: Project, paths: string[]): Promise<Set<string>> {
  const staged = await readBlobs(
    project,
    paths.map((path) => `:./${path}`),
    LARGEST_POINTER_BYTES,
  );
  const unchanged = new Set<string>();
  for (const [i, path] of paths.entries()) {
    const expected = LFS_POINTER.exec(String(staged[i]))?.[1];
    if (!expected) continue;
    const hash = createHash('sha256');
    await pipeline(createReadStream(join(project.root, path)), hash);
    if (hash.digest('hex') === expected) unchanged.add(path);
  }
  return unchanged;
}
