import { join, posix } from 'node:path';
import { listAllFiles } from '../../../base/git/files.js';
import type { Project } from '../../../base/project/root.js';
import { Disk } from '../disk.js';
import type { Target } from '../model.js';
import { isAtOrBelow } from './declared.js';
import { candidateRoots, findLayouts, type Layout } from './homes.js';
import { sharedSkillTargets } from './shared-skills.js';
import { looseTargets, marketplacesIn, targetsOf } from './targets.js';

export interface Inventory {
  disk: Disk;
  /** The folders that may be a project or a plugin. */
  roots: string[];
  layouts: Layout[];
  targets: Target[];
}

/** A repository that is one skill, or a collection of them. */
const STANDALONE_SKILL = /^(skills\/[^/]+\/)?SKILL\.md$/;

/** Only the named folders are listed, since the project around them may be somebody's whole home. */
async function listFilesIn(project: Project, folders: string[]): Promise<string[]> {
  const lists: string[][] = [];
  for (const folder of folders) {
    const files = await listAllFiles({ ...project, root: join(project.root, folder) });
    lists.push(files.map((file) => posix.join(folder, file)));
  }
  return lists.flat();
}

/** What Claude Code would read at or around `paths`. Other files of the same project or plugin are included, since they refer to each other. */
export async function takeInventory(project: Project, paths: string[]): Promise<Inventory> {
  const disk = new Disk(project.root);
  const files = await listFilesIn(
    project,
    paths.filter((path) => disk.kindOf(path) === 'folder'),
  );
  const touches = (folder: string): boolean =>
    paths.some((path) => isAtOrBelow(path, folder) || isAtOrBelow(folder, path));
  const roots = candidateRoots(files, paths);
  const layouts = findLayouts(disk, roots).filter(({ home }) => touches(home.root));
  const placed = [
    ...marketplacesIn(disk, roots),
    ...layouts.flatMap(targetsOf),
    ...roots.filter(touches).flatMap((root) => sharedSkillTargets(disk, root)),
  ];
  const isClaimed = (path: string): boolean =>
    placed.some(({ file }) => isAtOrBelow(path, file)) ||
    layouts.some(({ home, folder }) => home.kind !== 'plugin' && isAtOrBelow(folder, path));
  const loose = paths
    .filter((path) => path !== '.' && !isClaimed(path))
    .flatMap((path) => (disk.kindOf(path) === 'folder' ? disk.below(path) : [path]));
  const all = [...placed, ...looseTargets(disk, [...loose, ...files.filter((file) => STANDALONE_SKILL.test(file))])];
  const byFile = new Map<string, Target>();
  for (const target of all) if (!byFile.has(target.file)) byFile.set(target.file, target);
  return { disk, roots: roots.filter(touches), layouts, targets: [...byFile.values()] };
}
