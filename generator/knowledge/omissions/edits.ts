import { addToTotal } from '../../base/common/collections.js';
import { nameOf } from '../../base/common/paths.js';
import { withoutComments } from './comments.js';
import type { ChangedFile } from './model.js';

export interface Line {
  number: number;
  /** Without comments, and trimmed. */
  text: string;
}

/** What a change does to one file. `before` and `after` are without comments, and empty where there is no text. */
export interface Edit {
  path: string;
  status: ChangedFile['status'] | 'R';
  /** The earlier path of a renamed file. */
  from?: string;
  before: string;
  after: string;
  /** A line that only moved within the file is in neither list. */
  added: Line[];
  removed: Line[];
  /** It changes only comments, layout or version numbers, so it calls for no other change. */
  cosmetic: boolean;
}

const VERSION =
  /(?<![\d.])\d{1,9}\.\d+\.\d+(?:-[\w.]+)?|(?<=[@^~]v?|[=>]= ?|version\W{1,5})\d[\d.]*|\b[\da-f]{40,}\b/gi;
/** What formatters add, drop or swap: spaces, quotes, semicolons, and a comma before a closing bracket. */
const LAYOUT = /,(?=\s*[)\]}])|[\s;'"`]+|(?<=\|[ :]?)-{3,}/g;
const LEAST_SHARED_TO_BE_RENAMED = 0.5;
/** Beyond this many pairs of a deleted and an added file, only those of one name or one text are compared. */
const MOST_PAIRS = 10_000;

function isSameInEssence(was: Line[], is: Line[]): boolean {
  const shortest = Math.min(was.length, is.length);
  let [start, end] = [0, 0];
  while (start < shortest && was[start]?.text === is[start]?.text) start++;
  while (start + end < shortest && was.at(-1 - end)?.text === is.at(-1 - end)?.text) end++;
  // One equal line stays at the end, since it may hold the bracket that follows a comma.
  const essenceOf = (lines: Line[]): string =>
    lines
      .slice(start, lines.length - end + 1)
      .map(({ text }) => (/\d/.test(text) ? text.replace(VERSION, '0') : text))
      .join('')
      .replace(LAYOUT, '');
  return essenceOf(was) === essenceOf(is);
}

const trimmedLinesOf = (code: string): Line[] =>
  code
    .split('\n')
    .map((text, i) => ({ number: i + 1, text: text.trim() }))
    .filter(({ text }) => text);

/** Those of `lines` that `others` lacks, counting repeats. A comma that a list's former last item gains is ignored. */
function linesNotIn(lines: Line[], others: Line[]): Line[] {
  const bare = ({ text }: Line): string => (text.endsWith(',') ? text.slice(0, -1) : text);
  const left = new Map<string, number>();
  for (const line of others) addToTotal(left, bare(line), 1);
  return lines.filter((line) => {
    addToTotal(left, bare(line), -1);
    return (left.get(bare(line)) ?? 0) < 0;
  });
}

function editOf(file: Omit<ChangedFile, 'status'> & Pick<Edit, 'status' | 'from'>): Edit {
  const { path, status, from } = file;
  const [before, after] = [withoutComments(path, file.before ?? ''), withoutComments(path, file.after ?? '')];
  const [was, is] = [trimmedLinesOf(before), trimmedLinesOf(after)];
  const [added, removed] = [linesNotIn(is, was), linesNotIn(was, is)];
  const isReadable = file.before !== undefined && file.after !== undefined;
  const cosmetic = status === 'M' && isReadable && isSameInEssence(was, is);
  return { path, status, from, before, after, added, removed, cosmetic };
}

/** For each added file, the deleted one that it mostly repeats. */
function originsOf(files: ChangedFile[]): Map<ChangedFile, ChangedFile> {
  const withLines = (status: 'A' | 'D') =>
    files
      .filter((file) => file.status === status)
      .map((file) => {
        const text = file.after ?? file.before;
        return {
          file,
          text,
          name: nameOf(file.path),
          lines: new Set(trimmedLinesOf(text ?? '').map((line) => line.text)),
        };
      });
  const deleted = new Set(withLines('D'));
  const added = deleted.size > 0 ? withLines('A') : [];
  const comparesAll = added.length * deleted.size <= MOST_PAIRS;
  const origins = new Map<ChangedFile, ChangedFile>();
  for (const { file, text, name, lines } of added) {
    const [best] = [...deleted]
      .filter((old) => comparesAll || old.name === name || old.text === text)
      .map((old) => {
        const shared = [...lines].filter((line) => old.lines.has(line)).length;
        const likeness = shared / Math.max(1, lines.size, old.lines.size);
        return { old, likeness: likeness + (old.name === name ? LEAST_SHARED_TO_BE_RENAMED : 0) };
      })
      .sort((a, b) => b.likeness - a.likeness);
    if (!best || best.likeness < LEAST_SHARED_TO_BE_RENAMED) continue;
    origins.set(file, best.old.file);
    deleted.delete(best.old);
  }
  return origins;
}

export function editsOf(files: ChangedFile[]): Edit[] {
  const origins = originsOf(files);
  const renamed = new Set(origins.values());
  return files
    .filter((file) => !renamed.has(file))
    .map((file) => {
      const origin = origins.get(file);
      return editOf(origin ? { ...file, status: 'R', from: origin.path, before: origin.before } : file);
    });
}
