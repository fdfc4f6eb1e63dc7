import { posix } from 'node:path';
import type { Disk } from '../disk.js';
import { type DeclaredPath, declaredPaths, isAtOrBelow, joinDeclaredPath } from '../find/declared.js';
import { MARKETPLACE } from '../host/schemas.js';
import type { Problem, Rule } from '../model.js';
import type { Config } from '../read/config.js';
import { manifestsIn } from '../read/manifests.js';
import { isDocumentation } from './placement.js';

function formFault({ field, typed }: DeclaredPath): [fault: string, remedy: string] | undefined {
  if (/(^|\/)\.\.(\/|$)/.test(typed)) {
    return [
      'escapes the plugin root with ../, and nothing outside is installed',
      'Move the files into the plugin, and start the path with ./.',
    ];
  }
  if (typed.includes('\\')) return ['has a backslash', 'Use forward slashes, and start with ./.'];
  if (!typed.startsWith('./') && !(field === 'skills' && typed === '.')) {
    const relative = /^[/$~]/.test(typed) ? '<path in the plugin>' : typed;
    return ['does not start with ./', `Write "./${relative}", relative to the plugin root.`];
  }
  if (field === 'agents' && !typed.endsWith('.md')) {
    return [
      'is a directory, where each must be a .md file',
      'List each agent file, or remove the field: agents/ loads by itself.',
    ];
  }
  if (field === 'hooks' && !typed.endsWith('.json')) return ['is not a .json file', 'Name the hooks file itself.'];
  return undefined;
}

function placeFault(
  { field, typed }: DeclaredPath,
  disk: Disk,
  root: string,
): [fault: string, remedy: string] | undefined {
  const path = joinDeclaredPath(root, typed);
  if (!disk.exists(path)) {
    return [
      'does not exist',
      typed.includes('*')
        ? 'List each file: globs are not expanded.'
        : 'Add the missing file, or correct the path: it is relative to the plugin root.',
    ];
  }
  return field === 'skills' && disk.kindOf(path) === 'file'
    ? ['is a file, where the directory that holds SKILL.md is expected', `Write "${posix.dirname(typed)}".`]
    : undefined;
}

const componentPath: Rule<Config> = {
  id: 'manifest-path',
  severity: 'error',
  summary: 'A path in a manifest lacks `./`, leaves the plugin, does not exist, or is the wrong kind of thing.',
  fix: 'Adds the `./`.',
  *check(config) {
    const { disk } = config;
    for (const { path, fields, root } of manifestsIn(config).filter(({ schema }) => schema !== MARKETPLACE)) {
      for (const declared of declaredPaths(fields).filter(({ typed }) => !/^https?:/.test(typed))) {
        const { field, typed, at } = declared;
        const isLocal = root !== undefined && disk.kindOf(root) === 'folder';
        const [fault, remedy = ''] =
          formFault(declared) ?? (isLocal ? placeFault(declared, disk, root) : undefined) ?? [];
        if (!fault) continue;
        const lacksOnlyDot = /^\.?\w/.test(typed) && isLocal && disk.exists(joinDeclaredPath(root, typed));
        yield {
          line: config.lineOf([...path, ...at]),
          cause: `The ${field} path "${typed}" ${fault}, so it is invalid and the plugin, or this part of it, is not loaded.`,
          remedy,
          repair: lacksOnlyDot ? config.replacing([...path, ...at], `./${typed}`) : undefined,
        };
      }
    }
  },
};

function* defaultLocationProblems({ disk, data, home: { root }, lineOf }: Config): Generator<Problem> {
  const declared = declaredPaths(data).map((path) => ({ ...path, place: joinDeclaredPath(root, path.typed) }));
  for (const { at } of declared.filter(
    ({ field, place }) => field === 'hooks' && place === joinDeclaredPath(root, 'hooks/hooks.json'),
  )) {
    yield {
      line: lineOf(at),
      cause:
        'hooks/hooks.json loads automatically. Naming it again is a duplicate, for which older versions fail to load the hooks.',
      remedy: 'Remove it from the manifest.',
    };
  }
  for (const part of ['commands', 'agents']) {
    const places = declared.filter(({ field }) => field === part).map(({ place }) => place);
    const usual = joinDeclaredPath(root, part);
    const hidden = disk
      .below(usual)
      .find(
        (file) => file.endsWith('.md') && !isDocumentation(file) && !places.some((place) => isAtOrBelow(place, file)),
      );
    if (!hidden || places.length === 0) continue;
    yield {
      line: lineOf([part]),
      cause: `"${part}" replaces the default ${part}/ directory, so ${hidden} and any others that it leaves out are not loaded.`,
      remedy: 'List those files too.',
    };
  }
}

const defaultPlace: Rule<Config> = {
  id: 'manifest-default',
  severity: 'warning',
  summary: '`plugin.json` names `hooks/hooks.json` a second time, or hides the default `commands/` or `agents/`.',
  check: (config) => (config.kind === 'plugin' ? defaultLocationProblems(config) : []),
};

export const MANIFEST_PATH_RULES = [componentPath, defaultPlace];
