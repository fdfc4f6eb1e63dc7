import { join, posix } from 'node:path';
import { realPathOf } from '../../../base/project/git-dir.js';
import { SHARED_SKILLS_DIR } from '../../../base/project/layout.js';
import { readStamp } from '../../../base/project/stamp.js';
import type { Disk } from '../disk.js';
import type { Target } from '../model.js';

/** The files of the skills for other agents in the project at `root`. A link to a Claude Code skill is checked there. */
export function sharedSkillFiles(disk: Disk, root: string): string[] {
  const files = disk.children(posix.join(root, SHARED_SKILLS_DIR)).map((folder) => `${folder}/SKILL.md`);
  return files.filter((file) => realPathOf(join(disk.root, file)) === join(disk.root, file));
}

/** Only the generated ones are checked, since a team's own may use what only another agent knows. */
export function sharedSkillTargets(disk: Disk, root: string): Target[] {
  const home = { kind: 'project', root } as const;
  const generated = sharedSkillFiles(disk, root).filter((file) => readStamp(disk.textOf(file)));
  return generated.map((file) => ({ file, kind: 'skill', home }));
}
