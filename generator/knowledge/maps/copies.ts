import { textHash } from '../../base/common/text.js';
import { MAPS_DIR, STATE_DIR } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { ensureStateDir, writeInside } from '../../base/project/write.js';
import type { StoredMap } from './store.js';

// When a step only moves lines, rewriting the committed map would clutter the user's diff. The up-to-date text then
// goes into a copy in the state folder, and commands point to that copy for as long as it is right.

const copyPath = (map: string): string => `${STATE_DIR}/maps${map.slice(MAPS_DIR.length)}`;

/** Names the text that the copy was made from, so that any edit of the committed map retires the copy. */
const headerFor = (stored: StoredMap): string =>
  `<!-- A temporary copy with today's line numbers. Write notes in the original under ${MAPS_DIR}/ (${textHash(stored.content().decoded?.text ?? '')}). -->\n`;

export function saveCopy({ root, readOnly }: Project, stored: StoredMap, text: string): void {
  if (readOnly) return;
  ensureStateDir(root);
  writeInside(root, copyPath(stored.map), headerFor(stored) + text, { fsync: false });
}

/** The copy of a map and the hash of the source that it describes, unless the map was edited since it was copied. */
export function findCopy({ root }: Project, stored: StoredMap): { path: string; hash?: string } | undefined {
  const path = copyPath(stored.map);
  const { text } = readSource(root, path);
  if (!text?.startsWith(headerFor(stored))) return undefined;
  return { path, hash: /^- Hash: (\w+)$/m.exec(text)?.[1] };
}
