// The paths of a recipe: `NAME` stands for a member's name, and `*` for any part of one file or folder name.
import { memoized, memoizedBy } from '../../base/common/memo.js';
import { foldName, mentionFinder, replaceMentions } from './mentions.js';
import { NAME } from './model.js';

export const hasName = (pattern: string): boolean => pattern.includes(NAME);

export const isOneFile = (pattern: string): boolean => !hasName(pattern) && !pattern.includes('*');

const expressionOf = memoized((pattern): RegExp => {
  const literal = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\*+/g, '[^/]*').replaceAll(NAME, '([^/]+)')}$`);
});

const fixedStartOf = memoized((pattern) => pattern.split(/\*|NAME/, 1)[0] ?? '');

/** The name that `path` has where `pattern` says NAME (empty where it has none); undefined when they do not match. */
export function nameInPath(pattern: string, path: string): string | undefined {
  const match = path.startsWith(fixedStartOf(pattern)) && expressionOf(pattern).exec(path);
  if (!match) return undefined;
  const [, name = '', ...repeats] = match;
  return repeats.every((repeat) => foldName(repeat) === foldName(name)) ? name : undefined;
}

export const matchesPattern = (pattern: string, path: string): boolean => nameInPath(pattern, path) !== undefined;

export interface Sibling {
  /** As its path spells it. */
  name: string;
  path: string;
}

const siblingsIn = memoizedBy((files: string[]) =>
  memoized((pattern) => {
    const siblings = new Map<string, Sibling>();
    const [start, end] = [fixedStartOf(pattern), pattern.split(/\*|NAME/).at(-1) ?? ''];
    for (const path of files) {
      const name = path.endsWith(end) && path.startsWith(start) && nameInPath(pattern, path);
      if (name && !siblings.has(foldName(name))) siblings.set(foldName(name), { name, path });
    }
    return siblings;
  }),
);

/** The files that match a pattern with NAME, by their folded names. */
export const siblingsAt = (pattern: string, files: string[]): ReadonlyMap<string, Sibling> =>
  siblingsIn(files)(pattern);

const finderOf = memoized((name) => mentionFinder([name]));

/** `text` with NAME wherever it holds `name`. */
export const withoutName = (text: string, name: string): string =>
  replaceMentions(text, finderOf(name)(text), () => NAME);

/** The pattern for a new file whose name is free, such as a changeset or a migration. */
export function anyFileBeside(path: string): string {
  const [, folder = '', extension = ''] = /^(.*\/)?[^/]*?(\.[^./]+)?$/.exec(path) ?? [];
  return `${folder}*${extension}`;
}
