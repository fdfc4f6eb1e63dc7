// The second half of a brief: the code that the step changes, so that nobody has to search for it.
import { unique } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { isCode, isTest, roleOf } from '../../knowledge/evidence/roles.js';
import { isInCodeLanguage } from '../../knowledge/graph/languages.js';
import {
  bestPassages,
  chooseExcerpts,
  type Excerpt,
  type Search,
  scoreLines,
  showExcerpts,
  showOutline,
} from './excerpts.js';
import { findNameUses, namesMadeOfRequest, nameUseLines } from './search.js';

/** A file to quote from. */
export interface Quoted {
  path: string;
  /** Lines that matter whatever words they have, such as where a recipe's item goes. */
  lines?: number[];
  /** Only those lines matter. */
  isPlaceOnly?: boolean;
  /** It may not need a change at all, so it gets little room. */
  isMinor?: boolean;
}

/** The likeliest file gets the most room. */
const CODE_BYTES = [7000, 4000, 2500, 1500, 1200];
const FILES_SEARCHED_FOR_NAMES = 2;
const FEW_USES = 3;
const HOLDERS_READ = 12;
/** As a share of the best passage's score. */
const HEAD_START = 0.4;
const TEST_BYTES = 2500;
const PAGE_BYTES = 1500;
const PLACE_BYTES = 900;
export const MINOR_BYTES = 2500;
const TEST_HEAD_LINES = 20;
const USES_BYTES = 2500;
const NO_SEARCH: Search = { weights: new Map(), pairs: new Set(), names: [] };

/** How much of each file to show. Of tests and pages, one each is enough to show the form. */
function withRoom(files: Quoted[]): (Quoted & { bytes: number })[] {
  const room = { code: [...CODE_BYTES], test: [TEST_BYTES], page: [PAGE_BYTES] };
  return files.flatMap((file) => {
    const kind = isTest(file.path) ? 'test' : roleOf(file.path) === 'docs' ? 'page' : 'code';
    const isRead = isCode(file.path) || kind !== 'code' || roleOf(file.path) === 'config';
    const bytes = file.isMinor ? MINOR_BYTES : file.isPlaceOnly ? PLACE_BYTES : isRead ? room[kind].shift() : undefined;
    return bytes ? [{ ...file, bytes }] : [];
  });
}

/** A new test needs the imports and the set-up at the top of its file, which begin after any licence. */
function headOf(text: string): Excerpt {
  const start =
    Math.max(
      0,
      text.split('\n').findIndex((line) => /^\w/.test(line)),
    ) + 1;
  return { start, end: start + TEST_HEAD_LINES - 1 };
}

/** Files in the order of their best passage, with a head start for those that came first. */
function byBestPassage(files: Quoted[], search: Search, read: (path: string) => string): Quoted[] {
  const scoreOf = ({ path }: Quoted): number =>
    scoreLines(read(path).split('\n'), search).reduce((a, b) => Math.max(a, b), 0);
  const scores = files.map(scoreOf);
  const best = Math.max(1, ...scores);
  const weighed = files.map((file, rank) => ({
    file,
    weight: (scores[rank] ?? 0) / best + (file.lines?.length ? 1 : 0) + HEAD_START / (rank + 1),
  }));
  return weighed.sort((a, b) => b.weight - a.weight).map(({ file }) => file);
}

/** One block of text for each file, and then one for each name. With `followNames`, the names lead to further files. */
export async function codeBlocks(
  project: Project,
  files: Quoted[],
  asked: Search,
  followNames: boolean,
): Promise<string[]> {
  const read = memoized((path) => readSource(project.root, path).text ?? '');
  const code = byBestPassage(
    files.filter(({ path }) => isCode(path)),
    asked,
    read,
  );
  const passages = code.slice(0, FILES_SEARCHED_FOR_NAMES).flatMap(({ path }) => bestPassages(read(path), asked));
  const nameUses = await findNameUses(
    project,
    followNames ? [...asked.names, ...namesMadeOfRequest(passages, asked)] : [],
    read,
  );
  const search = { ...asked, names: nameUses.map(({ name }) => name) };
  // Code that holds one of the names matters, whether or not the step lists it.
  const holders = unique(nameUses.flatMap(({ uses }) => [...uses.keys()])).filter(
    (path) => isCode(path) && isInCodeLanguage(path) && !files.some((file) => file.path === path),
  );
  const candidates = [...code, ...holders.slice(0, HOLDERS_READ).map((path) => ({ path }))];
  const ordered = [...byBestPassage(candidates, search, read), ...files.filter((file) => !code.includes(file))];
  const shown = new Map<string, Excerpt[]>();
  const blocks: string[] = [];
  for (const { path, lines, isPlaceOnly, isMinor, bytes } of withRoom(ordered)) {
    const text = read(path);
    if (!text) continue;
    // A name that stands in only a few lines of the file matters in each of them.
    const uses = nameUses
      .map((one) => one.uses.get(path) ?? [])
      .filter(({ length }) => length <= FEW_USES && !isPlaceOnly);
    const given = [...(lines ?? []), ...uses.flat().map(({ line }) => line)];
    const excerpts = await chooseExcerpts(path, text, isPlaceOnly ? NO_SEARCH : search, bytes, given);
    const head = isTest(path) && headOf(text);
    if (head && head.end < (excerpts[0]?.start ?? Number.POSITIVE_INFINITY)) excerpts.unshift(head);
    shown.set(path, excerpts);
    const isOutlined = excerpts.length === 0 && !isMinor && !isPlaceOnly && isCode(path);
    const block = isOutlined ? await showOutline(path, text) : showExcerpts(path, text, excerpts);
    if (block) blocks.push(block);
  }
  const isShown = (path: string, line: number): boolean =>
    (shown.get(path) ?? []).some(({ start, end }) => start <= line && line <= end);
  const uses = nameUses
    .map((one) => nameUseLines(one, isShown).join('\n'))
    .filter(({ length }) => length > 0 && length <= USES_BYTES);
  // Where not everything fits, the lists of uses are worth more than the last files.
  return [...blocks.slice(0, 2), ...uses, ...blocks.slice(2)];
}
