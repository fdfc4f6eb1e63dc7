// The nearest earlier change: all of its files, and the hunks that show how it was done.
import { someOf } from '../../base/common/fit.js';
import { oneLine, shortHash } from '../../base/common/text.js';
import { readPatch } from '../../base/git/diffs.js';
import { GitFailure, lacksObjects } from '../../base/git/run.js';
import type { Project } from '../../base/project/root.js';
import { isSecretFile } from '../../base/project/secrets.js';
import type { Commit, FileChange } from '../../knowledge/evidence/history.js';
import { roleOf } from '../../knowledge/evidence/roles.js';
import { pathThenOf } from '../../knowledge/recipes/entries.js';

const FILES_NAMED = 14;
const CONTEXT_LINES = 2;
const LINE_CHARACTERS = 200;

/** Each file's hunks, without the lines that only git needs. */
function hunksIn(patch: string): string[] {
  return patch.split(/^diff --git .*\n/m).flatMap((section) => {
    const [, path, body = ''] = /^\+\+\+ (.*)\n([\s\S]*)/m.exec(section) ?? [];
    const hunks = body.split(/^(?=@@)/m).map((hunk) => hunk.replace(/^@@.*?@@/, `@@ ${path}`).trimEnd());
    return path
      ? hunks.map((hunk) =>
          hunk
            .split('\n')
            .map((line) => line.slice(0, LINE_CHARACTERS))
            .join('\n'),
        )
      : [];
  });
}

async function hunksOf(project: Project, { hash }: Commit, files: FileChange[]): Promise<string[]> {
  const paths = files.map(pathThenOf).filter((path) => !isSecretFile(path));
  try {
    return paths.length > 0 ? hunksIn(await readPatch(project, hash, paths, CONTEXT_LINES)) : [];
  } catch (error) {
    if (error instanceof GitFailure && lacksObjects(error)) return ['(Its diff cannot be read in this clone.)'];
    throw error;
  }
}

/** `isWanted` tells the files whose hunks would help. A changeset always does, as it shows the form. */
export async function showPrecedent(
  project: Project,
  commit: Commit,
  isWanted: (path: string) => boolean,
  bytes: number,
): Promise<string> {
  const isNote = ({ path, status }: FileChange): boolean => status === 'A' && roleOf(path) === 'changelog';
  const names = commit.files.map(({ path, status }) => (status === 'A' ? `${path} (new)` : path));
  const shown = [
    `## Nearest precedent: ${shortHash(commit.hash)} ${oneLine(commit.subject, LINE_CHARACTERS)}`,
    `It changed ${someOf(names, FILES_NAMED)}.`,
  ];
  let room = bytes;
  for (const hunk of await hunksOf(
    project,
    commit,
    commit.files.filter((file) => isNote(file) || isWanted(file.path)),
  )) {
    if (hunk.length > room) continue;
    shown.push(hunk);
    room -= hunk.length;
  }
  return shown.join('\n');
}
