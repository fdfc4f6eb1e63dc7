// A copied file parses and may even pass its copied test, so nothing else would say that it is still the sibling's.
import { textHash } from '../../base/common/text.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import type { PlannedFile, Todo } from './model.js';

const RECORD = 'scaffolded.json';

/** Remembers the files of the last scaffold that hold a sibling's details. Call it inside `withLock`. */
export function noteUnfinished(project: Project, files: PlannedFile[], todo: Todo[]): void {
  const unfinished = files.filter(({ path }) => todo.some((item) => item.path === path && item.line !== null));
  writeState(
    project,
    RECORD,
    unfinished.map(({ path, after }) => [path, textHash(after.text)]),
  );
}

/** Those of `paths` that had a to-do, and that nobody has edited since the scaffold wrote them. */
export function stillUnfinished(project: Project, paths: string[]): string[] {
  const written = new Map(readState<[string, string][]>(project, RECORD));
  return paths.filter(
    (path) => written.has(path) && written.get(path) === textHash(readSource(project.root, path).text ?? ''),
  );
}
