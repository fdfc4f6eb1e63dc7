import { chmodSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { applyEdits } from '../../base/markdown/edit.js';
import { renameWithRetries } from '../../base/project/atomic.js';
import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { writeDocument, writeInside } from '../../base/project/write.js';
import type { LintFinding, Repair } from './model.js';
import { type LintOptions, type LintResult, lintProject } from './run.js';

/** One repair can uncover another, as moving front matter to the top shows its keys. */
const MOST_ROUNDS = 20;
const READ_BITS = 0o444;

function repairFile(root: string, file: string, repair: Repair): boolean {
  if (repair.kind === 'make-executable') {
    const path = resolveInside(root, repair.path);
    const { mode } = statSync(path);
    // Whoever may read it may run it.
    chmodSync(path, mode | ((mode & READ_BITS) >> 2));
    return statSync(path).mode !== mode;
  }
  if (repair.kind === 'rename') {
    const folder = resolveInside(root, dirname(file));
    if (readdirSync(folder).includes(basename(repair.to))) return false;
    renameWithRetries(join(folder, basename(file)), join(folder, basename(repair.to)));
    return true;
  }
  const document = readDocument(root, file);
  if (!document) return false;
  if (repair.kind === 'plain-utf8') return writeInside(root, file, document.text);
  return writeDocument(root, file, applyEdits(document.text, [repair.edit]), document);
}

/**
 * Makes the repairs that do not overlap, and returns their findings. Edits go from the end of a file backwards, so
 * that the offsets of the others stay right.
 * A file that cannot be written back exactly keeps its findings.
 */
function repairRound(root: string, findings: LintFinding[]): LintFinding[] {
  const startOf = ({ repair }: LintFinding): number => (repair?.kind === 'edit' ? repair.edit.start : -1);
  const untouchedUpTo = new Map<string, number>();
  return findings
    .toSorted((a, b) => startOf(b) - startOf(a))
    .filter(({ file, repair }) => {
      if (!repair) return false;
      try {
        // Two links can lead to one file.
        const real = resolveInside(root, file);
        if (repair.kind === 'edit') {
          if (repair.edit.end > (untouchedUpTo.get(real) ?? Number.POSITIVE_INFINITY)) return false;
          untouchedUpTo.set(real, repair.edit.start);
        }
        return repairFile(root, file, repair);
      } catch (error) {
        if (error instanceof NatureError || (error instanceof Error && 'syscall' in error)) return false;
        throw error;
      }
    });
}

/** Repairs until nothing more can be, so that a second run changes nothing. `findings` are what is left. */
export async function fixProject(
  project: Project,
  options: LintOptions = {},
): Promise<LintResult & { fixed: LintFinding[] }> {
  const fixed: LintFinding[] = [];
  const first = await lintProject(project, options);
  if (!first.findings.some(({ repair }) => repair)) return { ...first, fixed };
  return withLock(project, async () => {
    let paths = options.paths;
    for (let round = 0; ; round++) {
      const result = await lintProject(project, { ...options, paths });
      const done = round < MOST_ROUNDS ? repairRound(project.root, result.findings) : [];
      if (done.length === 0) return { ...result, fixed };
      fixed.push(...done);
      paths &&= [...paths, ...done.flatMap(({ repair }) => (repair?.kind === 'rename' ? [repair.to] : []))];
    }
  });
}
