import { tally } from '../../base/common/collections.js';
import { someOf } from '../../base/common/fit.js';
import { extensionOf } from '../../base/common/paths.js';
import { roleOf } from '../evidence/roles.js';
import { isInCodeLanguage, languageOf, type ReaderName } from './languages.js';
import type { Graph } from './model.js';

/** Files that the graph does not read, by extension, with the reader of the files that they can use. */
const UNREAD_USERS = new Map<string, ReaderName[]>([
  ['groovy', ['jvm']],
  ['clj', ['jvm']],
  ['jsp', ['jvm']],
  ['razor', ['csharp']],
  ['cshtml', ['csharp']],
  ['xaml', ['csharp']],
  ['fs', ['csharp']],
  ['vb', ['csharp']],
  ['m', ['c', 'swift']],
  ['mm', ['c', 'swift']],
  ['mdx', ['script']],
  ['heex', ['elixir']],
  ['erb', ['ruby']],
  ['ipynb', ['python']],
]);
const NAMED_FILES = 3;

/** Where an import of `paths` could stand without the graph having seen it, in phrases such as `.lua files (12)`. */
export function unreadImportersOf(graph: Graph, files: string[], paths: string[]): string[] {
  const readers = new Set(paths.map((path) => languageOf(path)?.reader));
  const isUnreadCode = (path: string): boolean =>
    languageOf(path) ? isInCodeLanguage(path) && !languageOf(path)?.reader : roleOf(path) === 'source';
  const extensions = new Set([
    ...paths.filter(isUnreadCode).map(extensionOf).filter(Boolean),
    ...[...UNREAD_USERS].flatMap(([extension, used]) => (used.some((reader) => readers.has(reader)) ? extension : [])),
  ]);
  const unread =
    extensions.size > 0 ? tally(files.map(extensionOf).filter((extension) => extensions.has(extension))) : [];
  // A bundle holds copies of what it uses, and imports nothing.
  const skipped = [...graph.skipped]
    .filter(([path, reason]) => reason !== 'generated' && readers.has(languageOf(path)?.reader))
    .map(([path, reason]) => `${path} (${reason})`);
  return [
    ...unread.map(({ name, count }) => `.${name} files (${count})`),
    ...(skipped.length > 0 ? [someOf(skipped, NAMED_FILES)] : []),
  ];
}
