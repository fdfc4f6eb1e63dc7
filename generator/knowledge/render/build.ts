import glob from 'fast-glob';
import { compareText } from '../../base/common/text.js';
import { AGENTS_DIR, SKILLS_DIR } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { Taxonomy } from '../taxonomy/model.js';
import { withUsableExecutors } from '../taxonomy/store.js';
import { linkedExecutor, renderExecutors } from './executors.js';
import {
  type GeneratedFile,
  type KeptFile,
  type Outcome,
  removeGenerated,
  stampAt,
  writeGenerated,
} from './generated.js';

export interface BuildOutcome extends Outcome {
  /** Untouched executors whose nature is gone. */
  removed: string[];
}

export interface StampedExecutor {
  path: string;
  nature: string;
  edited: boolean;
}

/** The generated skills and agents that are on disk, whether or not their natures still exist. */
export function listGeneratedExecutors(root: string): StampedExecutor[] {
  const patterns = [`${SKILLS_DIR}/*/SKILL.md`, `${AGENTS_DIR}/*-executor.md`];
  return glob
    .sync(patterns, { cwd: root, dot: true, followSymbolicLinks: false, suppressErrors: true })
    .sort(compareText)
    .flatMap((path) => {
      const { nature, edited = false } = stampAt(root, path) ?? {};
      return nature ? [{ path, nature, edited }] : [];
    });
}

/** Brings the executors in line with the taxonomy. With `check` it reports the same and writes nothing. */
export async function buildExecutors(project: Project, given: Taxonomy, { check = false } = {}): Promise<BuildOutcome> {
  const taxonomy = withUsableExecutors(project, given);
  return writeExecutors(project, taxonomy, await renderExecutors(project, taxonomy), check);
}

/** The second half of `buildExecutors`, for a caller that needs the rendered `files` too. */
export async function writeExecutors(
  project: Project,
  taxonomy: Taxonomy,
  files: GeneratedFile[],
  check: boolean = false,
): Promise<BuildOutcome> {
  const dryRun = check || project.readOnly;
  const apply = (): BuildOutcome => {
    const { written, kept } = writeGenerated(project.root, files, dryRun);
    const linked = taxonomy.natures.flatMap(({ executor }) => linkedExecutor(project.root, executor) ?? []);
    const wanted = new Set(files.map(({ path }) => path));
    const orphans = listGeneratedExecutors(project.root).filter(({ path }) => !wanted.has(path));
    const removed = orphans.filter(({ edited }) => !edited).map(({ path }) => path);
    if (!dryRun) for (const path of removed) removeGenerated(project.root, path);
    const others: KeptFile[] = [
      ...[...new Set(linked)].map((path) => ({ path, reason: 'own' as const, outdated: false })),
      ...orphans
        .filter(({ edited }) => edited)
        .map(({ path }) => ({ path, reason: 'edited' as const, outdated: false })),
    ];
    return { written, kept: [...kept, ...others], removed };
  };
  return dryRun ? apply() : withLock(project, apply);
}
