import { memoized, memoizedBy } from '../../base/common/memo.js';

/** Names such as `[id]` and `(main)` would be read as glob syntax. */
const UNSAFE = /[()[\]{}*?!|\\`"\p{Cc}]/u;
const NAME_WORD = /[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])/g;
/** A glob that names its place is preferred to `**` until it gets about this long. */
export const READABLE_LENGTH = 44;

export interface PatternIndex {
  patternsOf(path: string): string[];
  filesOf(pattern: string): string[];
}

/** The simple globs that match a path: by folder, by extension, and by the words of its name. */
function patternsOf(path: string): string[] {
  const folders = path.split('/').map((segment) => (UNSAFE.test(segment) ? '*' : segment));
  const name = folders.pop() ?? '';
  const here = folders.map((folder) => `${folder}/`).join('');
  const patterns = [`${here}${name}`];
  for (const [depth, folder] of folders.entries()) {
    if (folder !== '*') patterns.push(`${folders.slice(0, depth + 1).join('/')}/**`, `**/${folder}/**`);
  }
  if (name === '*') return patterns;
  patterns.push(`**/${name}`);
  const dot = name.lastIndexOf('.');
  const extension = dot > 0 ? name.slice(dot) : '';
  if (extension) patterns.push(`${here}*${extension}`, `**/*${extension}`);
  for (const depth of extension ? [1, 2] : []) {
    if (folders.length >= depth) patterns.push(`${folders.slice(0, depth).join('/')}/**/*${extension}`);
  }
  const base = name.slice(0, name.length - extension.length);
  for (const { 0: word, index } of base.matchAll(NAME_WORD)) {
    const separator = /[._-]/.test(name[index - 1] ?? '') ? 1 : 0;
    if (index === 0) patterns.push(`${here}${word}*`, `**/${word}*`);
    else if (index + word.length === base.length) patterns.push(`**/*${name.slice(index - separator)}`);
    else patterns.push(`**/*${word}*`);
  }
  return [...new Set(patterns)];
}

export const indexPatterns = memoizedBy((files: string[]): PatternIndex => {
  const ofPath = new Map(files.map((path) => [path, patternsOf(path)]));
  const filesOf = memoized((_pattern: string): string[] => []);
  for (const [path, patterns] of ofPath) for (const pattern of patterns) filesOf(pattern).push(path);
  return { patternsOf: (path) => ofPath.get(path) ?? [], filesOf };
});

/** Between globs that match the same files, these decide for the one that a person would have written. */
const PLAINNESS = { folder: 1, file: 0.99, inFolder: 0.98, nameAnywhere: 0.97, long: 0.96, wordAnywhere: 0.9 };

export function plainness(pattern: string): number {
  const isFolder = pattern.endsWith('/**');
  if (pattern.startsWith('**/'))
    return isFolder || pattern.lastIndexOf('*') < 2 ? PLAINNESS.nameAnywhere : PLAINNESS.wordAnywhere;
  if (pattern.length > READABLE_LENGTH) return PLAINNESS.long;
  if (isFolder) return PLAINNESS.folder;
  return pattern.includes('*') ? PLAINNESS.inFolder : PLAINNESS.file;
}
