import { addToTotal } from '../../base/common/collections.js';
import { memoized, memoizedBy } from '../../base/common/memo.js';
import { folderOf } from '../../base/common/paths.js';
import { isCode } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { EXTENSIONS } from './kinds.js';
import { LAYER_OF_TERM } from './layers.js';

/** Names that say nothing of what is inside: a nature named after one would be a heap of leftovers. */
const EMPTY_WORDS = wordsOf(`src source lib libs internal pkg app apps main java kotlin com org net io packages crates
  include static public assets resources common shared base index mod misc extra other impl code get set use new`);
/** A folder name above this share of the code is the project's own name. */
const UBIQUITOUS = 0.6;
const FEWEST_FILES = 12;
/** A package's path starts with its owner's domain and name. */
const JVM_PACKAGE = /(?:^|\/)(?:java|kotlin|scala)\/(.+)/;

export const ENTRY_POINT = /^_*(index|main|mod|init|lib|app|base|common)_*$/i;

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\..*$/, '');

/** The words of the folders above most of these files. A plural says what the files are, so it is not counted. */
function ubiquitousWords(paths: string[]): string[] {
  const inFolder = new Map<string, number>();
  for (const path of paths) addToTotal(inFolder, folderOf(path), 1);
  const below = new Map<string, number>();
  for (const [folder, count] of inFolder) {
    const singular = folder.split('/').filter((name) => !name.endsWith('s'));
    for (const word of new Set(singular.flatMap((name) => wordsOf(name)))) addToTotal(below, word, count);
  }
  return [...below]
    .filter(
      ([word, count]) =>
        count >= Math.max(FEWEST_FILES, paths.length * UBIQUITOUS) && !EXTENSIONS.has(word) && !LAYER_OF_TERM.has(word),
    )
    .map(([word]) => word);
}

/** Tells whether the name of a file or folder means nothing in this project. */
export const emptyNameTest = memoizedBy((files: string[]): ((name: string) => boolean) => {
  const code = files.filter(isCode);
  const packaged = code.flatMap((path) => JVM_PACKAGE.exec(path)?.[1] ?? []);
  const empty = new Set([...EMPTY_WORDS, ...ubiquitousWords(code), ...ubiquitousWords(packaged)]);
  return memoized((name) => wordsOf(name).every((word) => empty.has(word) || /^v\d+$/.test(word)));
});

export const singular = (word: string): string =>
  word.length < 5 || /(ss|us|is|ics|js|tls|dns)$/.test(word)
    ? word
    : word.replace(/ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|s$/, '');
