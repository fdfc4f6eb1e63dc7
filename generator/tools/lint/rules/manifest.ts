import { isReservedMarketplace } from '../host/marketplaces.js';
import { MARKETPLACE, MARKETPLACE_ENTRY, PLUGIN } from '../host/schemas.js';
import type { Rule } from '../model.js';
import type { Config } from '../read/config.js';
import { manifestsIn } from '../read/manifests.js';
import { schemaKeys, unknownKeys, violationsOf } from '../read/schema.js';
import { closestKnownName } from '../spelling.js';

/** Claude Code 2.1.353 loads a plugin whose plugin.json has these fields wrong; its validator and earlier versions refuse it. */
const DESCRIPTIVE = ['author', 'homepage', 'repository', 'keywords', 'description', 'license'];

const field: Rule<Config> = {
  id: 'manifest-field',
  severity: 'error',
  summary: 'A field of `plugin.json` or `marketplace.json` is missing or has the wrong type.',
  *check(config) {
    for (const { path, fields, schema } of manifestsIn(config)) {
      for (const { path: inner, fault, remedy } of violationsOf(schema, fields)) {
        const consequence =
          schema === MARKETPLACE
            ? 'the marketplace cannot be added'
            : schema === PLUGIN && DESCRIPTIVE.includes(String(inner[0]))
              ? 'validation fails, and all but recent versions refuse the plugin'
              : 'the plugin fails to install or load';
        yield {
          line: config.lineOf([...path, ...inner]),
          cause: `In the manifest, ${fault}, so ${consequence}.`,
          remedy,
        };
      }
    }
  },
};

const keyUnknown: Rule<Config> = {
  id: 'manifest-key',
  severity: 'warning',
  summary: 'A manifest has a key that Claude Code ignores, and that older versions refuse.',
  *check(config) {
    for (const { path, fields, schema } of manifestsIn(config)) {
      for (const key of unknownKeys(schemaKeys(schema), fields)) {
        const meant = closestKnownName(key, schemaKeys(schema));
        const isEntryKey = schema === PLUGIN && schemaKeys(MARKETPLACE_ENTRY).includes(key);
        yield {
          line: config.lineOf([...path, key]),
          cause: `"${key}" is an unknown key here. Claude Code ignores it, and older versions refuse the manifest as unrecognized.`,
          remedy: meant
            ? `Write "${meant}".`
            : isEntryKey
              ? 'Move it to the marketplace entry.'
              : 'Remove it, or move it under "metadata".',
        };
      }
    }
  },
};

const name: Rule<Config> = {
  id: 'manifest-name',
  severity: 'error',
  summary: 'A marketplace has a reserved or invalid name, or (warning) a plugin’s name is not kebab-case.',
  *check({ kind, data: { name, owner }, lineOf }) {
    if (typeof name !== 'string') return;
    if (kind === 'marketplace' && isReservedMarketplace(name, owner)) {
      const cause = `The name "${name}" is reserved or invalid, so the marketplace cannot be added.`;
      yield {
        line: lineOf(['name']),
        cause,
        remedy: 'Choose a kebab-case name in ASCII that does not look like an official one of Anthropic’s.',
      };
    } else if (kind === 'plugin' && /[^a-z\d-]/.test(name) && !/\s/.test(name)) {
      yield {
        line: lineOf(['name']),
        cause: `The name "${name}" is not kebab-case. Claude Code loads the plugin, but its validator warns and catalogues may refuse it.`,
        remedy: 'Use lowercase letters, digits and hyphens.',
        severity: 'warning',
      };
    }
  },
};

export const MANIFEST_RULES = [field, name, keyUnknown];
