import { isTool, splitRules, TOOLS, toolOf } from '../host/tools.js';
import type { Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { closestKnownName } from '../spelling.js';

const toolLists = ({ kind, data }: Component): [key: string, rules: string[]][] =>
  (kind === 'agent' ? ['tools', 'disallowedTools'] : ['allowed-tools', 'disallowed-tools']).map((key) => [
    key,
    splitRules(data[key]),
  ]);

const toolUnknown: Rule<Component> = {
  id: 'tool-unknown',
  severity: 'error',
  summary: 'A list of tools names none that exists (error, for an agent), or some that do not (warning).',
  *check(component) {
    for (const [key, rules] of toolLists(component)) {
      const unknown = [...new Set(rules.map(toolOf).filter((name) => name && !isTool(name)))];
      if (unknown.length === 0) continue;
      const leftWithNone = key === 'tools' && !rules.map(toolOf).some(isTool);
      const meant = unknown.flatMap((name) => closestKnownName(name, TOOLS) ?? []);
      yield {
        line: component.lineOf([key]),
        cause: `${key} names an unknown tool (${unknown.slice(0, 5).join(', ')}), so ${leftWithNone ? 'the agent has no tools and fails to launch' : 'that entry has no effect'}.`,
        remedy: `Tool names are case-sensitive: write ${meant.join(', ') || 'a name such as Read, Bash(git *) or mcp__server__tool'}.`,
        severity: leftWithNone ? 'error' : 'warning',
      };
    }
  },
};

const toolRule: Rule<Component> = {
  id: 'tool-rule',
  severity: 'warning',
  summary: 'A permission rule has unbalanced brackets, a space before them, or `:*` in its middle.',
  *check(component) {
    for (const [key, rules] of toolLists(component)) {
      for (const rule of rules.filter((text) => /^\(|\([^)]*$|^[^(]*\)|^Bash\([^,]*:\*[^,)]/.test(text))) {
        yield {
          line: component.lineOf([key]),
          cause: `The rule "${rule}" in ${key} is malformed, so it does not match what was meant.`,
          remedy: 'Write each rule as Tool(pattern), with its parentheses closed and :* only at the end.',
        };
      }
    }
  },
};

const toolUnavailable: Rule<Component> = {
  id: 'tool-unavailable',
  severity: 'info',
  summary: 'An agent lists `AskUserQuestion`, which a subagent never gets.',
  *check({ kind, data, lineOf }) {
    if (kind !== 'agent' || !splitRules(data.tools).includes('AskUserQuestion')) return;
    yield {
      line: lineOf(['tools']),
      cause: 'A subagent cannot use AskUserQuestion, so the tool is there only when the agent runs the whole session.',
      remedy: 'Have the agent return its questions.',
    };
  },
};

export const TOOL_RULES = [toolUnknown, toolRule, toolUnavailable];
