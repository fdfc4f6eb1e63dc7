// What a scaffold has just written, shown so that it can be finished without opening the files.
import { toLf } from '../../base/common/text.js';
import { isTest, roleOf } from '../../knowledge/evidence/roles.js';
import type { PlannedFile } from '../scaffold/model.js';
import { diffOf } from '../scaffold/present.js';
import type { Scaffold } from '../scaffold/scaffold.js';
import { showExcerpts } from './excerpts.js';

const FILE_BYTES = 9000;
const TEST_BYTES = 5000;
const MOST_DIFFS = 12;
const CONTEXT_LINES = 8;
const LICENCE = /copyright|licen[sc]e/i;
const COMMENT = /^\s*(#|\/\/|\/?\*|$)/;

function showNewFile({ path, after }: PlannedFile): string {
  const text = toLf(after.text);
  const lines = text.trimEnd().split('\n');
  const header = Math.max(
    0,
    lines.findIndex((line) => !COMMENT.test(line)),
  );
  const start = LICENCE.test(lines.slice(0, header).join('\n')) ? header : 0;
  let [end, room] = [start, isTest(path) ? TEST_BYTES : FILE_BYTES];
  while (end < lines.length && room > 0) room -= (lines[end++]?.length ?? 0) + 1;
  return showExcerpts(path, text, [{ start: start + 1, end, within: start > 0 ? 'after its licence' : undefined }]);
}

/** What was inserted, and then the new files. */
export async function scaffoldedBlocks({ files, todo }: Scaffold): Promise<string[]> {
  const hasTodo = (path: string): boolean => todo.some((item) => item.path === path && item.line !== null);
  const firstTranslation = files.find(({ path }) => roleOf(path) === 'translation');
  const edited = files.filter(
    (file) =>
      file.before !== undefined &&
      (roleOf(file.path) !== 'translation' || file === firstTranslation || hasTodo(file.path)),
  );
  // Only an insertion that is still to be edited needs the lines around it.
  const diffs = await Promise.all(
    edited.slice(0, MOST_DIFFS).map((file) => diffOf([file], hasTodo(file.path) ? CONTEXT_LINES : 0)),
  );
  const diff = diffs
    .join('')
    .replace(/^--- a\/.*\n/gm, '')
    .trimEnd();
  return [...(diff ? [diff] : []), ...files.filter(({ before }) => before === undefined).map(showNewFile)];
}
