import { DESCRIPTION_LIMIT, isFalse, isTrue } from '../host/fields.js';
import type { Rule } from '../model.js';
import { type Component, nameFromPath } from '../read/component.js';
import { hasUnreadFrontMatter } from './fences.js';
import { isDocumentation } from './placement.js';

const NAME_LIMIT = 64;

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());
const isPlainDocumentation = ({ block, file }: Component): boolean => !block && isDocumentation(file);

const agentName: Rule<Component> = {
  id: 'agent-name',
  severity: 'error',
  summary: 'A project’s agent has no `name`, or one that Claude Code refuses, so it is not registered.',
  *check(component) {
    const { kind, home, data, block, file } = component;
    if (
      kind !== 'agent' ||
      home.kind === 'plugin' ||
      hasUnreadFrontMatter(component) ||
      isPlainDocumentation(component)
    )
      return;
    if (isBlank(data.name)) {
      // Without front matter, a file in a subfolder is most likely material for an agent.
      const isMaterial = !block && !/(^|\/)agents\/[^/]+$/.test(file);
      yield {
        cause: `The agent has no ${block ? 'name field' : 'front matter, so its name and description are missing'}, so Claude Code does not load it.`,
        remedy: `Add \`name: ${nameFromPath(file)}\`${block ? '' : ' and a description between two lines of ---'}.`,
        severity: isMaterial ? 'info' : 'error',
      };
    } else if (typeof data.name === 'string' && /^-|:/.test(data.name)) {
      yield {
        line: component.lineOf(['name']),
        cause: `The name "${data.name}" holds a colon or starts with a hyphen, so Claude Code does not load the agent.`,
        remedy: 'Use lowercase letters, digits and hyphens.',
      };
    }
  },
};

const nameFormat: Rule<Component> = {
  id: 'name-format',
  severity: 'warning',
  summary: 'A name has spaces or capitals, is too long, or (info) differs from its skill’s folder.',
  *check({ kind, data: { name }, file, lineOf }) {
    if (kind === 'command' || typeof name !== 'string' || !name) return;
    const folder = nameFromPath(file);
    if (/[\sA-Z]/.test(name) || name.length > NAME_LIMIT) {
      yield {
        line: lineOf(['name']),
        cause: `The name "${name}" is not lowercase kebab-case of at most ${NAME_LIMIT} characters, so it is hard to invoke and other hosts refuse it.`,
        remedy: 'Use lowercase letters, digits and hyphens.',
      };
    } else if (kind === 'skill' && name !== folder && /skills\/[^/]+\/SKILL\.md$/.test(file)) {
      yield {
        line: lineOf(['name']),
        cause: `The name "${name}" does not match the directory "${folder}". Claude Code answers to both, and other hosts refuse the skill.`,
        remedy: 'Give both the same name.',
        severity: 'info',
      };
    }
  },
};

const descriptionMissing: Rule<Component> = {
  id: 'description-missing',
  severity: 'error',
  summary:
    'With no description a project’s agent is dropped, a plugin’s skill is not listed, and others are rarely chosen.',
  *check(component) {
    const { kind, home, data, block } = component;
    if (
      kind === 'command' ||
      !isBlank(data.description) ||
      hasUnreadFrontMatter(component) ||
      isPlainDocumentation(component)
    )
      return;
    const inPlugin = home.kind === 'plugin';
    if (kind === 'agent' ? !block && !inPlugin : !isBlank(data.when_to_use) || isTrue(data['disable-model-invocation']))
      return;
    const consequence = {
      agent: inPlugin ? 'Claude cannot tell when to use it' : 'Claude Code does not load it',
      skill: inPlugin
        ? 'it is not listed and Claude never uses it'
        : 'it is listed by its first line and rarely triggers',
    }[kind];
    yield {
      line: component.lineOf(['description']),
      cause: `The ${kind} has ${block ? 'an empty or missing description' : 'no front matter and no description'}, so ${consequence}.`,
      remedy: `Add a description that says when to use it${block ? '' : ', as YAML frontmatter between two lines of ---'}.`,
      severity: (kind === 'agent') === inPlugin ? 'warning' : 'error',
    };
  },
};

const descriptionLength: Rule<Component> = {
  id: 'description-length',
  severity: 'warning',
  summary: `A skill’s description and \`when_to_use\` together pass ${DESCRIPTION_LIMIT} characters, and are cut.`,
  *check({ kind, data, lineOf }) {
    const { length } = [data.description, data.when_to_use]
      .filter((text) => typeof text === 'string')
      .join(' - ')
      .trim();
    if (kind === 'agent' || length <= DESCRIPTION_LIMIT) return;
    yield {
      line: lineOf(['description']),
      cause: `The description is too long: ${length} characters, truncated at the limit of ${DESCRIPTION_LIMIT}, so Claude never sees its end.`,
      remedy: 'Shorten it, and put the main use first.',
    };
  },
};

const unreachable: Rule<Component> = {
  id: 'skill-unreachable',
  severity: 'error',
  summary: 'Neither the user nor Claude may invoke the skill.',
  *check({ kind, data, lineOf }) {
    if (kind === 'agent' || !isTrue(data['disable-model-invocation']) || !isFalse(data['user-invocable'])) return;
    yield {
      line: lineOf(['user-invocable']),
      cause: 'With disable-model-invocation: true and user-invocable: false, nobody can invoke the skill.',
      remedy: 'Remove one of the two.',
    };
  },
};

const documentationLoaded: Rule<Component> = {
  id: 'documentation-loaded',
  severity: 'warning',
  summary: 'A README among commands, or among a plugin’s agents, is loaded as one of them.',
  *check(component) {
    const { kind, home, file } = component;
    if (!isPlainDocumentation(component) || !/\/(README|CLAUDE|AGENTS)\.md$/.test(file)) return;
    if (kind === 'agent' && home.kind !== 'plugin') return;
    yield {
      cause: `Every Markdown file in this folder is loaded, so this one becomes the ${kind} "${nameFromPath(file)}".`,
      remedy: 'Move it out of the folder.',
    };
  },
};

export const IDENTITY_RULES = [
  agentName,
  nameFormat,
  descriptionMissing,
  descriptionLength,
  unreachable,
  documentationLoaded,
];
