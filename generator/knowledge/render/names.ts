import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { agentPath } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { configDir, findSkill, isReservedName } from '../../base/project/skill-names.js';

function isTaken({ root }: Project, name: string): boolean {
  // The user's own skill would win over the project's, so that the executor could not be called.
  const elsewhere = [
    join(root, agentPath(name)),
    join(configDir(), 'skills', name),
    join(configDir(), 'commands', `${name}.md`),
  ];
  return isReservedName(name) || findSkill(root, name) !== undefined || elsewhere.some(existsSync);
}

/** `wanted`, or the nearest name that no skill, command or agent has yet. */
export function freeExecutorName(project: Project, wanted: string): string {
  for (let attempt = 0; ; attempt++) {
    const name = attempt === 0 ? wanted : `${wanted}-change${attempt > 1 ? `-${attempt}` : ''}`;
    if (!isTaken(project, name)) return name;
  }
}
