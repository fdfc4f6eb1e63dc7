// Inserts a new name's items into an existing file. Nothing is taken out.
import { toLf } from '../../base/common/text.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { syntaxErrors } from '../../knowledge/graph/syntax.js';
import { joinerOf, splitTrailingComment } from '../../knowledge/recipes/blocks.js';
import type { Insertion } from '../../knowledge/recipes/insertions.js';
import type { ResolvedPlace } from '../../knowledge/recipes/resolve.js';
import type { Planned, Todo } from './model.js';

/** Lines of a file, each with its own line end, since a file may mix them. */
const splitKeepingEnds = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
const endOf = (line = ''): string => /(?:\r\n?|\n)$/.exec(line)?.[0] ?? '';

/** What ends a line's code, where a list's last item ends otherwise than the others. */
const ENDING = /(?:[,;]| ?\\)?$/;

const endingOf = (line: string): string => ENDING.exec(splitTrailingComment(line)[0])?.[0] ?? '';

function withEnding(line: string, ending: string): string {
  const [code, rest] = splitTrailingComment(line);
  return code.replace(ENDING, () => ending) + rest;
}

/** Changes `lines` in place, and returns the index at which the new item begins. */
function insert(
  lines: string[],
  { line, column, lines: added, position: { beside, side, order }, style: { spaced, joiner } }: Insertion,
  isJson: boolean,
): number {
  if (column !== undefined) {
    const old = lines[line - 1] ?? '';
    lines[line - 1] = old.slice(0, column) + added.join('') + old.slice(column);
    return line - 1;
  }
  const lineEnd = endOf(lines[beside.head]) || endOf(lines[0]) || '\n';
  const item = [...added];
  const last = lines[beside.end - 1] ?? '';
  const followsLast = joiner !== '' && side === 'after' && joinerOf(last) === '';
  // The order of a JSON object's keys means nothing, so there the new one goes before the last, and no line changes.
  const isFreeOrder = isJson && order !== 'alphabetical' && /^\s*"[^"]*"\s*:/.test(added[0] ?? '');
  const goesBefore = side === 'before' || (followsLast && isFreeOrder);
  const becomesLast = followsLast && !goesBefore;
  if (joiner) item.push(withEnding(item.pop() ?? '', becomesLast ? endingOf(last) : joiner));
  if (becomesLast) lines[beside.end - 1] = withEnding(last, joiner);
  const at = goesBefore ? beside.start : beside.end;
  const gap = spaced ? [''] : [];
  const written = (goesBefore ? [...item, ...gap] : [...gap, ...item]).map((text) => text + lineEnd);
  // A file that ends without a line end goes on doing so.
  if (at === lines.length && !endOf(lines[at - 1])) {
    lines[at - 1] += lineEnd;
    written.push(written.pop()?.slice(0, -lineEnd.length) ?? '');
  }
  lines.splice(at, 0, ...written);
  return at + (goesBefore ? 0 : gap.length);
}

function leftToDo({ path, place, line, example, beside }: ResolvedPlace, insertion?: Insertion): Todo {
  const like = insertion?.example ?? example;
  const how = beside
    ? `add what ${beside} has here, as an item of its own`
    : like
      ? `add an item such as: ${like}`
      : (place.note ?? 'earlier changes of this kind edited this file too');
  return { path, line: insertion?.line ?? line ?? null, reason: how };
}

export async function planEdit(project: Project, resolved: ResolvedPlace): Promise<Planned> {
  const { path, insertions } = resolved;
  const sure = insertions.filter((insertion) => insertion.sure);
  const unwritten = {
    todo: insertions.length > 0 ? insertions.map((insertion) => leftToDo(resolved, insertion)) : [leftToDo(resolved)],
  };
  const document = sure.length > 0 && readDocument(project.root, path);
  if (!document) return unwritten;
  const lines = splitKeepingEnds(document.text);
  let todo: Todo[] = [];
  // From the bottom up, so that the lines of those above stay right.
  for (const insertion of insertions.toSorted((a, b) => b.line - a.line)) {
    if (!insertion.sure) {
      todo.unshift(leftToDo(resolved, insertion));
      continue;
    }
    const count = lines.length;
    const at = insert(lines, insertion, path.endsWith('.json'));
    todo = todo.map((later) => ({ ...later, line: (later.line ?? 0) + lines.length - count }));
    if (insertion.detailsOf)
      todo.unshift({ path, line: at + 1, reason: `replace what was copied from ${insertion.detailsOf}` });
    if (insertion.style.lengthAt)
      todo.unshift({ path, line: insertion.style.lengthAt, reason: 'raise the length of this list' });
  }
  const text = lines.join('');
  const [before = 0, after = 0] = [await syntaxErrors(path, toLf(document.text)), await syntaxErrors(path, toLf(text))];
  return after > before ? unwritten : { file: { path, before: document.text, after: { ...document, text } }, todo };
}
