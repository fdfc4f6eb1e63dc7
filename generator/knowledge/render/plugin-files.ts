import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../../base/project/installation.js';
import { sharedSkillPath } from '../../base/project/layout.js';
import type { GeneratedFile } from './generated.js';
import { forClaudeCode, forOtherAgents } from './hosts.js';
import { renderTemplate } from './templates.js';

/** Whether the skills are written as skill folders, or as command files for hosts that know only those. */
export type SkillForm = 'skills' | 'commands';

function renderFolder(folder: string, data: object, pathOf: (name: string) => string): GeneratedFile[] {
  return readdirSync(join(INSTALL_DIR, folder))
    .filter((file) => file.startsWith('nature-'))
    .sort()
    .map((file) => ({ path: pathOf(file.replace(/\..*/, '')), body: renderTemplate(`${folder}/${file}`, data) }));
}

/** The product's own skills, commands and agents, with paths relative to a plugin or to a `.claude` folder. */
export function renderPluginFiles(form: SkillForm = 'skills'): GeneratedFile[] {
  const command = (name: string): string => `commands/${name}.md`;
  const skill = (name: string): string => `skills/${name}/SKILL.md`;
  const files = [
    ...renderFolder('skills-templates/skills', { named: form === 'skills' }, form === 'skills' ? skill : command),
    ...renderFolder('skills-templates/commands', {}, command),
    ...renderFolder('agents-templates', {}, (name) => `agents/${name}.md`),
  ];
  return files.map((file) => ({ ...file, body: forClaudeCode(file.body) }));
}

/** The same for other agents, with paths relative to the project. They have no commands, so those become skills. */
export function renderSharedSkills(): (GeneratedFile & { name: string })[] {
  return ['skills-templates/skills', 'skills-templates/commands']
    .flatMap((folder) => renderFolder(folder, { otherHost: true }, (name) => name))
    .map(({ path: name, body }) => ({ name, path: sharedSkillPath(name), body: forOtherAgents(name, body) }));
}
