import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toLf } from '../../base/common/text.js';
import { gitBytes, splitFields } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { listNotCheckedOut } from '../../base/git/work-tree.js';
import { MAPS_DIR } from '../../base/project/layout.js';
import { once, type Project } from '../../base/project/root.js';
import type { MapTarget } from './model.js';
import { blobIdOf, filesOfModule } from './snapshots.js';
import type { StoredMap } from './store.js';

/** Whether the map is just as the last commit has it, so that rewriting it would add a file to the user's diff. */
export async function isUnchangedSinceCommit(project: Project, stored: StoredMap): Promise<boolean> {
  const state = await gitState(project);
  if (!state.usable || !state.head) return false;
  const entries = await once(project, 'committed maps', async () =>
    splitFields(await gitBytes(project, ['ls-tree', '-r', '-z', 'HEAD', '--', MAPS_DIR])),
  );
  const id = entries.find((entry) => entry.endsWith(`\t${stored.map}`))?.split(/\s/)[2];
  if (!id) return false;
  // A longer id is SHA-256, which `blobIdOf` does not give; the map then counts as unchanged, the quieter choice.
  if (id.length > 40) return true;
  const bytes = readFileSync(join(project.root, stored.map));
  return [bytes, toLf(String(bytes))].some((content) => id.startsWith(blobIdOf(content)));
}

/** Whether a sparse checkout leaves out the map's source, or a part of it. Such a source was not deleted. */
export async function isOutsideCheckout(project: Project, { kind, source }: MapTarget): Promise<boolean> {
  const absent = await listNotCheckedOut(project);
  if (kind === 'file') return absent.includes(source);
  return (kind === 'graph' ? absent : filesOfModule(absent, source)).length > 0;
}
