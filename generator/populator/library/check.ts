import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import glob from 'fast-glob';
import { compareText } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import {
  EXECUTORS_DIR,
  hasAgreed,
  libraryDir,
  librarySkill,
  REGISTRY_FILE,
  type Registry,
  readRegistry,
} from './store.js';

export interface LibraryProblem {
  kind: 'damaged' | 'missing' | 'unlisted';
  /** Absolute, since the library is outside any project. */
  file: string;
  line?: number;
  message: string;
  remedy: string;
}

function problemsOf({ natures, source }: Registry): LibraryProblem[] {
  const cwd = libraryDir();
  const missing = natures.flatMap(({ id, fieldGuide }) =>
    [librarySkill(id), ...(fieldGuide ? [fieldGuide] : [])]
      .filter((path) => !existsSync(resolve(cwd, path)))
      .map((path) => ({
        kind: 'missing' as const,
        file: join(cwd, REGISTRY_FILE),
        line: source.natures.get(id)?.section.line,
        message: `${id} is listed, but ${path} is not in the library.`,
        remedy: `Run \`nature library add\` in a project that has it, or \`nature library remove ${id}\`.`,
      })),
  );
  const unlisted = glob
    .sync(`${EXECUTORS_DIR}/*/SKILL.md`, { cwd, suppressErrors: true })
    .filter((path) => !natures.some(({ id }) => librarySkill(id) === path))
    .sort(compareText)
    .map((path) => ({
      kind: 'unlisted' as const,
      file: join(cwd, path),
      message: 'The registry does not list this executor, so no project can use it.',
      remedy: 'Run `nature library add` in a project that has its nature, or delete its folder.',
    }));
  return [...missing, ...unlisted];
}

/** Compares the registry with the files in its folder. Nothing when there is no library. */
export function checkLibrary(): LibraryProblem[] {
  try {
    return hasAgreed() ? problemsOf(readRegistry()) : [];
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    const { message, remedy, place } = error;
    return [{ kind: 'damaged', file: place.file ?? libraryDir(), line: place.line, message, remedy }];
  }
}
