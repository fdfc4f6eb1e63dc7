import { isRecord, type KeyPath } from '../../../base/markdown/yaml.js';
import { EVENT_NAMES, EVENTS } from '../host/events.js';
import { HANDLERS } from '../host/schemas.js';
import type { Problem, Rule } from '../model.js';
import { scalarText } from '../read/file.js';
import { eventsOf, groupsOf, type Hooks, handlersOf } from '../read/hooks.js';
import { describeValue, isCommentKey, schemaKeys, unknownKeys, violationsOf } from '../read/schema.js';
import { alternatives, closestKnownName } from '../spelling.js';

const GROUP_FORM = '[{"matcher": "…", "hooks": [{"type": "command", "command": "…"}]}]';
const HANDLER_TYPES = [...HANDLERS.keys()];

const event: Rule<Hooks> = {
  id: 'hook-event',
  severity: 'error',
  summary: 'Hooks are declared for an event that does not exist.',
  *check(hooks) {
    for (const [name] of eventsOf(hooks).filter(([key]) => !EVENTS.has(key) && !isCommentKey(key))) {
      const meant = closestKnownName(name, EVENT_NAMES);
      const usual = 'Use an event such as PreToolUse, PostToolUse, UserPromptSubmit, SessionStart or Stop.';
      yield {
        line: hooks.source.lineOf([...hooks.path, name]),
        cause: `"${name}" is an unknown hook event, so its hooks never run, and older versions load none of the file.`,
        remedy: meant ? `Write "${meant}".` : name === 'hooks' ? 'Remove the inner "hooks" wrapper.' : usual,
      };
    }
  },
};

function* shapeFaults(hooks: Hooks): Generator<{ path: KeyPath; fault: string; remedy: string }> {
  if (!isRecord(hooks.value)) {
    const fault = `"hooks" is ${describeValue(hooks.value)}, where an object keyed by event is expected`;
    yield { path: hooks.path, fault, remedy: `Write "hooks": {"PreToolUse": ${GROUP_FORM}}.` };
  }
  for (const [name, groups] of eventsOf(hooks).filter(([key]) => EVENTS.has(key))) {
    if (Array.isArray(groups) && groups.every(isRecord)) continue;
    yield {
      path: [...hooks.path, name],
      fault: `${name} is not an array of matcher objects`,
      remedy: `Write ${GROUP_FORM}.`,
    };
  }
  for (const { path, fields } of groupsOf(hooks)) {
    if (!Array.isArray(fields.hooks) || !fields.hooks.every(isRecord)) {
      yield {
        path,
        fault: 'the entry has no nested "hooks" array of handler objects',
        remedy: `Wrap the handler: ${GROUP_FORM}.`,
      };
    }
    if ('matcher' in fields && typeof fields.matcher !== 'string') {
      const fault = `"matcher" is ${describeValue(fields.matcher)}`;
      yield { path: [...path, 'matcher'], fault, remedy: 'It must be a string, such as "Edit|Write".' };
    }
  }
  for (const { path, fields } of handlersOf(hooks)) {
    const schema = HANDLERS.get(scalarText(fields.type));
    if (!schema) {
      const fault =
        'type' in fields
          ? `the handler's "type" is ${describeValue(fields.type)}`
          : 'the required field "type" is missing';
      yield { path: [...path, 'type'], fault, remedy: `Set "type" to ${alternatives(HANDLER_TYPES)}.` };
    }
    for (const violation of schema ? violationsOf(schema, fields) : []) {
      yield { ...violation, path: [...path, ...violation.path] };
    }
  }
}

const shape: Rule<Hooks> = {
  id: 'hook-shape',
  severity: 'error',
  summary:
    'A hook is nested wrongly, lacks a field or has one of the wrong type. The whole file can be refused for it.',
  *check(hooks) {
    for (const { path, fault, remedy } of shapeFaults(hooks)) {
      yield {
        line: hooks.source.lineOf(path),
        cause: `The hook is invalid: ${fault}. It never runs, and Claude Code may refuse everything else in the file.`,
        remedy,
      };
    }
  },
};

const handlerType: Rule<Hooks> = {
  id: 'hook-type',
  severity: 'error',
  summary: 'The event does not run this type of handler, as `SessionStart` runs no `prompt`.',
  *check(hooks) {
    for (const { event, path, fields } of handlersOf(hooks)) {
      if (!EVENTS.get(event)?.refuses?.includes(scalarText(fields.type))) continue;
      yield {
        line: hooks.source.lineOf([...path, 'type']),
        cause: `${event} does not support hooks of type "${scalarText(fields.type)}", so this one never runs.`,
        remedy: 'Use a command hook.',
      };
    }
  },
};

const field: Rule<Hooks> = {
  id: 'hook-field',
  severity: 'warning',
  summary: 'A hook has a field that is unknown, on the wrong level, or without effect in this file.',
  *check(hooks) {
    const ignored = (path: KeyPath, key: string, remedy: string): Problem => ({
      line: hooks.source.lineOf([...path, key]),
      cause: `Claude Code ignores the hook field "${key}" here, so it has no effect.`,
      remedy,
      severity: /^(description|name|id|note)$/.test(key) ? 'info' : 'warning',
    });
    const respell = (key: string, known: string[], otherLevel: string[]): string => {
      const meant = closestKnownName(key, known);
      if (meant) return `Write "${meant}".`;
      return otherLevel.includes(key)
        ? `Move it ${key === 'matcher' ? 'up, beside' : 'into a handler inside'} the "hooks" array.`
        : 'Remove the unknown key.';
    };
    for (const { path, fields } of groupsOf(hooks).filter((group) => Array.isArray(group.fields.hooks))) {
      const known = ['matcher', 'hooks'];
      for (const key of unknownKeys(known, fields))
        yield ignored(path, key, respell(key, known, [...HANDLERS.values()].flatMap(schemaKeys)));
    }
    for (const { path, fields } of handlersOf(hooks)) {
      const schema = HANDLERS.get(scalarText(fields.type));
      const known = schema ? schemaKeys(schema) : Object.keys(fields);
      for (const key of unknownKeys(known, fields)) yield ignored(path, key, respell(key, known, ['matcher']));
      if (fields.once && !['skill', 'command'].includes(hooks.source.kind)) {
        yield ignored(path, 'once', 'Remove it: it works only in a skill’s front matter.');
      }
    }
  },
};

/** Nobody waits hours for a hook, and 1500 or 5000 is no round number of minutes or hours. */
const looksLikeMilliseconds = (timeout: number): boolean =>
  timeout >= 10_000 || (timeout >= 1000 && timeout % 500 === 0);

const timeout: Rule<Hooks> = {
  id: 'hook-timeout',
  severity: 'warning',
  summary: 'A `timeout` looks like milliseconds. The unit is seconds.',
  *check(hooks) {
    for (const {
      path,
      fields: { timeout },
    } of handlersOf(hooks)) {
      if (typeof timeout !== 'number' || !looksLikeMilliseconds(timeout)) continue;
      yield {
        line: hooks.source.lineOf([...path, 'timeout']),
        cause: `The timeout is in seconds, not milliseconds, so ${timeout} lets a stuck hook hang for ${Math.round(timeout / 60)} minutes.`,
        remedy: `Write ${timeout / 1000}.`,
      };
    }
  },
};

export const HOOK_SHAPE_RULES = [event, shape, handlerType, field, timeout];
