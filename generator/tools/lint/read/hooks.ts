import { posix } from 'node:path';
import { isRecord, type KeyPath } from '../../../base/markdown/yaml.js';
import { EVENTS } from '../host/events.js';
import type { Component } from './component.js';
import type { Config } from './config.js';
import { scalarText } from './file.js';

/** One map from events to their hooks, wherever it is declared. */
export interface Hooks {
  source: Component | Config;
  path: KeyPath;
  value: unknown;
}

/** A matcher group, or one of its handlers. */
export interface HookEntry {
  event: string;
  path: KeyPath;
  fields: Record<string, unknown>;
}

export const recordsIn = (list: unknown, path: KeyPath): { path: KeyPath; fields: Record<string, unknown> }[] =>
  Array.isArray(list) ? list.flatMap((fields, i) => (isRecord(fields) ? [{ path: [...path, i], fields }] : [])) : [];

export function hooksIn(source: Component | Config): Hooks[] {
  const { kind, home, data } = source;
  const inline = (value: unknown, path: KeyPath): Hooks[] =>
    (isRecord(value) ? [{ path, fields: value }] : recordsIn(value, path)).map(({ path, fields }) => ({
      source,
      path,
      value: fields,
    }));
  if (kind === 'marketplace') {
    return recordsIn(data.plugins, ['plugins']).flatMap(({ path, fields }) => {
      const root = typeof fields.source === 'string' ? posix.join(home.root, fields.source) : undefined;
      const owner = root ? { kind: 'plugin' as const, root, name: scalarText(fields.name) } : home;
      return inline(fields.hooks, [...path, 'hooks']).map((hooks) => ({
        ...hooks,
        source: { ...source, home: owner },
      }));
    });
  }
  if (kind === 'settings' || kind === 'hooks')
    return 'hooks' in data ? [{ source, path: ['hooks'], value: data.hooks }] : [];
  if (kind === 'plugin') return inline(data.hooks, ['hooks']);
  const ignored = kind === 'mcp' || (kind === 'agent' && home.kind === 'plugin');
  return !ignored && isRecord(data.hooks) ? inline(data.hooks, ['hooks']) : [];
}

export const eventsOf = ({ value }: Hooks): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);

export const groupsOf = (hooks: Hooks): HookEntry[] =>
  eventsOf(hooks)
    .filter(([event]) => EVENTS.has(event))
    .flatMap(([event, groups]) => recordsIn(groups, [...hooks.path, event]).map((group) => ({ ...group, event })));

export const handlersOf = (hooks: Hooks): HookEntry[] =>
  groupsOf(hooks).flatMap(({ event, path, fields }) =>
    recordsIn(fields.hooks, [...path, 'hooks']).map((handler) => ({ ...handler, event })),
  );
