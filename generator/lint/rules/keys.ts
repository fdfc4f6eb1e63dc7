import { isRecord } from '../../markdown/yaml.js';
import {
  FIELDS,
  type FieldType,
  IGNORED_IN_PLUGIN_AGENTS,
  isFalse,
  isTrue,
  MODEL_ALIASES,
  NOTE_KEY,
  OTHER_NAMES,
} from '../host/fields.js';
import type { Problem, Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { describeValue } from '../read/schema.js';
import { alternatives, meantName, squashed } from '../spelling.js';
import { quoting } from './yaml.js';

function unknownKey(key: string, { kind, data, block }: Component): Problem {
  const known = Object.keys(FIELDS[kind]);
  const meant = meantName(key, known) ?? known.find((name) => OTHER_NAMES[name]?.includes(squashed(key)));
  const cause = `Claude Code does not know the key "${key}" in ${kind === 'agent' ? 'an' : 'a'} ${kind}, and silently ignores it.`;
  if (meant && !NOTE_KEY.test(key)) {
    const start = block?.entries.find((entry) => entry.key === key)?.start;
    const twins = Object.keys(data).filter((other) => squashed(other) === squashed(meant));
    const respell = start !== undefined && twins.length === 1 && twins[0] === key;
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

const isScalar = (value: unknown): boolean => typeof value !== 'object';

const TYPES: Record<Extract<FieldType, string>, { fits(value: unknown): boolean; wanted: string }> = {
  text: { fits: (value) => typeof value === 'string', wanted: 'a string, in quotes' },
  boolean: {
    fits: (value) => isScalar(value) && (isTrue(value) || isFalse(value)),
    wanted: 'a boolean, true or false',
  },
  count: { fits: (value) => isScalar(value) && /^[1-9]\d*$/.test(String(value)), wanted: 'a positive integer' },
  'text or list': {
    fits: (value) => [value].flat().every((entry) => typeof entry === 'string'),
    wanted: 'a string or a list of strings',
  },
  list: { fits: Array.isArray, wanted: 'a list' },
  map: { fits: isRecord, wanted: 'a mapping of keys to values' },
};

/** The skill or agent still works when these are wrong. */
const COSMETIC = ['argument-hint', 'arguments', 'color', 'metadata', 'license', 'compatibility'];

const valueType: Rule<Component> = {
  id: 'value-type',
  severity: 'error',
  summary: 'A value has the wrong type, or is not one of those allowed.',
  fix: 'Quotes text that YAML took for a list, a map or a number.',
  *check({ kind, data, block, lineOf }) {
    for (const [key, type] of Object.entries(FIELDS[kind])) {
      const value = data[key];
      if (value === undefined || value === null || (key === 'effort' && Number.isInteger(value))) continue;
      const { fits, wanted } =
        typeof type === 'string'
          ? TYPES[type]
          : { fits: (word: unknown) => type.some((allowed) => allowed === word), wanted: alternatives(type) };
      if (fits(value)) continue;
      const entry = block?.entries.findLast((candidate) => candidate.key === key);
      const isProse = entry && /^(name|description|argument-hint)$/.test(key) && !entry.raw.includes('\n');
      const consequence =
        key === 'argument-hint'
          ? 'the hint is garbled, and Claude Code before 2.1.47 crashes'
          : kind === 'agent' && /^(name|description)$/.test(key)
            ? 'the agent does not load as written'
            : 'the invalid value is ignored or misread';
      yield {
        line: lineOf([key]),
        cause: `YAML reads ${key} as ${describeValue(value)}, so ${consequence}.`,
        remedy: `It must be ${isProse ? TYPES.text.wanted : wanted}.`,
        severity:
          COSMETIC.includes(key) || (type === 'text' && kind !== 'agent' && isScalar(value)) ? 'warning' : 'error',
        repair: isProse ? quoting(entry) : undefined,
      };
    }
  },
};

const model: Rule<Component> = {
  id: 'model-unknown',
  severity: 'error',
  summary: '`model` is a misspelt alias, or (warning) neither an alias nor a Claude model’s id.',
  *check({ data: { model }, lineOf }) {
    if (typeof model !== 'string' || /claude[-_.]\S+$|^arn:/.test(model)) return;
    const alias = model.replace(/\[1m\]$/, '').toLowerCase();
    if (MODEL_ALIASES.includes(alias)) return;
    const meant = meantName(alias, MODEL_ALIASES) ?? MODEL_ALIASES.find((name) => alias.includes(name));
    yield {
      line: lineOf(['model']),
      cause: `The model "${model}" is unknown. It is sent to the API as it is, so requests fail unless a gateway serves it.`,
      remedy: `Use ${meant ?? 'sonnet, opus, haiku, inherit'}, or a full model id.`,
      severity: meant ? 'error' : 'warning',
    };
  },
};

export const KEY_RULES = [keyUnknown, keyIgnored, valueType, model];
