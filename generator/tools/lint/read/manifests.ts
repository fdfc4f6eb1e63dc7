import type { KeyPath } from '../../../base/markdown/yaml.js';
import { localSource } from '../find/declared.js';
import { MARKETPLACE, MARKETPLACE_ENTRY, PLUGIN, type Schema } from '../host/schemas.js';
import type { Config } from './config.js';
import { recordsIn } from './hooks.js';

/** A plugin.json, a marketplace, or one of its entries. */
interface Manifest {
  path: KeyPath;
  fields: Record<string, unknown>;
  schema: Schema;
  /** The plugin's folder, if it is in this repository. */
  root?: string;
}

export function manifestsIn({ kind, data, home }: Config): Manifest[] {
  if (kind === 'plugin') return [{ path: [], fields: data, schema: PLUGIN, root: home.root }];
  if (kind !== 'marketplace') return [];
  const entries = recordsIn(data.plugins, ['plugins']).map((entry) => ({
    ...entry,
    schema: MARKETPLACE_ENTRY,
    root: localSource(home.root, data, entry.fields.source),
  }));
  return [{ path: [], fields: data, schema: MARKETPLACE }, ...entries];
}
