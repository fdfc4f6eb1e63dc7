import glob from 'fast-glob';
import { unique } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { AGENTS_DIR, SKILLS_DIR } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { Taxonomy } from '../taxonomy/model.js';
import { withUsableExecutors } from '../taxonomy/store.js';
import { linkedExecutor, renderExecutors } from './executors.js';
import { type GeneratedFile, type KeptFile, type Outcome, removeGenerated, stampAt } from './generated.js';
import { type Host, listSharedSkills, refuseLinkedSkillsFolder } from './hosts.js';
import { policiesOf, writeWithPolicies } from './opt-in.js';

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
  const inClaude = glob
    .sync(patterns, { cwd: root, dot: true, followSymbolicLinks: false, suppressErrors: true })
    .sort(compareText)
    .flatMap((path) => {
      const { nature, edited = false } = stampAt(root, path) ?? {};
      return nature ? [{ path, nature, edited }] : [];
    });
  const shared = listSharedSkills(root).flatMap(({ path, nature, edited }) => (nature ? { path, nature, edited } : []));
  return [...inClaude, ...shared];
}

/** Deletes the generated files that are untouched, and keeps the edited ones. */
export function removeUnwanted(
  root: string,
  files: { path: string; edited: boolean }[],
  dryRun: boolean = false,
): Omit<BuildOutcome, 'written'> {
  const removed = files.filter(({ edited }) => !edited).flatMap(({ path }) => [...policiesOf(root, path), path]);
  if (!dryRun) for (const path of removed) removeGenerated(root, path);
  const kept = files.filter(({ edited }) => edited);
  return { removed, kept: kept.map(({ path }) => ({ path, reason: 'edited', outdated: false })) };
}

/** Deletes what was written for other agents. Edited skills stay, without the policy file that records the choice. */
function stopServingOtherAgents(root: string, dryRun: boolean): string[] {
  const skills = listSharedSkills(root);
  const removed = skills.flatMap(({ path, edited }) => [...policiesOf(root, path), ...(edited ? [] : [path])]);
  if (!dryRun) for (const path of removed) removeGenerated(root, path);
  return removed;
}

/**
 * Brings the executors in line with the taxonomy. With `check` it reports the same and writes nothing. Without a `host`
 * the last choice holds.
 */
export async function buildExecutors(
  project: Project,
  given: Taxonomy,
  { check = false, host }: { check?: boolean; host?: Host } = {},
): Promise<BuildOutcome> {
  if (host === 'agents') refuseLinkedSkillsFolder(project.root);
  const taxonomy = withUsableExecutors(project, given);
  const files = await renderExecutors(project, taxonomy, host && host === 'agents');
  const outcome = await writeExecutors(project, taxonomy, files, check);
  if (host !== 'claude') return outcome;
  const stop = (): string[] => stopServingOtherAgents(project.root, check);
  return { ...outcome, removed: unique([...outcome.removed, ...(check ? stop() : await withLock(project, stop))]) };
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
    const { written, kept } = writeWithPolicies(project.root, files, dryRun);
    const linked = taxonomy.natures.flatMap(({ executor }) => linkedExecutor(project.root, executor) ?? []);
    const wanted = new Set(files.map(({ path }) => path));
    const orphans = listGeneratedExecutors(project.root).filter(({ path }) => !wanted.has(path));
    const left = removeUnwanted(project.root, orphans, dryRun);
    const own = unique(linked).map((path): KeptFile => ({ path, reason: 'own', outdated: false }));
    return { written, kept: [...kept, ...own, ...left.kept], removed: left.removed };
  };
  return dryRun ? apply() : withLock(project, apply);
}
