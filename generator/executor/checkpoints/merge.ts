import type { Project } from '../../base/project/root.js';
import { readObject, saveObject } from './objects.js';
import type { Entry } from './tree.js';

/** Comparing longer files can take minutes, so they count as a conflict. */
const MAX_LINES = 10_000;

/** `entry` is absent where the merged path does not exist. */
export interface Merged {
  entry?: Entry;
}

/** Latin-1 keeps every byte, whatever the file's encoding. Undefined for what cannot be merged by lines. */
function linesOf(project: Project, entry?: Entry): string[] | undefined {
  const bytes = entry?.kind === 'file' && !entry.unread ? readObject(project, entry.id) : undefined;
  const lines = bytes && !bytes.includes(0) ? bytes.toString('latin1').split(/(?<=\n)/) : undefined;
  return lines && lines.length <= MAX_LINES ? lines : undefined;
}

const sameContent = (a?: Entry, b?: Entry): boolean => a?.kind === b?.kind && a?.id === b?.id;

/**
 * Makes the change `from` → `to` in `target`, and keeps whatever else is different in `target`. Undefined when the two
 * touch the same lines. The bytes of all three must be among the saved objects.
 */
export async function applyChange(
  project: Project,
  target: Entry | undefined,
  from: Entry | undefined,
  to: Entry | undefined,
): Promise<Merged | undefined> {
  const mode = (from?.mode === to?.mode && target?.kind === to?.kind ? target : to)?.mode ?? 0;
  if (sameContent(target, from)) return { entry: to && { ...to, mode } };
  if (sameContent(target, to) || (!target && sameContent(from, to))) return { entry: target };
  if (target && sameContent(from, to)) return { entry: target.kind === to?.kind ? { ...target, mode } : target };
  const [ours, base, theirs] = [target, from, to].map((entry) => linesOf(project, entry));
  if (!ours || !base || !theirs) return undefined;
  const { diff3Merge } = await import('node-diff3');
  const regions = diff3Merge(ours, base, theirs, { excludeFalseConflicts: true });
  if (regions.some(({ conflict }) => conflict)) return undefined;
  const bytes = Buffer.from(regions.flatMap(({ ok }) => ok ?? []).join(''), 'latin1');
  return { entry: { kind: 'file', mode, id: saveObject(project, bytes) } };
}
