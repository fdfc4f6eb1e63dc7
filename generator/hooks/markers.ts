import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { isGlob } from '../common/globs.js';
import { readPlanIfSound } from '../plan/store.js';
import { STATE_DIR } from '../project/layout.js';
import { resolveInside, toPosix } from '../project/paths.js';
import type { Project } from '../project/root.js';
import { ensureStateDir, writeInside } from '../project/write.js';
import { type Bounds, boundsOf } from '../steps/bounds.js';
import { labelOf } from '../steps/current.js';
import { isOpen, listRuns, type Run } from '../steps/records.js';

/** All that the hook needs to know of a conversation's open step. Its file is the marker that guard.sh looks for. */
export interface Guard extends Bounds {
  /** The project's root, from the folder that holds the marker's state folder. */
  root: string;
  /** The top of the work tree, likewise. What lies outside it is none of the step's business. */
  top: string;
  step: string;
  label: string;
  files: string[];
  /** An edit to one of `files` after `at` makes the step unverified again. */
  verified?: { at: number; files: string[] };
}

const GUARD_DIR = `${STATE_DIR}/guard`;

function guardOf(project: Project, run: Run, base: string): Guard {
  const { id, verified } = run.record;
  const named = run.task.files.filter((entry) => !isGlob(entry));
  return {
    root: toPosix(relative(base, project.root)),
    top: toPosix(relative(base, project.gitTop ?? project.root)),
    step: id,
    label: labelOf(run),
    files: run.task.files,
    verified: verified && { at: verified.at, files: [...new Set([...verified.files, ...named])] },
    ...boundsOf(project, run),
  };
}

/** The top of a monorepo also holds the markers of other packages. */
function belongsTo(root: string, marker: string): boolean {
  try {
    return JSON.parse(readFileSync(marker, 'utf8')).root === root;
  } catch {
    return true;
  }
}

function syncFolder(project: Project, base: string, guarded: Map<string, Run>): void {
  const folder = resolveInside(base, GUARD_DIR);
  const wanted = new Set(
    [...guarded].flatMap(([session, { record }]) => [`${session}.json`, `${session}.json.${record.id}`]),
  );
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const marker = `${folder}/${name.replace(/\.json\..*/, '.json')}`;
    if (!wanted.has(name) && belongsTo(toPosix(relative(base, project.root)), marker)) {
      rmSync(`${folder}/${name}`, { force: true });
    }
  }
  for (const [session, run] of guarded) {
    ensureStateDir(base);
    writeInside(base, `${GUARD_DIR}/${session}.json`, JSON.stringify(guardOf(project, run, base)), { fsync: false });
  }
}

/**
 * Leaves one marker for each conversation that has a step open, and no other. A package of a monorepo leaves it at
 * the top of the work tree as well, since the conversation may have started anywhere in that. Call it inside the lock.
 */
export function syncMarkers(project: Project): void {
  const guarded = new Map<string, Run>();
  for (const run of listRuns(project, readPlanIfSound(project)).filter(isOpen).toReversed()) {
    if (run.record.session) guarded.set(run.record.session, run);
  }
  for (const base of new Set([project.root, project.gitTop ?? project.root])) syncFolder(project, base, guarded);
}
