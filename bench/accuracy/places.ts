// What counts as one place of a change. These rules are not the engine's, so that changing it cannot move the measure.
import { basename, dirname, extname } from 'node:path/posix';
import { addToGroup } from '../../generator/base/common/collections.js';

export interface File {
  path: string;
  /** Git's letter, such as A, M or D. */
  status?: string;
}

export interface Place {
  /** The first of its files. */
  path: string;
  files: File[];
  matches(file: File): boolean;
}

/** Changelogs and lockfiles are too easy to guess, so they are never scored. */
export const UNSCORED =
  /(^|\/)(changelog|changes|history|news)(\.(md|rst|txt))?$|\.lockb?$|-lock\.(json|ya?ml)$|(^|\/)go\.sum$/i;
/** Folders of files whose names nobody could foresee, so that any file there stands for any other. */
export const FREELY_NAMED =
  /^(.*?(?:^|\/)(?:\.changeset|changelog\.d|migrations?|migrate|fixtures|__fixtures__|testdata|snapshots|__snapshots__))\//i;
const TRANSLATION = /locale|i18n|l10n|lang|translat/i;
const MOST_TRANSLATIONS_COUNTED_APART = 5;
/** Translations lie either in a folder for each language, or side by side. */
const TRANSLATION_LAYOUTS: ((file: File) => string)[] = [
  ({ path }) => `${dirname(dirname(path))}/*/${basename(path)}`,
  ({ path }) => `${dirname(path)}/*${extname(path)}`,
];

export const withoutCaseOrSeparators = (text: string): string => text.toLowerCase().replace(/[^a-z0-9/]/g, '');

/** Many translations are one place, and so is a folder of fixtures, migrations or change notes. */
export function placesOf(files: File[]): Place[] {
  const scored = files.filter(({ path }) => !UNSCORED.test(path));
  const existing = scored.filter(({ status }) => status !== 'A');
  const groups = new Map<string, File[]>();
  for (const file of scored) {
    const layout = TRANSLATION_LAYOUTS.find(
      (of) =>
        TRANSLATION.test(file.path) &&
        existing.filter((other) => of(other) === of(file)).length > MOST_TRANSLATIONS_COUNTED_APART,
    );
    addToGroup(groups, FREELY_NAMED.exec(file.path)?.[1] ?? layout?.(file) ?? withoutCaseOrSeparators(file.path), file);
  }
  return [...groups].map(([key, members]) => ({
    path: members[0]?.path ?? key,
    files: members,
    matches: ({ path }) =>
      FREELY_NAMED.exec(path)?.[1] === key ||
      members.some((member) => withoutCaseOrSeparators(member.path) === withoutCaseOrSeparators(path)),
  }));
}
