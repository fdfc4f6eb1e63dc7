import { posix } from 'node:path';
import { isRecord } from '../../../base/markdown/yaml.js';
import { declaredPaths, isAtOrBelow, localSource } from '../find/declared.js';
import { MANIFEST, readJsonOrEmpty } from '../find/homes.js';
import { SOURCES } from '../host/schemas.js';
import type { Rule } from '../model.js';
import type { Config } from '../read/config.js';
import { scalarText } from '../read/file.js';
import { recordsIn } from '../read/hooks.js';
import { violationsOf } from '../read/schema.js';
import { alternatives } from '../spelling.js';

const entriesOf = ({ kind, data }: Config): ReturnType<typeof recordsIn> =>
  kind === 'marketplace' ? recordsIn(data.plugins, ['plugins']) : [];

function sourceFaults(source: unknown, { disk, data, home }: Config): { fault: string; remedy: string }[] {
  if (isRecord(source)) {
    const schema = SOURCES.get(scalarText(source.source));
    const remedy = `Set "source" inside it to ${alternatives([...SOURCES.keys()])}, or give a path that starts with ./.`;
    return schema ? violationsOf(schema, source) : [{ fault: 'it is of no known type', remedy }];
  }
  if (typeof source !== 'string') return [];
  const folder = localSource(home.root, data, source);
  if (!folder || !isAtOrBelow(home.root, folder)) {
    return [
      {
        fault: `"${source}" is not a path inside the marketplace that starts with ./`,
        remedy:
          'Write "./path", relative to the marketplace root, or an object such as {"source": "github", "repo": "owner/name"}.',
      },
    ];
  }
  if (posix.basename(folder) === '.claude-plugin') {
    return [{ fault: `"${source}" is the manifest's folder`, remedy: 'Name the plugin root, one level up.' }];
  }
  if (disk.exists(folder) && disk.kindOf(folder) !== 'file') return [];
  return [
    {
      fault: `the directory "${source}" does not exist`,
      remedy: 'Add the missing plugin, or correct the path: it is relative to the folder that holds .claude-plugin/.',
    },
  ];
}

const OTHER_WORDS_FOR_REF = ['branch', 'tag', 'commit', 'rev'];

const source: Rule<Config> = {
  id: 'marketplace-source',
  severity: 'error',
  summary: 'An entry’s `source` is malformed, names a folder that does not exist, or (warning) has `branch` for `ref`.',
  *check(config) {
    for (const { path, fields } of entriesOf(config)) {
      const origin = isRecord(fields.source) ? fields.source : {};
      for (const key of OTHER_WORDS_FOR_REF.filter((word) => word in origin)) {
        const cause = `"${key}" is ignored in a source, so the default branch is installed.`;
        yield {
          line: config.lineOf([...path, 'source', key]),
          cause,
          remedy: 'Write "ref", or "sha" for a commit.',
          severity: 'warning',
        };
      }
      for (const { fault, remedy } of sourceFaults(fields.source, config)) {
        const cause = `The source of "${scalarText(fields.name)}" is invalid: ${fault}, so the plugin cannot be installed.`;
        yield { line: config.lineOf([...path, 'source']), cause, remedy };
      }
    }
  },
};

const entry: Rule<Config> = {
  id: 'marketplace-entry',
  severity: 'error',
  summary: 'Two entries share a name, or an entry disagrees with its plugin’s own manifest.',
  *check(config) {
    const { disk, data, home, lineOf } = config;
    const seen = new Set<unknown>();
    for (const { path, fields } of entriesOf(config)) {
      const folder = localSource(home.root, data, fields.source);
      const own = folder ? readJsonOrEmpty(disk, posix.join(folder, MANIFEST)) : {};
      if (seen.has(fields.name) && fields.name) {
        const cause = `The plugin name "${scalarText(fields.name)}" is a duplicate, so only one of the entries can be installed.`;
        yield { line: lineOf([...path, 'name']), cause, remedy: 'Rename or remove one of them.' };
      }
      seen.add(fields.name);
      if (fields.strict === false && declaredPaths(own).length > 0 && declaredPaths(fields).length > 0) {
        yield {
          line: lineOf([...path, 'strict']),
          cause:
            'With "strict": false the entry is the whole definition, but plugin.json declares components too, so the plugin fails to load with a conflict.',
          remedy: 'Remove "strict", or declare the components in one place.',
        };
      }
      for (const [key, consequence] of [
        ['version', 'plugin.json silently wins and users may get no update'],
        ['name', 'the plugin is installed under one name and invoked under another'],
      ] as const) {
        if (typeof own[key] !== 'string' || typeof fields[key] !== 'string' || own[key] === fields[key]) continue;
        yield {
          line: lineOf([...path, key]),
          cause: `The ${key} "${fields[key]}" does not match "${own[key]}" in the plugin's plugin.json, so ${consequence}.`,
          remedy: 'Make them the same.',
          severity: 'warning',
        };
      }
    }
  },
};

export const MARKETPLACE_RULES = [source, entry];
