import { posix } from 'node:path';
import { isBuiltInName } from '../../../base/project/skill-names.js';
import { BUILT_IN_AGENTS, isTrue } from '../host/fields.js';
import { splitRules } from '../host/tools.js';
import type { Rule } from '../model.js';
import { type Component, nameFromPath, namesOf } from '../read/component.js';
import { closestKnownName } from '../spelling.js';

/** The skills, commands and agents of one project or plugin. */
export type ComponentGroup = Component[];

const agentsOf = (group: ComponentGroup): Component[] => group.filter(({ kind }) => kind === 'agent');
const skillsOf = (group: ComponentGroup): Component[] => group.filter(({ kind }) => kind !== 'agent');

const nameClash: Rule<ComponentGroup> = {
  id: 'name-clash',
  severity: 'warning',
  summary: 'Two agents, or two skills or commands, have one name, so one hides the other.',
  *check(group) {
    const owners = new Map<string, string>();
    for (const component of group) {
      const { kind, home, file } = component;
      // A subfolder becomes part of the name, except for a project's agents.
      const isScoped =
        !/(^|\/)(commands|agents)\/[^/]+$/.test(file) &&
        (kind === 'command' || (kind === 'agent' && home.kind === 'plugin'));
      for (const name of isScoped ? [] : namesOf(component)) {
        const key = `${kind === 'agent'} ${name}`;
        const owner = owners.get(key);
        owners.set(key, owner ?? file);
        if (!owner) continue;
        yield {
          file,
          line: component.lineOf(['name']),
          cause: `The name "${name}" is a duplicate of that in ${owner}, so one shadows the other.`,
          remedy: 'Rename or remove one of them.',
        };
      }
    }
  },
};

const agentUnknown: Rule<ComponentGroup> = {
  id: 'agent-unknown',
  severity: 'warning',
  summary: 'A forked skill names an agent that is not found, and silently runs as the general one, with every tool.',
  *check(group) {
    for (const { data, home, file, lineOf } of skillsOf(group)) {
      const { agent, context } = data;
      if (typeof agent !== 'string' || context !== 'fork' || home.kind === 'unknown') continue;
      const prefix = home.kind === 'plugin' ? `${home.name}:` : '';
      const known = [
        ...BUILT_IN_AGENTS,
        ...agentsOf(group)
          .flatMap(namesOf)
          .map((name) => prefix + name),
      ];
      const isElsewhere = agent.includes(':') && (!prefix || !agent.startsWith(prefix) || agent.split(':').length > 2);
      if (known.includes(agent) || isElsewhere) continue;
      const meant = closestKnownName(agent, known) ?? closestKnownName(prefix + agent, known);
      yield {
        file,
        line: lineOf(['agent']),
        cause: `The agent "${agent}" is not found here, so the fork silently falls back to general-purpose, with every tool.`,
        remedy: meant ? `Write \`agent: ${meant}\`.` : 'Add that agent, or name one that exists.',
      };
    }
  },
};

const preload: Rule<ComponentGroup> = {
  id: 'skill-preload',
  severity: 'warning',
  summary: 'An agent preloads a skill that is hidden from the model, misspelt, or not found here.',
  *check(group) {
    const skills = new Map(skillsOf(group).flatMap((skill) => namesOf(skill).map((name) => [name, skill] as const)));
    for (const { data, home, file, lineOf } of agentsOf(group)) {
      for (const typed of home.kind === 'unknown' ? [] : splitRules(data.skills)) {
        const name = home.kind === 'plugin' ? typed.replace(`${home.name}:`, '') : typed;
        const skill = skills.get(name);
        const at = { file, line: lineOf(['skills']) };
        if (skill && isTrue(skill.data['disable-model-invocation'])) {
          yield {
            ...at,
            cause: `The skill "${name}" has disable-model-invocation, so it cannot be preloaded and is silently skipped.`,
            remedy: 'Remove that field from the skill, or put its text in the agent.',
          };
        } else if (!skill && !name.includes(':') && !isBuiltInName(name)) {
          const meant = closestKnownName(posix.basename(name, '.md'), [...skills.keys()]);
          yield {
            ...at,
            cause: `The skill "${name}" is not found here. Unless the user has it, it is silently skipped.`,
            remedy: meant ? `Write "${meant}".` : 'Add the missing skill, or remove it from the list.',
          };
        }
      }
    }
  },
};

const builtInShadowed: Rule<ComponentGroup> = {
  id: 'name-shadows-built-in',
  severity: 'warning',
  summary: 'A project’s skill or command has the name of one of Claude Code’s own, and hides it.',
  *check(group) {
    for (const { file, home } of skillsOf(group)) {
      const name = nameFromPath(file);
      const isTopLevel = /\.claude\/(commands\/[^/]+|skills\/[^/]+\/SKILL\.md)$/.test(file);
      if (home.kind !== 'project' || !isTopLevel || !isBuiltInName(name) || name.startsWith('nature-')) continue;
      yield {
        file,
        cause: `The name "${name}" shadows the built-in /${name}, so one of the two can no longer be invoked in this project.`,
        remedy: 'Rename it, unless that is meant.',
      };
    }
  },
};

export const GROUP_RULES = [nameClash, builtInShadowed, agentUnknown, preload];
