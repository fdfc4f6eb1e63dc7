import { addToGroup } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { nameOf } from '../../base/common/paths.js';
import type { Corpus } from './corpus.js';

/** A file that a request names: by its path, the end of its path, a longer path from another machine, or a link. */
export interface Mention {
  /** How many files the same words could mean. */
  among: number;
  /** A bare name such as `setup.py` may as well be a file of whoever reports a fault. */
  hasFolder: boolean;
  line?: number;
  /** For a frame of a stack trace: how many of the project's files lie between it and the point of failure. */
  depth?: number;
}

/** A path, then perhaps its line as in `a.js:3`, `"a.py", line 3`, `a.php(3)`, `a.php on line 3` or `a.c#L3`. */
const PATH = /([\p{L}\p{N}_.@$+[\]/\\-]{2,400})(?:(?::|\(|", line | on line |:line |#L)(\d{1,7}))?/gu;
/** Scripts without spaces run straight into a path. */
const UNSPACED_BESIDE_LATIN = /(?<=[\u3040-\u9fff])(?=\w)|(?<=\w)(?=[\u3040-\u9fff])/g;
/** Of all links, only one to a file in a repository's browser names a file. The group is that file's path and line. */
const LINK = /\b[a-z]{2,10}(?<!file):\/\/(?:\S{1,200}?\/(?:blob|blame)\/[^/\s]+\/(\S+)|\S+)/gi;
const INSTALLED =
  /^.*\/(?:node_modules|(?:site|dist)-packages|gems|pkg\/mod|\.cargo|rustc|usr\/(?:local\/)?(?:lib|go))(?=\/)/;
/** A plain word such as "build" or "license" is not taken for the file of that name. */
const PATH_LIKE = /[./]|^[A-Z][a-z]+file$/;
/** What stands before the path in a frame: nothing, `File "`, `at`, `from`, or the function and a bracket. */
const BEFORE_A_FRAME = /^\W*$|File "?$|^\s*(at|from|#\d+) |panicked at $/;

function sharedEnd(a: string[], b: string[]): number {
  let shared = 0;
  while (shared < Math.min(a.length, b.length) && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return shared;
}

/** Finds the files that a written path stands for. A path that shares only its last part with a file is someone else's. */
export const fileFinder = memoizedBy((files: string[]): ((written: string) => string[]) => {
  const byName = new Map<string, string[]>();
  for (const path of files) {
    const name = nameOf(path).toLowerCase();
    addToGroup(byName, name, path);
    if (/\.(md|rst|txt)$/.test(name)) addToGroup(byName, name.slice(0, name.lastIndexOf('.')), path);
  }
  return (written) => {
    const whole = `/${written.toLowerCase().replace(/^\.\//, '')}`;
    const parts = whole.replace(INSTALLED, '').split('/').filter(Boolean);
    const namesakes = byName.get(parts.at(-1) ?? '') ?? [];
    const atRoot = namesakes.filter((path) => !path.includes('/'));
    // An installed package is this project only when all of its path, or a long part of it, is found here.
    const isInstalled = INSTALLED.test(whole);
    if (parts.length === 1 && !isInstalled) return atRoot.length > 0 ? atRoot : namesakes;
    const shared = namesakes.map((path) => sharedEnd(parts, path.toLowerCase().split('/')));
    const needed = Math.max(2, isInstalled ? Math.min(3, parts.length) : 0, ...shared);
    const found = namesakes.filter((_, i) => shared[i] === needed);
    const exact = found.filter((path) => path.split('/').length === needed);
    if (found.length > 0) return exact.length > 0 ? exact : found;
    return !isInstalled && /^\/|^\w:/.test(written) ? atRoot : [];
  };
});

export function findMentions({ paths, positions }: Corpus, request: string): Map<number, Mention> {
  const mentions = new Map<number, Mention>();
  const frames: number[] = [];
  const spaced = request.replace(UNSPACED_BESIDE_LATIN, ' ');
  for (const text of (spaced === request ? request : `${request}\n${spaced}`).replace(LINK, 'see $1').split('\n')) {
    for (const { 0: match, 1: raw = '', 2: line, index } of text.matchAll(PATH)) {
      const path = raw.replaceAll('\\', '/').replace(/^[@[]|[.\]]+$/g, '');
      const files = PATH_LIKE.test(path) ? fileFinder(paths)(path) : [];
      if (files.length === 0) continue;
      const hasPlace = line !== undefined || /^ in \S+\(/.test(text.slice(index + match.length));
      const isFrame = hasPlace && request.includes('\n') && BEFORE_A_FRAME.test(text.slice(0, index));
      // Python prints the point of failure last, and other languages print it first.
      const isNearer = isFrame && path.endsWith('.py');
      for (const file of files.flatMap((found) => positions.get(found) ?? [])) {
        if (isFrame) frames[isNearer ? 'unshift' : 'push'](file);
        const known = mentions.get(file);
        if (known && known.among <= files.length && !isNearer && (known.line || !line)) continue;
        mentions.set(file, { among: files.length, hasFolder: path.includes('/'), line: Number(line) || undefined });
      }
    }
  }
  [...new Set(frames)].forEach((file, depth) => {
    Object.assign(mentions.get(file) ?? {}, { depth });
  });
  return mentions;
}
