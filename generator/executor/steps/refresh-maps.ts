import { oneLine } from '../../base/common/text.js';
import { describeError, NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';

/** Brings the maps up to date. A map that cannot be read gives a note and no error, so that the step can still end. */
export async function refreshMapsAfter(
  project: Project,
  changed: string[],
): Promise<{ maps: string[]; notes: string[] }> {
  if (changed.length === 0) return { maps: [], notes: [] };
  try {
    const { refreshMaps } = await import('../../knowledge/maps/write.js');

    return { maps: await refreshMaps(project, changed), notes: [] };
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return { maps: [], notes: [`The maps were not refreshed. ${oneLine(describeError(error))}`] };
  }
}

/** Whether a map was brought up to date with one of these changed files. */
export async function isAnyMapped(project: Project, changed: string[]): Promise<boolean> {
  try {
    const { mapsToRead } = await import('../../knowledge/maps/status.js');
    // A `Project` caches its list of files, which is about to change, so this reads through a copy.
    return (await mapsToRead({ ...project }, changed, 'file')).some(({ state }) => state === 'fresh');
  } catch {
    // A map that cannot be read must not stand in the way of an undo.
    return false;
  }
}
