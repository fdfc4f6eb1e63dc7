import { nameOf } from '../../base/common/paths.js';
import { type Corpus, pathAt } from './corpus.js';

/** A file that a request names, by its path, the end of its path, or a longer path from another machine. */
export interface Mention {
  /** How many files the same words could mean. */
  among: number;
  /** From a stack trace or a compiler's message. */
  line?: number;
}

/** A path, then perhaps its line as in `a.js:3`, `"a.py", line 3`, `a.php(3)` or `a.php on line 3`. */
const PATH = /([\p{L}\p{N}_.@$+[\]/\\-]{2,400})(?:(?::|\(|", line | on line |:line )(\d{1,7}))?/gu;
/** Scripts without spaces run straight into a path. */
const UNSPACED_BESIDE_LATIN = /(?<=[\u3040-\u9fff])(?=\w)|(?<=\w)(?=[\u3040-\u9fff])/g;
const INSTALLED = /(^|\/)(node_modules|(site|dist)-packages|gems|pkg\/mod|\.cargo|rustc|usr\/(local\/)?(lib|go))\//;
/** A plain word such as "build" or "license" is not taken for the file of that name. */
const PATH_LIKE = /[./]|^[A-Z][a-z]+file$/;

function sharedEnd(a: string[], b: string[]): number {
  let shared = 0;
  while (shared < Math.min(a.length, b.length) && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return shared;
}

/** The files of this name whose folders agree longest with what was written. */
function closest(corpus: Corpus, written: string, namesakes: number[]): number[] {
  const exact = corpus.positions.get(written.replace(/^\.\//, ''));
  if (exact !== undefined) return [exact];
  const parts = written.toLowerCase().split('/');
  const shared = namesakes.map((file) => sharedEnd(parts, pathAt(corpus, file).toLowerCase().split('/')));
  const longest = shared.reduce((a, b) => Math.max(a, b), 0);
  return namesakes.filter((_, i) => shared[i] === longest);
}

export function findMentions(corpus: Corpus, request: string): Map<number, Mention> {
  const written = [request, request.replace(UNSPACED_BESIDE_LATIN, ' ')]
    .flatMap((text) => [...text.matchAll(PATH)])
    .map(([, path = '', line]) => ({ path: path.replaceAll('\\', '/').replace(/^[@[]|[.\]]+$/g, ''), line }))
    .filter(({ path }) => PATH_LIKE.test(path) && !INSTALLED.test(path));
  const mentions = new Map<number, Mention>();
  if (written.length === 0) return mentions;
  const namesakes = new Map(written.map(({ path }) => [nameOf(path).toLowerCase(), [] as number[]]));
  for (const [file, path] of corpus.paths.entries()) namesakes.get(nameOf(path).toLowerCase())?.push(file);
  for (const { path, line } of written) {
    const files = closest(corpus, path, namesakes.get(nameOf(path).toLowerCase()) ?? []);
    for (const file of files) {
      if ((mentions.get(file)?.among ?? Number.POSITIVE_INFINITY) <= files.length) continue;
      mentions.set(file, { among: files.length, line: line ? Number(line) : undefined });
    }
  }
  return mentions;
}
