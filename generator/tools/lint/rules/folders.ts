import { posix } from 'node:path';
import { isRecord } from '../../../base/markdown/yaml.js';
import type { Disk } from '../disk.js';
import { isAtOrBelow } from '../find/declared.js';
import { MANIFEST, MARKETPLACE_FILE, readJsonOrEmpty, STRAY_MANIFESTS } from '../find/homes.js';
import { EVENTS } from '../host/events.js';
import type { Rule } from '../model.js';
import { closestKnownName } from '../spelling.js';

import type { Placement } from './placement.js';

const PARTS = ['skills', 'commands', 'agents', 'hooks'];

const folderLocation: Rule<Placement> = {
  id: 'folder-location',
  severity: 'error',
  summary: 'Skills, commands, agents or hooks are inside `.claude-plugin/`, or in a misspelt folder.',
  *check({ disk, home, folder, loaded }) {
    const firstUnread = (path: string): string | undefined =>
      [...loaded].some((file) => isAtOrBelow(path, file))
        ? undefined
        : disk.below(path).find((file) => /(\.md|\/hooks\.json)$/.test(file));
    for (const part of home.kind === 'plugin' ? PARTS : []) {
      const file = firstUnread(posix.join(folder, '.claude-plugin', part));
      if (!file) continue;
      yield {
        file,
        cause: `${part}/ is inside .claude-plugin/, where only the manifest belongs, so nothing in it is loaded.`,
        remedy: `Move the directory to the plugin root, beside .claude-plugin/: ${posix.join(folder, part)}/.`,
      };
    }
    for (const path of disk.children(folder)) {
      const name = posix.basename(path);
      const meant = closestKnownName(name.replace(/^(sub|slash)-?/, ''), PARTS);
      const file = meant && meant !== name && !name.startsWith('.') ? firstUnread(path) : undefined;
      if (!file || (home.kind === 'plugin' && disk.exists(posix.join(folder, meant ?? '')))) continue;
      yield {
        file,
        cause: `Claude Code reads the directory ${meant}/, not ${name}/, so nothing in it is loaded.`,
        remedy: `Rename it to ${posix.join(folder, meant ?? '')}/.`,
      };
    }
  },
};

/** A wrong place for a JSON file, a key that identifies such a file (if one is needed), and its right place. */
type Misplaced = [found: string, key: string, right: string];

const MISPLACED: Record<string, Misplaced[]> = {
  project: [
    ['.claude/hooks.json', '', '.claude/settings.json'],
    ['.claude/hooks/hooks.json', '', '.claude/settings.json'],
    ...['setting.json', 'settings.jsonc', 'settings.json5', 'settings.yaml', 'settings.yml'].map(
      (name): Misplaced => [`.claude/${name}`, '', '.claude/settings.json'],
    ),
    ...['settings-local.json', 'settings_local.json', 'local.settings.json', 'settings.json.local'].map(
      (name): Misplaced => [`.claude/${name}`, '', '.claude/settings.local.json'],
    ),
    ['.claude/plugin.json', 'name', MANIFEST],
    ['.claude/marketplace.json', 'owner', MARKETPLACE_FILE],
    ['.claude/mcp.json', 'mcpServers', '.mcp.json'],
    ['.claude/.mcp.json', 'mcpServers', '.mcp.json'],
  ],
  plugin: [
    ...STRAY_MANIFESTS.map((found): Misplaced => [found, 'name', MANIFEST]),
    ['.claude-plugin/.mcp.json', 'mcpServers', '.mcp.json'],
    ['.claude-plugin/manifest.json', 'name', MANIFEST],
    ['marketplace.json', 'plugins', MARKETPLACE_FILE],
    ['hooks.json', '', 'hooks/hooks.json'],
    ['.claude-plugin/hooks.json', '', 'hooks/hooks.json'],
  ],
};

function isForThisHost(file: string, disk: Disk): boolean {
  const { hooks } = readJsonOrEmpty(disk, file);
  const isForOthers = /codex|cursor|copilot|gemini|example|sample|template|settings/i.test(posix.basename(file));
  return !isForOthers && isRecord(hooks) && Object.keys(hooks).some((event) => EVENTS.has(event));
}

/** Hooks under another file name, in a plugin that loads none. */
function strayHookFiles({ disk, home, declared }: Placement): Misplaced[] {
  const folder = posix.join(home.root, 'hooks');
  const hasHooks = disk.exists(`${folder}/hooks.json`) || declared.some(({ field }) => field === 'hooks');
  if (home.kind !== 'plugin' || hasHooks || 'hooks' in readJsonOrEmpty(disk, posix.join(home.root, MANIFEST)))
    return [];
  return disk
    .children(folder)
    .filter((file) => file.endsWith('/hook.json') || (file.endsWith('.json') && isForThisHost(file, disk)))
    .map((file) => [`hooks/${posix.basename(file)}`, '', 'hooks/hooks.json']);
}

const configLocation: Rule<Placement> = {
  id: 'config-location',
  severity: 'error',
  summary: 'A manifest, hooks file or server list is where Claude Code does not look.',
  *check(placement) {
    const { disk, home, loaded, declared } = placement;
    for (const [found, key, right] of [...(MISPLACED[home.kind] ?? []), ...strayHookFiles(placement)]) {
      const file = posix.join(home.root, found);
      if (loaded.has(file) || !disk.exists(file) || (key && !(key in readJsonOrEmpty(disk, file)))) continue;
      if (declared.some(({ typed }) => posix.normalize(typed) === found)) continue;
      // With the right file in place too, this one is a template or is meant for another tool.
      const proper = readJsonOrEmpty(disk, posix.join(home.root, right));
      if ((key || 'hooks') in proper) continue;
      yield {
        file,
        cause: `Claude Code does not read ${found} in a ${home.kind}, so what it declares is not loaded.`,
        remedy: `Move its content to ${right}.`,
      };
    }
  },
};

export const FOLDER_RULES = [folderLocation, configLocation];
