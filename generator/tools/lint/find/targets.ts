import { posix } from 'node:path';
import type { Disk } from '../disk.js';
import type { Target } from '../model.js';
import { isAtOrBelow, joinDeclaredPath } from './declared.js';
import { type Layout, MANIFEST, MARKETPLACE_FILE } from './homes.js';

type Found = [file: string, kind: Target['kind']];

/** Found by listing the folder, so that `skill.md` is not taken for it where the file system ignores case. */
export const skillFileIn = (disk: Disk, folder: string): string | undefined =>
  disk.children(folder).find((path) => posix.basename(path) === 'SKILL.md');

/** A link that is broken or leads out, or a folder that may not be listed. It becomes a target, to be reported. */
const isUnreadable = (disk: Disk, path: string): boolean =>
  ['outside', 'unreadable'].includes(disk.kindOf(path)) || disk.list(path) === undefined;

function skillsIn(disk: Disk, folder: string): Found[] {
  const own = skillFileIn(disk, folder);
  const files = [folder, ...disk.children(folder)].flatMap((path) =>
    isUnreadable(disk, path) ? path : (skillFileIn(disk, path) ?? []),
  );
  return (own && posix.basename(folder) !== 'skills' ? [own] : files).map((file) => [file, 'skill']);
}

function markdownTargetsIn(disk: Disk, path: string, kind: 'command' | 'agent'): Found[] {
  if (disk.kindOf(path) === 'file' || isUnreadable(disk, path)) return [[path, kind]];
  const files = disk.below(path).filter((file) => file.endsWith('.md'));
  // Beside a SKILL.md, the other files belong to that skill and are not commands.
  const skills = files.filter((file) => posix.basename(file) === 'SKILL.md').map(posix.dirname);
  return files
    .filter((file) => posix.basename(file) === 'SKILL.md' || !skills.some((folder) => isAtOrBelow(folder, file)))
    .map((file) => [file, kind]);
}

/** Where a plugin's parts of one kind are. Declared skills add to the default folder; other parts replace it. */
export function componentLocations({ folder, declared }: Layout, field: string): string[] {
  const places = declared
    .filter((path) => path.field === field)
    .map(({ typed }) => joinDeclaredPath(folder, typed))
    .filter((path) => isAtOrBelow(folder, path));
  const usual = posix.join(folder, field === 'hooks' ? 'hooks/hooks.json' : field);
  return places.length > 0 && (field === 'commands' || field === 'agents') ? places : [usual, ...places];
}

export function targetsOf(layout: Layout): Target[] {
  const { disk, home, folder } = layout;
  if (isUnreadable(disk, folder)) return [{ file: folder, kind: 'settings', home }];
  const files = (kind: Target['kind'], ...paths: string[]): Found[] =>
    paths.filter((path) => !['missing', 'folder'].includes(disk.kindOf(path))).map((path) => [path, kind]);
  const own: Found[] =
    home.kind === 'plugin'
      ? [
          ...files('plugin', posix.join(folder, MANIFEST)),
          ...files('hooks', ...componentLocations(layout, 'hooks')),
          ...files('skill', skillFileIn(disk, folder) ?? folder),
        ]
      : files('settings', `${folder}/settings.json`, `${folder}/settings.local.json`);
  const skills = componentLocations(layout, 'skills').flatMap((place) => skillsIn(disk, place));
  return [
    ...own,
    ...files('mcp', posix.join(home.root, '.mcp.json')),
    // Only a plugin loads a SKILL.md that lies directly in `skills`.
    ...skills.filter(([file]) => home.kind === 'plugin' || file !== `${folder}/skills/SKILL.md`),
    ...componentLocations(layout, 'commands').flatMap((place) => markdownTargetsIn(disk, place, 'command')),
    ...componentLocations(layout, 'agents').flatMap((place) => markdownTargetsIn(disk, place, 'agent')),
  ].map(([file, kind]) => ({ file, kind, home }));
}

export function marketplacesIn(disk: Disk, roots: string[]): Target[] {
  return roots
    .map(
      (root): Target => ({
        file: posix.join(root, MARKETPLACE_FILE),
        kind: 'marketplace',
        home: { kind: 'unknown', root },
      }),
    )
    .filter(({ file }) => disk.exists(file));
}

const KINDS_BY_PATH: [RegExp, Target['kind']][] = [
  [/\/SKILL\.md$/, 'skill'],
  [/\/agents\/[^/]+\.md$/, 'agent'],
  [/\/commands\/[^/]+\.md$/, 'command'],
  [/\/plugin\.json$/, 'plugin'],
  [/\/marketplace\.json$/, 'marketplace'],
  [/\/hooks\.json$/, 'hooks'],
  [/\/settings(\.local)?\.json$/, 'settings'],
];

/** Files that belong to no project or plugin, taken for what their paths suggest. */
export function looseTargets(disk: Disk, files: string[]): Target[] {
  return files.flatMap((file) => {
    const kind = KINDS_BY_PATH.find(([pattern]) => pattern.test(`/${posix.basename(disk.root)}/${file}`))?.[1];
    return kind ? [{ file, kind, home: { kind: 'unknown', root: posix.dirname(file) } }] : [];
  });
}
