// What a step may change. The hook and `step verify` judge by the same rules.
import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { unique } from '../../base/common/collections.js';
import { anyDepthPatterns, baseOf, inScope, isGlob, matcherOf, scopePatterns } from '../../base/common/globs.js';
import {
  agentPath,
  MAPS_DIR,
  PLAN_FILE,
  SHARED_SKILLS_DIR,
  SKILLS_DIR,
  STATE_DIR,
  TAXONOMY_FILE,
} from '../../base/project/layout.js';
import { toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import type { Task } from '../../identifier/plan/model.js';
import { editable } from '../../identifier/plan/scope.js';
import type { Checkpoint } from '../checkpoints/checkpoint.js';
import type { Change } from '../checkpoints/tree.js';
import type { StepRecord, StepRun } from './records.js';
import { isSupporting, placeOf, type SupportClues, subjectOf } from './supporting-files.js';
import { protectedPathsIn, taxonomyIfValid } from './task-terms.js';

/** The lists hold sources of regular expressions. */
export interface ScopeRules {
  scope: string[];
  protected: string[];
  /** This product's own files, which are never out of scope. */
  own: string[];
  support: SupportClues;
}

const FILES_CONSULTED = 20;
const COMMITS_CONSULTED = 20;

/** Where an entry really lies, if a symbolic link on its path leads elsewhere in the project. */
function behindLink({ root }: Project, entry: string): string[] {
  const names = entry.split('/').filter((name) => name !== '' && name !== '.');
  // The entry's last parts may be a glob, or may not exist yet.
  for (let count = baseOf(entry).split('/').length; count > 0; count--) {
    const typed = names.slice(0, count).join('/');
    try {
      const real = toPosix(relative(root, realpathSync.native(join(root, typed))));
      return real === typed || /^(\.\.(\/|$)|$)/.test(real) ? [] : [[real, ...names.slice(count)].join('/')];
    } catch {
      // Try the folder above.
    }
  }
  return [];
}

/** An edit through a link changes the link's target, so an entry stands for that too. */
export const withLinkTargets = (project: Project, entries: string[]): string[] =>
  unique([...entries, ...entries.flatMap((entry) => behindLink(project, entry))]);

/** The entries that cover added files, and those that cover files which exist already. */
function scopeOf(project: Project, { task, record }: StepRun): { added: string[]; edited: string[] } {
  const resolved = (entries: string[]): string[] => [
    ...withLinkTargets(project, entries),
    ...(record.linkTargets ?? []),
  ];
  return { added: resolved(task.files), edited: resolved(editable(task)) };
}

/** Whether the step's own entries cover a path. The tests and pages that merely belong with them do not count. */
export const isNamedBy = (project: Project, run: StepRun): ((path: string) => boolean) =>
  inScope(scopeOf(project, run).added);

/** Like `isNamedBy`, but a glob that is marked new covers only a file that was added. */
export function namesChange(project: Project, run: StepRun): (change: Change) => boolean {
  const { added, edited } = scopeOf(project, run);
  const [mayAdd, mayEdit] = [inScope(added), inScope(edited)];
  return ({ path, before }) => (before ? mayEdit : mayAdd)(path);
}

/** What a step's scope takes from the project and its history. It is worked out when the scope is set, and stored. */
export async function scopeDetails(
  project: Project,
  task: Task,
  { entries }: Checkpoint,
): Promise<Pick<StepRecord, 'linkTargets' | 'supportPlaces'>> {
  const isNamed = inScope(editable(task));
  const named = entries.filter(([path, { kind }]) => kind !== 'folder' && isNamed(path));
  const [{ loadHistory }, { commitsByFile }] = await Promise.all([
    import('../../knowledge/evidence/history.js'),
    import('../../knowledge/evidence/co-change.js'),
  ]);
  const byFile = commitsByFile((await loadHistory(project)).commits);
  const changedAlong = named
    .filter(([path]) => !isSupporting(path))
    .slice(0, FILES_CONSULTED)
    .flatMap(([path]) => (byFile.get(path) ?? []).slice(0, COMMITS_CONSULTED))
    .flatMap(({ files }) => files.map(({ path }) => path));
  return {
    linkTargets: named.flatMap(([path, { kind }]) => (kind === 'link' ? behindLink(project, path) : [])),
    supportPlaces: unique(changedAlong.filter(isSupporting).map(placeOf)),
  };
}

export function scopeRulesOf(project: Project, run: StepRun): ScopeRules {
  const executors = [run.task, ...(taxonomyIfValid(project)?.natures ?? [])].map(({ executor }) => executor);
  const generated = ['nature-*', ...executors].flatMap((name) => [
    `${SKILLS_DIR}/${name}`,
    `${SHARED_SKILLS_DIR}/${name}`,
    agentPath(name),
  ]);
  const code = run.task.files.filter((entry) => !isGlob(entry) && !entry.endsWith('/') && !isSupporting(entry));
  return {
    scope: scopePatterns(scopeOf(project, run).added),
    protected: anyDepthPatterns(withLinkTargets(project, protectedPathsIn(project, run))),
    own: scopePatterns([TAXONOMY_FILE, PLAN_FILE, MAPS_DIR, STATE_DIR, ...generated]),
    support: { subjects: unique(code.map(subjectOf)), places: run.record.supportPlaces ?? [] },
  };
}

/** Whether a change to a path counts as the step's. This product's files count only where the step names them. */
export function countsFor(project: Project, run: StepRun): (path: string) => boolean {
  const isOwn = matcherOf(scopeRulesOf(project, run).own);
  const named = [...run.task.files, ...protectedPathsIn(project, run)].filter(isOwn);
  const isNamed = matcherOf(scopePatterns(named));
  return (path) => !isOwn(path) || isNamed(path);
}
