import { inScope } from '../../base/common/globs.js';
import type { Nature } from '../taxonomy/model.js';
import type { Membership } from './model.js';

const RECENT_MEMBERS = 60;
const FILES_PER_MEMBER = 10;

/** What such a change touches: each file once for each recent commit that changed it, or else all in its Paths. */
export function changedFiles(nature: Nature, membership: Membership, files: string[]): string[] {
  const members = membership.membersOf(nature.id).slice(0, RECENT_MEMBERS);
  const changed = members.flatMap((commit) => commit.files.slice(0, FILES_PER_MEMBER).map(({ path }) => path));
  const present = new Set(files);
  if (changed.length > 0) return changed.filter((path) => present.has(path));
  const globs = [...nature.paths, ...nature.adds];
  return globs.length > 0 ? files.filter(inScope(globs)) : files;
}
