import { posix } from 'node:path';
import type { Disk } from '../disk.js';
import { isAtOrBelow } from '../find/declared.js';
import type { Layout } from '../find/homes.js';
import { componentLocations, skillFileIn } from '../find/targets.js';
import type { Rule } from '../model.js';
import { closestKnownName } from '../spelling.js';

/** A `.claude` or plugin folder, with the set of all files in the project that Claude Code loads. */
export interface Placement extends Layout {
  loaded: Set<string>;
}

export const isDocumentation = (file: string): boolean =>
  /^(_.*|(readme|claude|agents|changelog|contributing|license|index|template)\b.*)$/i.test(posix.basename(file));

const hasFields = (disk: Disk, file: string): boolean =>
  /^[ \t]{0,4}"?(name|description)"? ?[:=]/m.test(disk.textOf(file).slice(0, 2000));

/** The default folder, and those that a manifest adds and that are not skills themselves. */
const skillsFolders = (layout: Layout): string[] =>
  [...new Set(componentLocations(layout, 'skills'))].filter(
    (place) => place !== layout.folder && (posix.basename(place) === 'skills' || !skillFileIn(layout.disk, place)),
  );

const foldersWithoutSkill = ({ disk, folder }: Layout): string[] =>
  disk
    .children(posix.join(folder, 'skills'))
    .filter((path) => !skillFileIn(disk, path) && !disk.exists(`${path}/.claude-plugin`));

const skillFileName: Rule<Placement> = {
  id: 'skill-file-name',
  severity: 'error',
  summary: 'A skill’s file is not named exactly `SKILL.md`, so the skill is not found.',
  fix: 'Renames a file that differs only in case.',
  *check(layout) {
    const { disk, loaded } = layout;
    for (const folder of foldersWithoutSkill(layout)) {
      const files = disk.children(folder).filter((path) => disk.kindOf(path) === 'file' && !loaded.has(path));
      const stem = (path: string): string => posix.basename(path).split('.')[0] ?? '';
      const file =
        files.find((path) => closestKnownName(stem(path), ['skill'])) ??
        files.find((path) => path.endsWith('.md') && (stem(path) === posix.basename(folder) || hasFields(disk, path)));
      if (!file) continue;
      const name = posix.basename(file);
      yield {
        file,
        cause: `The file is named ${name}, but Claude Code looks for SKILL.md (the name is case-sensitive), so the skill is not loaded.`,
        remedy: 'Rename it to SKILL.md.',
        repair: name.toLowerCase() === 'skill.md' ? { kind: 'rename', to: `${folder}/SKILL.md` } : undefined,
      };
    }
  },
};

const skillLocation: Rule<Placement> = {
  id: 'skill-location',
  severity: 'error',
  summary: 'A skill lies loose in `skills/`, or is nested too deep. Only `skills/<name>/SKILL.md` is loaded.',
  *check(layout) {
    const { disk, loaded, declared } = layout;
    const skills = posix.join(layout.folder, 'skills');
    const loose = skillsFolders(layout).flatMap((folder) => disk.children(folder));
    for (const file of loose.filter((path) => /\.(md|skill|zip)$/i.test(path) && !loaded.has(path))) {
      const isSkill = hasFields(disk, file);
      if (disk.kindOf(file) !== 'file' || (isDocumentation(file) && !isSkill)) continue;
      const name = posix.parse(file).name.replace(/^skill$/i, '<name>');
      yield {
        file,
        cause: 'A loose file directly in the skills folder is never loaded: each skill needs a directory of its own.',
        remedy: `${file.endsWith('.md') ? 'Move' : 'Unpack'} it to ${posix.dirname(file)}/${name}/SKILL.md.`,
        severity: isSkill ? 'error' : 'warning',
      };
    }
    const nested = foldersWithoutSkill(layout).flatMap((folder) => disk.below(folder));
    const skillFolders = nested.filter((path) => loaded.has(path)).map(posix.dirname);
    for (const file of nested.filter((path) => /\/skill\.md$/i.test(path))) {
      // One level down only the name can be wrong, which has a rule of its own.
      if (posix.dirname(posix.dirname(file)) === skills || skillFolders.some((folder) => isAtOrBelow(folder, file)))
        continue;
      yield {
        file,
        cause:
          'The skill is nested too deep: Claude Code looks one directory level below skills/, so it is never loaded.',
        remedy: `Move it to ${skills}/${posix.basename(posix.dirname(file))}/SKILL.md.`,
        // A manifest that lists some nested skills has left this one out by choice.
        severity: declared.some(({ field }) => field === 'skills') ? 'info' : 'error',
      };
    }
  },
};

const fileExtension: Rule<Placement> = {
  id: 'file-extension',
  severity: 'error',
  summary: 'An agent or command does not end in `.md`, so it is not loaded.',
  *check(layout) {
    const { disk } = layout;
    for (const file of ['agents', 'commands']
      .flatMap((part) => componentLocations(layout, part))
      .flatMap((place) => disk.children(place))) {
      const { dir, name, ext } = posix.parse(file);
      if (ext === '.md' || disk.exists(`${dir}/${name}.md`)) continue;
      // A plugin often serves other hosts too, whose files have other formats.
      const isProject = layout.home.kind !== 'plugin';
      const isFormat = /^(\.(md|mdx|markdown|txt|ya?ml))?$/i.test(ext) || (isProject && /^\.(json|toml)$/.test(ext));
      const isPrompt = hasFields(disk, file) || (isProject && disk.textOf(file).includes('$ARGUMENTS'));
      if (!isFormat || !isPrompt) continue;
      yield {
        file,
        cause: 'Agents and commands are Markdown files with the extension .md, so this file is not loaded.',
        remedy: `Rename it to ${name.replace(/\.md$/, '')}.md, with its fields as front matter.`,
      };
    }
  },
};

const skillOutside: Rule<Placement> = {
  id: 'skill-outside',
  severity: 'error',
  summary: 'A skill’s folder lies beside `skills/`, and not in it. In a plugin, which may hold templates, a warning.',
  *check({ disk, folder, home, loaded }) {
    const hasSkills = [...loaded].some((file) => isAtOrBelow(folder, file) && file.endsWith('SKILL.md'));
    for (const path of home.kind === 'plugin' && hasSkills ? [] : disk.children(folder)) {
      const [name, file] = [posix.basename(path), skillFileIn(disk, path)];
      if (!file || loaded.has(file) || closestKnownName(name, ['skills']) || isDocumentation(path)) continue;
      yield {
        file,
        cause: 'The skill is outside the skills directory, so it is never loaded.',
        remedy: `Move it to ${posix.join(folder, 'skills', name)}/SKILL.md.`,
        severity: home.kind === 'plugin' ? 'warning' : 'error',
      };
    }
  },
};

export const FILE_RULES = [skillFileName, skillLocation, skillOutside, fileExtension];
