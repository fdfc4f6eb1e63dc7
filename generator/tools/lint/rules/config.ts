import { isRecord } from '../../../base/markdown/yaml.js';
import { EVENTS } from '../host/events.js';
import { SETTINGS } from '../host/schemas.js';
import { TOOLS, toolOf } from '../host/tools.js';
import type { Repair, Rule } from '../model.js';
import type { Config } from '../read/config.js';
import { scalarText } from '../read/file.js';
import { violationsOf } from '../read/schema.js';
import { closestKnownName } from '../spelling.js';

const CONSEQUENCES: Record<Config['kind'], string> = {
  plugin: 'the plugin does not load',
  marketplace: 'the marketplace cannot be added',
  settings: 'every setting and hook in it is ignored',
  hooks: 'none of its hooks load',
  mcp: 'none of its servers start',
};

export const syntax: Rule<Config> = {
  id: 'json-invalid',
  severity: 'error',
  summary: 'A manifest, settings, hooks or server file is not valid JSON.',
  *check({ syntaxError, kind, text }) {
    if (!syntaxError || (kind === 'settings' && !text.trim())) return;
    yield {
      line: syntaxError.line,
      cause: `Invalid JSON (${syntaxError.reason}): Claude Code cannot parse the file, so ${CONSEQUENCES[kind]}.`,
      remedy: 'Mend the syntax. JSON takes double quotes, and no comments or trailing commas.',
    };
  },
};

function wrapping(text: string): Repair {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const inner = text.trim().replace(/\n(?=[^\r\n])/g, `\n${indent}`);
  return { kind: 'edit', edit: { start: 0, end: text.trimEnd().length, text: `{\n${indent}"hooks": ${inner}\n}` } };
}

const wrapper: Rule<Config> = {
  id: 'hooks-wrapper',
  severity: 'error',
  summary: 'Events stand at the top level of `hooks.json` or settings, and not under `"hooks"`.',
  fix: 'Wraps a file that holds only events.',
  *check({ kind, data, text, lineOf }) {
    if (kind !== 'hooks' && kind !== 'settings') return;
    const keys = Object.keys(data);
    const event = keys.find((key) => EVENTS.has(key));
    if (event) {
      yield {
        line: lineOf([event]),
        cause: `${event} is at the top level, outside the "hooks" object, so ${kind === 'hooks' ? CONSEQUENCES.hooks : 'it never runs'}.`,
        remedy: `Wrap the events: {"hooks": {"${event}": […]}}.`,
        repair: keys.every((key) => EVENTS.has(key)) ? wrapping(text) : undefined,
      };
    } else if (!('hooks' in data || 'modules' in data)) {
      const typed = keys.find((key) => closestKnownName(key, ['hooks']));
      if (kind === 'settings' && !typed) return;
      yield {
        line: lineOf(typed ? [typed] : []),
        cause: 'The top-level "hooks" key is missing, so no hooks load from this file.',
        remedy: typed ? `Rename "${typed}" to "hooks".` : 'Write {"hooks": {}} to declare none.',
      };
    }
  },
};

const settingsField: Rule<Config> = {
  id: 'settings-field',
  severity: 'error',
  summary:
    'In settings, `permissions` or `env` has the wrong form, or (warning) a tool’s name is in the wrong case or servers are listed.',
  *check({ kind, data, lineOf }) {
    if (kind !== 'settings') return;
    for (const { path, fault, remedy } of violationsOf(SETTINGS, data)) {
      yield { line: lineOf(path), cause: `In the settings, ${fault}, so ${CONSEQUENCES.settings}.`, remedy };
    }
    const permissions = isRecord(data.permissions) ? data.permissions : {};
    for (const list of ['allow', 'ask', 'deny']) {
      for (const tool of new Set([permissions[list]].flat().map(scalarText).map(toolOf))) {
        const meant = TOOLS.find((name) => name !== tool && name.toLowerCase() === tool.toLowerCase());
        if (!meant) continue;
        const cause = `Tool names are case-sensitive, so the ${list} rules for "${tool}" have no effect.`;
        yield { line: lineOf(['permissions', list]), cause, remedy: `Write ${meant}.`, severity: 'warning' };
      }
    }
    if (!('mcpServers' in data)) return;
    yield {
      line: lineOf(['mcpServers']),
      cause: 'mcpServers is ignored in a settings file, so these servers do not start.',
      remedy: 'Move them to .mcp.json in the project’s root.',
      severity: 'warning',
    };
  },
};

export const CONFIG_RULES = [wrapper, settingsField];
