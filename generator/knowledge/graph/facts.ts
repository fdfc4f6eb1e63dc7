import { memoized } from '../../base/common/memo.js';
import type { Source } from '../../base/project/read.js';
import { isGeneratedPath } from '../evidence/roles.js';
import { isMinified } from './generated.js';
import { languageOf, type ReaderName } from './languages.js';
import type { ImportFacts, Reader } from './model.js';

const READERS: Record<ReaderName, () => Promise<Reader>> = {
  c: () => import('./readers/c.js'),
  csharp: () => import('./readers/names.js'),
  dart: () => import('./readers/dart.js'),
  elixir: () => import('./readers/names.js'),
  go: () => import('./readers/go.js'),
  html: () => import('./readers/html.js'),
  jvm: () => import('./readers/names.js'),
  php: () => import('./readers/php.js'),
  python: () => import('./readers/python.js'),
  ruby: () => import('./readers/ruby.js'),
  rust: () => import('./readers/rust.js'),
  script: () => import('./readers/script.js'),
  style: () => import('./readers/style.js'),
  swift: () => import('./readers/names.js'),
  terraform: () => import('./readers/terraform.js'),
};

/** Empty for a file whose imports are not read. */
export const readerName = (path: string): string => languageOf(path)?.reader ?? '';
export const loadReader = memoized((name) => READERS[name as ReaderName]());

/** Generated code in other languages defines names that the project uses; a bundle defines none. */
const isBundle = (path: string, text: string): boolean =>
  ['script', 'style'].includes(readerName(path)) && (isGeneratedPath(path) || isMinified(text));

/** The file's facts, or why it has none. */
export function readFacts(reader: Reader, path: string, source: Source): ImportFacts | string {
  if (source.skipped) return source.skipped;
  if (isBundle(path, source.text)) return 'generated';
  try {
    return reader.read(source.text, path);
  } catch {
    return 'unparsable';
  }
}
