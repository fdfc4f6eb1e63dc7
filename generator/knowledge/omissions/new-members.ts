import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, foldersUp, nameOf } from '../../base/common/paths.js';
import { roleOf } from '../evidence/roles.js';
import { ownPattern } from '../recipes/current.js';
import { findFamilies, MEMBER_ROLES } from '../recipes/members.js';
import { foldName } from '../recipes/mentions.js';
import { NAME, type ProjectView } from '../recipes/model.js';
import { nameInPath, siblingsAt, withoutName } from '../recipes/patterns.js';
import type { ChangeContext } from './clues/model.js';
import { type Family, FEWEST_SIBLINGS, familyAt } from './families.js';

export interface NewMember {
  name: string;
  /** Its own file. */
  path: string;
  family: Family;
}

/** A change that adds more is an import or a reorganisation, and counting each family's places takes time. */
const MOST_MEMBERS = 8;

const foldersOf = memoizedBy(({ files }: ProjectView) => new Set([...new Set(files.map(folderOf))].flatMap(foldersUp)));

/** For a family that the history does not show: the name is that of the new folder, or else of the file. */
function plainPatternOf(path: string, before: ProjectView): string {
  const folder = foldersUp(folderOf(path)).findLast((above) => !foldersOf(before).has(above));
  const own = folder ?? path;
  const name = folder ? nameOf(folder) : (nameOf(path).split('.')[0] ?? '');
  const start = own.length - nameOf(own).length;
  return name ? path.slice(0, start) + withoutName(path.slice(start), name) : path;
}

/** The added files that are one more of a family. Of several files with one name, the code stands for the member. */
function findNewMembers({ edits, before, tree, recipes }: ChangeContext): NewMember[] {
  const written = recipes.flatMap((recipe) => ownPattern(recipe) ?? []);
  const rankOf = (path: string): number =>
    written.some((pattern) => nameInPath(pattern, path))
      ? 0
      : MEMBER_ROLES.indexOf(roleOf(path)) + 1 || Number.POSITIVE_INFINITY;
  const added = edits
    .filter(({ status, path }) => status === 'A' && Number.isFinite(rankOf(path)))
    .map(({ path }) => path)
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (added.length === 0) return [];
  const patterns = [...written, ...findFamilies(before)];
  const families = new Map<string, Family>();
  const members = new Map<string, NewMember>();
  for (const path of added) {
    for (const pattern of [...patterns, plainPatternOf(path, before)]) {
      const name = nameInPath(pattern, path);
      if (!name || members.has(foldName(name)) || members.size >= MOST_MEMBERS) continue;
      // One more file in a member's folder is no new member.
      const inOldFolder = pattern.includes(`${NAME}/`) && foldersOf(before).has(pattern.split(NAME)[0] + name);
      const siblings = siblingsAt(pattern, before.files);
      const isFamily = written.includes(pattern) || siblings.size >= FEWEST_SIBLINGS;
      if (inOldFolder || !isFamily || siblings.has(foldName(name))) continue;
      const family = families.get(pattern) ?? familyAt(pattern, recipes, before, tree);
      families.set(pattern, family);
      members.set(foldName(name), { name, path, family });
      break;
    }
  }
  return [...members.values()];
}

export const newMembersIn = memoizedBy(findNewMembers);
