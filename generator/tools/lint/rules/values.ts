import { isRecord } from '../../../base/markdown/yaml.js';
import { FIELDS, type FieldType, isFalse, isTrue, MODEL_ALIASES } from '../host/fields.js';
import type { Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { describeValue } from '../read/schema.js';
import { alternatives, closestKnownName } from '../spelling.js';
import { quoting } from './yaml.js';

const isScalar = (value: unknown): boolean => typeof value !== 'object';

const TYPES: Record<Extract<FieldType, string>, { fits(value: unknown): boolean; wanted: string }> = {
  text: { fits: (value) => typeof value === 'string', wanted: 'a string, in quotes' },
  boolean: {
    fits: (value) => isTrue(value) || isFalse(value),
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
    if (typeof model !== 'string') return;
    // Anthropic's ids have hyphens where the model's name has a dot.
    const isDotted = /^claude-.*\d\.\d/.test(model);
    if (!isDotted && /claude[-_.]\S+$|^arn:/.test(model)) return;
    const alias = model.replace(/\[1m\]$/, '').toLowerCase();
    if (MODEL_ALIASES.includes(alias)) return;
    const meant = closestKnownName(alias, MODEL_ALIASES) ?? MODEL_ALIASES.find((name) => alias.includes(name));
    yield {
      line: lineOf(['model']),
      cause: `The model "${model}" is unknown. It is sent to the API as it is, so requests fail unless a gateway serves it.`,
      remedy: `Use ${meant ?? 'sonnet, opus, haiku, inherit'}, or a full model id.`,
      severity: meant && !isDotted ? 'error' : 'warning',
    };
  },
};

export const VALUE_RULES = [valueType, model];
