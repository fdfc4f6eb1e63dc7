import { FIELDS, IGNORED_IN_PLUGIN_AGENTS, NOTE_KEY, OTHER_NAMES } from '../host/fields.js';
import type { Problem, Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { closestKnownName, normalizedName } from '../spelling.js';

function unknownKey(key: string, { kind, data, block }: Component): Problem {
  const known = Object.keys(FIELDS[kind]);
  const meant = closestKnownName(key, known) ?? known.find((name) => OTHER_NAMES[name]?.includes(normalizedName(key)));
  const cause = `Claude Code does not know the key "${key}" in ${kind === 'agent' ? 'an' : 'a'} ${kind}, and silently ignores it.`;
  if (meant && !NOTE_KEY.test(key)) {
    const start = block?.entries.find((entry) => entry.key === key)?.start;
    const spellings = Object.keys(data).filter((other) => normalizedName(other) === normalizedName(meant));
    const respell = start !== undefined && spellings.length === 1 && spellings[0] === key;
    const widened = /^(tools|disallowedTools)$/.test(meant) && !(meant in data) ? ' The agent inherits all tools.' : '';
    return {
      cause: cause + widened,
      remedy: `Use "${meant}" instead.`,
      repair: respell ? { kind: 'edit', edit: { start, end: start + key.length, text: meant } } : undefined,
    };
  }
  if (Object.hasOwn(FIELDS[kind === 'agent' ? 'skill' : 'agent'], key) && !NOTE_KEY.test(key)) {
    return { cause, remedy: `Remove it: it works only in ${kind === 'agent' ? 'skills and commands' : 'agents'}.` };
  }
  const remedy =
    kind === 'agent'
      ? 'Remove the unknown field, or move its text to the body.'
      : 'Remove the unknown field, or move it under "metadata".';
  return { cause, remedy, severity: NOTE_KEY.test(key) ? 'info' : 'warning' };
}

const keyUnknown: Rule<Component> = {
  id: 'key-unknown',
  severity: 'warning',
  summary: 'A key is misspelt, belongs to another kind of file, or is unknown. Notes such as `version` are info.',
  fix: 'Respells a key that differs only in case or separators.',
  *check(component) {
    for (const key of Object.keys(component.data).filter((name) => !Object.hasOwn(FIELDS[component.kind], name))) {
      yield { line: component.lineOf([key]), ...unknownKey(key, component) };
    }
  },
};

const keyIgnored: Rule<Component> = {
  id: 'key-ignored',
  severity: 'warning',
  summary: 'A valid key has no effect here: `hooks` in a plugin’s agent, or `agent` without `context: fork`.',
  *check({ kind, home, data, lineOf }) {
    const inPluginAgent = kind === 'agent' && home.kind === 'plugin' ? IGNORED_IN_PLUGIN_AGENTS : [];
    for (const key of inPluginAgent.filter((name) => name in data)) {
      yield {
        line: lineOf([key]),
        cause: `${key} is ignored in a plugin's agent, so it has no effect.`,
        remedy: 'Remove it, declare it for the whole plugin, or ship the agent in a project’s .claude/agents.',
      };
    }
    for (const key of kind !== 'agent' && data.context !== 'fork' ? ['agent', 'background'] : []) {
      if (!data[key]) continue;
      yield {
        line: lineOf([key]),
        cause: `${key} is ignored without context: fork, so the ${kind} runs in the main conversation.`,
        remedy: `Add \`context: fork\`, or remove ${key}.`,
      };
    }
  },
};

export const KEY_RULES = [keyUnknown, keyIgnored];
