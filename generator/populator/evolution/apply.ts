import { chmodSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gitState } from '../../base/git/state.js';
import { encodeExactly } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE, skillPath, TAXONOMY_FILE } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { readStamp } from '../../base/project/stamp.js';
import { writeInside } from '../../base/project/write.js';
import { finishRetargeting, noteRetargeting } from '../../executor/steps/plan-retargeting.js';
import { isUnfinished } from '../../identifier/plan/model.js';
import { readPlan } from '../../identifier/plan/store.js';
import { buildExecutors, listGeneratedExecutors } from '../../knowledge/render/build.js';
import { renderExecutors } from '../../knowledge/render/executors.js';
import { setHeader } from '../../knowledge/taxonomy/edit-sections.js';
import { formatTaxonomy } from '../../knowledge/taxonomy/format.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy, requireTaxonomy } from '../../knowledge/taxonomy/store.js';
import { BASELINE_HEADER, FROM_THE_START } from './baseline.js';
import { closeJournal, openJournal, recoverRevision, removeFiles } from './journal.js';
import { recountRisks } from './recount.js';
import { Revision } from './revision.js';
import { mergeGenerated } from './three-way.js';

export interface Applied extends Pick<Revision, 'notes' | 'conflicts'> {
  written: string[];
  removed: string[];
}

/** Its executors stay as they are when commits follow, and the whole history is still open to proposals. */
async function emptyTaxonomy(project: Project): Promise<string> {
  const state = await gitState(project);
  const asOf = state.usable ? state.head : undefined;
  const text = formatTaxonomy({ asOf, natures: [], decisionTree: [], protectedPaths: [] });
  return asOf ? setHeader(text, BASELINE_HEADER, FROM_THE_START) : text;
}

/** The natures that the plan's steps must follow. Refuses to leave an unfinished step without one. */
function planReplacements(revision: Revision): Map<string, Nature> {
  const { natures } = revision.taxonomy;
  const changed = revision.before.natures.flatMap((old) => {
    const now = natures.find(({ id }) => id === revision.idNow(old.id));
    return now?.name === old.name && now.executor === old.executor ? [] : [{ id: old.id, now }];
  });
  const steps = changed.length > 0 ? (readPlan(revision.project)?.steps ?? []) : [];
  const stranded = steps.find(
    (step) => isUnfinished(step) && changed.some(({ id, now }) => id === step.nature && !now),
  );
  if (stranded) {
    throw new NatureError(
      `Step ${stranded.number} of the open plan is of the nature ${stranded.nature}.`,
      'Finish or amend that step, close the plan, or merge the nature into another. Nothing was changed.',
      { file: PLAN_FILE },
    );
  }
  return new Map(changed.flatMap(({ id, now }) => (now ? [[id, now]] : [])));
}

/** Adds to the revision the edited executors of its `merging` natures, brought up to date. */
export async function mergeExecutors(revision: Revision): Promise<void> {
  const ids = [...revision.merging].map((id) => revision.idNow(id));
  if (ids.length === 0) return;
  for (const { path, nature, body } of await renderExecutors(revision.project, revision.taxonomy)) {
    const text = ids.includes(nature) ? revision.read(path)?.text : undefined;
    if (!text || !readStamp(text)?.edited) continue;
    const merged = mergeGenerated(text, body, nature);
    revision.write(path, merged.text);
    revision.conflicts.push(...merged.conflicts.map((conflict) => ({ path, ...conflict })));
  }
}

/** Says why executors were written whose natures are as they were. */
function explainOtherRebuilds({ before, taxonomy, notes }: Revision, written: string[]): void {
  const unchanged = taxonomy.natures.filter((nature) => before.natures.some((old) => isDeepStrictEqual(old, nature)));
  const ids = unchanged.filter(({ executor }) => written.includes(skillPath(executor))).map(({ id }) => id);
  if (ids.length === 0 || before.asOf !== taxonomy.asOf) return;
  notes.push(
    `Also brought up to date, with no field changed: ${ids.join(', ')}. Each commit counts for one nature, so an edit to one can change the counts and usual files of others.`,
  );
}

async function rebuild(revision: Revision, outcome: Applied): Promise<void> {
  const { project, taxonomy, notes } = revision;
  const { written, removed, kept } = await buildExecutors(project, taxonomy);
  explainOtherRebuilds(revision, written);
  outcome.written.push(...written);
  outcome.removed.push(...removed);
  for (const { path } of kept.filter(({ outdated }) => outdated)) {
    notes.push(`${path} is edited, so it stays; \`nature proposals\` has its update.`);
  }
}

/** Takes back or finishes what a killed command left half done. Call it inside `withLock`. */
export async function recoverKilledRevision(project: Project): Promise<void> {
  await recoverRevision(project, () => buildExecutors(project, requireTaxonomy(project)));
  await finishRetargeting(project);
}

/**
 * Runs `edit` on the project's taxonomy and writes the result. Copies are written before the taxonomy points at them,
 * and the originals go last, so that a kill at any moment loses nothing.
 */
export function revise(
  project: Project,
  edit: (revision: Revision) => unknown,
  { create = false, build = false } = {},
): Promise<Applied> {
  const { root } = project;
  if (!create) requireTaxonomy(project);
  return withLock(project, async () => {
    await recoverKilledRevision(project);
    const document = readTaxonomy(project)?.document;
    const revision = new Revision(project, document?.text ?? (await emptyTaxonomy(project)));
    await edit(revision);
    await recountRisks(revision);
    const { text, files, vacated, notes, conflicts } = revision;
    const replacements = planReplacements(revision);
    const taxonomyBytes = document ? encodeExactly({ ...document, text }, TAXONOMY_FILE) : text;
    const hasExecutors = build || listGeneratedExecutors(root).length > 0;
    if (hasExecutors) await mergeExecutors(revision);

    const outcome: Applied = { written: [], removed: [...vacated], notes, conflicts };
    openJournal(revision, taxonomyBytes, hasExecutors);
    for (const [path, { bytes, mode }] of files) {
      if (writeInside(root, path, bytes)) outcome.written.push(path);
      if (mode) chmodSync(resolveInside(root, path), mode);
    }
    noteRetargeting(project, replacements);
    if (writeInside(root, TAXONOMY_FILE, taxonomyBytes)) outcome.written.unshift(TAXONOMY_FILE);
    if (await finishRetargeting(project)) outcome.written.push(PLAN_FILE);
    removeFiles(project, vacated);
    if (hasExecutors) await rebuild(revision, outcome);
    closeJournal(project);
    return { ...outcome, written: [...new Set(outcome.written)] };
  });
}
