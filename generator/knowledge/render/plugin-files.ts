import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../../base/project/installation.js';
import type { GeneratedFile } from './generated.js';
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
  return [
    ...renderFolder('skills-templates/skills', { named: form === 'skills' }, form === 'skills' ? skill : command),
    ...renderFolder('skills-templates/commands', {}, command),
    ...renderFolder('agents-templates', {}, (name) => `agents/${name}.md`),
  ];
}
