import type { ComponentKind } from '../model.js';
import { scalarText } from '../read/file.js';

/** A field's type. An array of words means that the value must be one of them. */
export type FieldType = 'text' | 'boolean' | 'count' | 'text or list' | 'list' | 'map' | readonly string[];

const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'];

const SKILL_FIELDS: Record<string, FieldType> = {
  name: 'text',
  description: 'text',
  when_to_use: 'text',
  'argument-hint': 'text or list',
  arguments: 'text or list',
  'disable-model-invocation': 'boolean',
  'user-invocable': 'boolean',
  'allowed-tools': 'text or list',
  'disallowed-tools': 'text or list',
  model: 'text',
  effort: EFFORTS,
  context: ['fork', 'inline'],
  agent: 'text',
  background: 'boolean',
  hooks: 'map',
  paths: 'text or list',
  shell: ['bash', 'powershell'],
  metadata: 'map',
  license: 'text',
  compatibility: 'text',
};

const AGENT_FIELDS: Record<string, FieldType> = {
  name: 'text',
  description: 'text',
  tools: 'text or list',
  disallowedTools: 'text or list',
  model: 'text',
  permissionMode: ['default', 'manual', 'acceptEdits', 'auto', 'dontAsk', 'bypassPermissions', 'plan'],
  maxTurns: 'count',
  skills: 'text or list',
  mcpServers: 'list',
  hooks: 'map',
  memory: ['user', 'project', 'local'],
  background: 'boolean',
  omitClaudeMd: 'boolean',
  effort: EFFORTS,
  isolation: ['worktree', 'remote'],
  color: ['red', 'blue', 'green', 'yellow', 'purple', 'orange', 'pink', 'cyan'],
  initialPrompt: 'text',
};

export const FIELDS: Record<ComponentKind, Record<string, FieldType>> = {
  skill: SKILL_FIELDS,
  command: SKILL_FIELDS,
  agent: AGENT_FIELDS,
};

/** For each field, the wrong names that authors give it, in lower case and without separators. */
export const OTHER_NAMES: Record<string, string[]> = {
  'allowed-tools': ['tools', 'allowtools', 'permissions'],
  tools: ['allowedtools', 'allowtools'],
  'argument-hint': ['argshint', 'arghint', 'hint', 'usage'],
  arguments: ['args', 'parameters'],
  when_to_use: ['trigger', 'triggers', 'when', 'usewhen'],
  description: ['desc', 'summary', 'whentouse'],
  paths: ['globs'],
  'user-invocable': ['invocable', 'hidden'],
  'disable-model-invocation': ['hidefromslashcommandtool', 'autoinvoke', 'disableinvocation'],
  permissionMode: ['permissions', 'mode'],
};

/** Notes for people, which nobody expects to change what Claude Code does. */
export const NOTE_KEY =
  /^(version|authors?|tags|keywords|category|title|homepage|repository|source|license|metadata|created|updated|x-.*)$/;

export const IGNORED_IN_PLUGIN_AGENTS = ['hooks', 'permissionMode', 'mcpServers'];

/** Claude Code cuts a skill's description at this many characters. */
export const DESCRIPTION_LIMIT = 1536;

export const MODEL_ALIASES = ['inherit', 'default', 'best', 'sonnet', 'opus', 'opusplan', 'haiku', 'fable'];

export const BUILT_IN_AGENTS = [
  'general-purpose',
  'Explore',
  'Plan',
  'claude',
  'claude-code-guide',
  'statusline-setup',
];

export const isTrue = (value: unknown): boolean => /^(true|yes|on|1)$/i.test(scalarText(value));
export const isFalse = (value: unknown): boolean => /^(false|no|off|0)$/i.test(scalarText(value));
