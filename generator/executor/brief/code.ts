// The second half of a brief: the code that the step changes, so that nobody has to search for it.
import { addToTotal } from '../../base/common/collections.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { isCode, isTest, roleOf } from '../../knowledge/evidence/roles.js';
import { bestPassages, chooseExcerpts, type Excerpt, type Search, showExcerpts, showOutline } from './excerpts.js';
import { findNameUses, type NameUses, namesMadeOfRequest, nameUseLines } from './search.js';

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

/** Code that holds one of the names matters, whether or not the step lists it. The more of them it holds, the more. */
function withHolders(files: Quoted[], nameUses: NameUses[]): Quoted[] {
  const weights = new Map<string, number>();
  for (const { uses } of nameUses) {
    const holders = [...uses].filter(([path]) => isCode(path));
    for (const [path, lines] of holders)
      addToTotal(weights, path, Math.log2(1 + lines.length) / Math.sqrt(holders.length));
  }
  const others = [...weights.keys()].filter((path) => !files.some((file) => file.path === path));
  const weightOf = ({ path }: Quoted, rank: number): number =>
    (weights.get(path) ?? 0) + (rank < files.length ? 4 / (rank + 1) : 0);
  const all = [...files, ...others.map((path) => ({ path }))].map((file, rank) => ({
    file,
    weight: weightOf(file, rank),
  }));
  return all.sort((a, b) => b.weight - a.weight).map(({ file }) => file);
}

/** One block of text for each file, and then one for each name. With `followNames`, the names lead to further files. */
export async function codeBlocks(
  project: Project,
  files: Quoted[],
  asked: Search,
  followNames: boolean,
): Promise<string[]> {
  const code = files.filter(({ path }) => isCode(path));
  const texts = code
    .slice(0, FILES_SEARCHED_FOR_NAMES)
    .flatMap(({ path }) => bestPassages(readSource(project.root, path).text ?? '', asked));
  const names = followNames ? [...asked.names, ...namesMadeOfRequest(texts, asked)] : [];
  const nameUses = await findNameUses(project, names);
  const search = { ...asked, names: nameUses.map(({ name }) => name) };
  const ordered = [...withHolders(code, nameUses), ...files.filter((file) => !code.includes(file))];
  const shown = new Map<string, Excerpt[]>();
  const blocks: string[] = [];
  for (const { path, lines, isPlaceOnly, isMinor, bytes } of withRoom(ordered)) {
    const { text } = readSource(project.root, path);
    if (!text) continue;
    const excerpts = await chooseExcerpts(path, text, isPlaceOnly ? NO_SEARCH : search, bytes, lines);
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
