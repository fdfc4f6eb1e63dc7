import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import { type BuildOutcome, removeUnwanted } from './build.js';
import { type GeneratedFile, stampAt } from './generated.js';
import { type Host, isLinkedToClaudeSkill, listSharedSkills, refuseLinkedSkillsFolder } from './hosts.js';
import { writeWithPolicies } from './opt-in.js';
import { renderPluginFiles, renderSharedSkills, type SkillForm } from './plugin-files.js';

const projectFiles = (form: SkillForm): GeneratedFile[] =>
  renderPluginFiles(form).map((file) => ({ ...file, path: `.claude/${file.path}` }));

/** The hosts to write for when none is named: those that have the product's skills already, or else Claude Code. */
function installedHosts(root: string): Host[] {
  if (!listSharedSkills(root).some(({ nature }) => !nature)) return ['claude'];
  const inClaude = [...projectFiles('skills'), ...projectFiles('commands')].some(({ path }) => stampAt(root, path));
  return inClaude ? ['claude', 'agents'] : ['agents'];
}

/** Writes the product's skills into the project. Untouched copies in the other form go, as one would shadow the other. */
export function installSkills(project: Project, form: SkillForm, host?: Host): Promise<BuildOutcome> {
  const { root } = project;
  if (host === 'agents') refuseLinkedSkillsFolder(root);
  return withLock(project, () => {
    const hosts = host ? [host] : installedHosts(root);
    const inClaude = hosts.includes('claude') || form === 'commands';
    const shared = hosts.includes('agents') ? renderSharedSkills() : [];
    const files = [
      ...(inClaude ? projectFiles(form) : []),
      ...shared.filter(({ name }) => !isLinkedToClaudeSkill(root, name)),
    ];
    const { written, kept } = writeWithPolicies(root, files);
    const otherForm = inClaude ? projectFiles(form === 'skills' ? 'commands' : 'skills') : [];
    const unwanted = otherForm.flatMap(({ path }) => {
      const stamp = files.some((file) => file.path === path) ? undefined : stampAt(root, path);
      return stamp ? { path, edited: stamp.edited } : [];
    });
    const left = removeUnwanted(root, unwanted);
    return { written, kept: [...kept, ...left.kept], removed: left.removed };
  });
}
