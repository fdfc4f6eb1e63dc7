import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { BuildOutcome } from './build.js';
import { type GeneratedFile, removeGenerated, stampAt, writeGenerated } from './generated.js';
import { renderPluginFiles, type SkillForm } from './plugin-files.js';

const projectFiles = (form: SkillForm): GeneratedFile[] =>
  renderPluginFiles(form).map((file) => ({ ...file, path: `.claude/${file.path}` }));

/** Writes the product's skills into the project. Untouched copies in the other form go, as one would shadow the other. */
export function installSkills(project: Project, form: SkillForm): Promise<BuildOutcome> {
  return withLock(project, () => {
    const files = projectFiles(form);
    const outcome: BuildOutcome = { ...writeGenerated(project.root, files), removed: [] };
    for (const { path } of projectFiles(form === 'skills' ? 'commands' : 'skills')) {
      const stamp = files.some((file) => file.path === path) ? undefined : stampAt(project.root, path);
      if (stamp?.edited) outcome.kept.push({ path, reason: 'edited', outdated: false });
      else if (stamp) outcome.removed.push(path);
    }
    for (const path of outcome.removed) removeGenerated(project.root, path);
    return outcome;
  });
}
